using System.Runtime.Versioning;

namespace NfSsd13xx.Checks.Scripts;

/// <summary>Runs the script against a fake nanoclr. Not on Windows, where 'bash' may be missing or may mean WSL.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
[UnsupportedOSPlatform("windows")]
public class DeviceTestScriptTests
{
    private const string Pass = "Test passed,A.B.0,10\n";

    [TestMethod]
    [DataRow(Pass + Pass + "Test skipped,A.C.0,why\nDone.\n", 0, 0, "2 passed, 0 failed, 1 skipped")]
    [DataRow("Ready.\r\nTest passed,A.B.0,10\r\nDone.\r\n", 0, 0, "1 passed, 0 failed, 0 skipped")]
    [DataRow(Pass + "It printed Test failed, and went on\nDone.\n", 0, 0, "1 passed, 0 failed, 0 skipped")]
    [DataRow(Pass + "Test failed,A.C.0,one, two\nTest failed,A.D.0,\nDone.\n", 0, 1, "1 passed, 2 failed, 0 skipped")]
    [DataRow("Ready.\nDone.\n", 0, 1, "0 passed, 1 failed, 0 skipped")]
    [DataRow("Test skipped,A.C.0,why\nDone.\n", 0, 1, "0 passed, 1 failed, 1 skipped")]
    [DataRow(Pass, 0, 1, "1 passed, 1 failed, 0 skipped")]
    [DataRow(Pass + "Unhandled exception: OutOfMemoryException\nDone.\n", 0, 1, "1 passed, 1 failed, 0 skipped")]
    [DataRow(Pass + "Done.\n", 139, 1, "1 passed, 1 failed, 0 skipped")]
    public void CountsTheResults(string printed, int clrExitCode, int exitCode, string lastLine)
    {
        var run = Run(printed, clrExitCode, "NFUnitTest.pe", "nanoFramework.UnitTestLauncher.pe");
        Assert.StartsWith("run --assemblies ./", run.Output);
        Assert.EndsWith($"\n{lastLine}\n", run.Output);
        Assert.AreEqual(exitCode, run.ExitCode);
    }

    [TestMethod]
    public void RefusesAFolderThatWasNotBuilt()
    {
        var run = Run(Pass + "Done.\n", 0);
        Assert.Contains("NFUnitTest.pe is missing", run.Output);
        Assert.AreEqual(2, run.ExitCode);
    }

    private static (int ExitCode, string Output) Run(string printed, int exitCode, params string[] assemblies)
    {
        using var scratch = new Scratch();
        Array.ForEach(assemblies, name => scratch.Write(name, ""));
        scratch.Write("printed", printed);
        string fake = scratch.Write("nanoclr", $"#!/bin/sh\necho \"$@\"\ncat printed\nexit {exitCode}\n");
        File.SetUnixFileMode(fake, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return scratch.Run("bash", Repository.FullPath("nf-ssd13xx.Tests/run-on-nanoclr.sh"), scratch.Folder);
    }
}
