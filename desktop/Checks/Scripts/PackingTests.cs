namespace NfSsd13xx.Checks.Scripts;

[TestClass]
public class PackingTests
{
    [TestMethod]
    [DataRow(null, 1, "NfSsd13xx.pe is missing")]
    [DataRow(118785, 1, "is 118785 bytes; the limit is 118784")]
    [DataRow(118784, 0, "NfSsd13xx.pe is 118784 bytes.")]
    public void ThePackageNeedsAPeWithinTheLimit(int? peBytes, int exitCode, string message)
    {
        using var library = new Scratch();
        if (peBytes is int size)
        {
            library.Write("NfSsd13xx.pe", new string('x', size));
        }

        var run = library.Run("dotnet", "msbuild", Repository.FullPath("nuget/Package.csproj"), "-nodeReuse:false", "-t:CheckLibrary", $"-p:LibraryOutput={library.Folder}");
        Assert.Contains(message, run.Output);
        Assert.AreEqual(exitCode, run.ExitCode);
    }
}
