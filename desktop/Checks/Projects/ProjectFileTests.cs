using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace NfSsd13xx.Checks.Projects;

[TestClass]
public class ProjectFileTests
{
    [TestMethod]
    public void TheProjectFilesMatchTheSources()
    {
        var recorded = new Recorded("projects");
        (string Path, string Text)[] files =
        [
            .. NanoProject.All.Select(project => (project.Path, ProjectFiles.Nfproj(project))),
            .. NanoProject.All.Select(project => ($"{project.Folder}/packages.config", ProjectFiles.PackagesConfig(project))),
            (ProjectFiles.NuspecPath, ProjectFiles.Nuspec()),
            ("nf-ssd13xx.sln", ProjectFiles.Solution()),
        ];
        Findings.None(files.SelectMany(file => recorded.Compare(file.Path, file.Text)), recorded.Advice);
    }

    [TestMethod]
    public void NoSampleProjectIsLeftWithoutAMain() =>
        Findings.None(NanoProject.SampleFolders.SelectMany(folder => Repository.Files(folder, "*.nfproj")).Except(NanoProject.Samples.Select(sample => sample.Path)));

    [TestMethod]
    public void NoTwoProjectsShareAGuid() => Assert.HasCount(NanoProject.All.Length, NanoProject.All.DistinctBy(ProjectFiles.GuidOf));

    [TestMethod]
    public void EachSampleCompilesFromItsOwnList()
    {
        Assert.IsNotEmpty(NanoProject.Samples);
        Findings.None(NanoProject.Samples.SelectMany(sample =>
        {
            var compilation = DeviceCode.Compilation(sample.Sources.Select(source => source.Tree), OutputKind.ConsoleApplication);
            return Il.PeLimits.Find(DeviceCode.Emit(compilation.WithAssemblyName(sample.Name)));
        }));
    }

    [TestMethod]
    public void TheStm32SampleNeedsNoEsp32Package() => Assert.DoesNotContain(
        package => package.Id.Contains("Esp32"), NanoProject.Samples.Single(sample => sample.Folder.StartsWith("samples-stm32", StringComparison.Ordinal)).Packages());

    /// <summary>The size checks judge optimised IL. The metadata processor refuses the library's unoptimised code as too large.</summary>
    [TestMethod]
    public void TheLibraryIsOptimizedInEveryConfiguration() => Assert.AreEqual(
        "true",
        XElement.Parse(Repository.Read(NanoProject.Library.Path)).Descendants()
            .Single(property => property.Name.LocalName == "Optimize" && !property.AncestorsAndSelf().Attributes("Condition").Any()).Value);

    [TestMethod]
    public void TheLibraryNeedsOnlyTheBusPackages()
    {
        string[] needed = [.. NanoProject.Library.Packages().Select(package => package.Assembly).OfType<string>()];
        Assert.AreEqual("mscorlib nanoFramework.Runtime.Events System.Device.Gpio System.Device.I2c System.Device.Spi", string.Join(' ', needed));
    }

    [TestMethod]
    public void TheDesktopBuildUsesTheSameVersions()
    {
        Assert.AreEqual(NanoPackage.Core.Version, DeviceCode.Open("mscorlib").Assembly.Name.Version.ToString(3));
        Assert.Contains($"\"{NanoPackage.Versioning.Id}\" Version=\"{NanoPackage.Versioning.Version}\"", Repository.Read("nuget/Package.props"));
    }
}
