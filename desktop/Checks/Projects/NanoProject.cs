namespace NfSsd13xx.Checks.Projects;

/// <summary>What a .nfproj must list, worked out from the sources alone.</summary>
internal sealed record NanoProject(string Folder, string Name, SourceFile[] Sources, params NanoProject[] References)
{
    public static string[] SampleFolders { get; } = ["samples-esp32", "samples-stm32"];

    public static NanoProject Library { get; } = new("nf-ssd13xx", "nf-ssd13xx", SourceFile.Under("nf-ssd13xx"));

    public static NanoProject Simulator { get; } = new("simulator", "nf-ssd13xx.Simulator", SourceFile.Under("simulator"), Library);

    public static NanoProject Tests { get; } = new("nf-ssd13xx.Tests", "nf-ssd13xx.Tests", SourceFile.Under("nf-ssd13xx.Tests"), Library, Simulator);

    public static NanoProject[] Samples { get; } = [.. FindSamples()];

    public static NanoProject[] All { get; } = [Library, Simulator, Tests, .. Samples];

    public string Path => $"{Folder}/{Name}.nfproj";

    /// <summary>The indirect ones too: a .nfproj must name them all.</summary>
    public IEnumerable<NanoPackage> Packages()
    {
        var sources = Sources.Concat(References.SelectMany(project => project.Sources));
        var named = NanoPackage.All.Where(package => package.Assembly != null && sources.Any(source => source.Names(package.Assembly))).ToList();
        NanoPackage[] always = this == Library ? [NanoPackage.Core, NanoPackage.Versioning] : [NanoPackage.Core];
        return NanoPackage.All.Intersect([.. always, .. named, .. named.SelectMany(package => package.Needs)]);
    }

    /// <summary>A folder with a Main is a sample. It links the files of the other folders that it uses, directly or not.</summary>
    private static IEnumerable<NanoProject> FindSamples()
    {
        var folders = SampleFolders.SelectMany(SourceFile.Under).GroupBy(source => string.Join('/', source.Path.Split('/')[..2])).ToLookup(folder => folder.Any(source => source.HasMain));
        var shared = folders[false].SelectMany(folder => folder).ToList();
        foreach (var folder in folders[true])
        {
            var sources = folder.ToList();
            for (int i = 0; i < sources.Count; i++)
            {
                sources.AddRange(shared.Except(sources).Where(sources[i].Uses).ToList());
            }

            NanoProject[] references = sources.Any(source => source.Names(DeviceCode.Simulator)) ? [Library, Simulator] : [Library];
            yield return new NanoProject(folder.Key, folder.Key.Split('/')[1], [.. folder, .. shared.Intersect(sources)], references);
        }
    }
}
