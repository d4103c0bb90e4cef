namespace NfSsd13xx.Checks.Scripts;

[TestClass]
public class PackingTests
{
    [TestMethod]
    [DataRow(null, 1, "NfSsd13xx.pe is missing")]
    [DataRow(65537, 1, "is 65537 bytes; the limit is 65536")]
    [DataRow(65536, 0, "NfSsd13xx.pe is 65536 bytes.")]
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
