namespace NfSsd13xx.Checks.Scripts;

[TestClass]
public class PackingTests
{
    [TestMethod]
    [DataRow(null, 1, "NfSsd13xx.pe is missing")]
    [DataRow(106497, 1, "is 106497 bytes; the limit is 106496")]
    [DataRow(106496, 0, "NfSsd13xx.pe is 106496 bytes.")]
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
