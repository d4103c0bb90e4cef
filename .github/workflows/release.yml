name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    uses: ./.github/workflows/build.yml

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: packages
      - name: Check that the tag names the version
        run: |
          if [ ! -f "nf-ssd13xx.${GITHUB_REF_NAME#v}.nupkg" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but this commit builds" *.nupkg
            exit 1
          fi
      - name: Make the GitHub release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" *.nupkg --repo "$GITHUB_REPOSITORY" --generate-notes --verify-tag
      - name: Push to NuGet
        env:
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
        run: |
          if [ -z "$NUGET_API_KEY" ]; then
            echo "::warning::The secret NUGET_API_KEY is not set, so the packages are only on the GitHub release."
          else
            dotnet nuget push '*.nupkg' --source nuget.org --api-key "$NUGET_API_KEY" --skip-duplicate
          fi
