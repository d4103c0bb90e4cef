#!/usr/bin/env bash
# Runs the device tests on nanoCLR's virtual device. The launcher neither counts its results nor sets an exit code, so this does.
# Usage: run-on-nanoclr.sh [FOLDER]    FOLDER holds the built .pe files; the default is this project's bin/Release.
set -euo pipefail

refuse() {
  echo "$1" >&2
  exit 2
}

folder=${1:-$(dirname "$0")/bin/Release}
command -v nanoclr >/dev/null || refuse "nanoclr is not on the PATH. Install it with: dotnet tool install -g nanoclr"
for name in NFUnitTest nanoFramework.UnitTestLauncher; do
  [ -f "$folder/$name.pe" ] || refuse "$folder/$name.pe is missing. First build nf-ssd13xx.sln in Release."
done

log=$(mktemp)
trap 'rm -f "$log"' EXIT

# Relative names mean the same to a Windows program started from Git Bash.
cd "$folder"
status=0
nanoclr run --assemblies ./*.pe 2>&1 | tr -d '\r' | tee "$log" || status=$?

count() {
  grep -ac "$1" "$log" || true
}

passed=$(count '^Test passed,')
failed=$(count '^Test failed,')
skipped=$(count '^Test skipped,')
grep -a '^Test failed,' "$log" || true

if [ "$status" -ne 0 ] || [ "$(count '^Done\.')" -eq 0 ] || [ "$(count '^Unhandled exception')" -ne 0 ]; then
  echo "The run did not finish (nanoclr's exit code: $status). That counts as a failure."
  failed=$((failed + 1))
elif [ $((passed + failed)) -eq 0 ]; then
  echo "No test ran. That counts as a failure."
  failed=1
fi

echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ]
