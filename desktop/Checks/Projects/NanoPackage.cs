namespace NfSsd13xx.Checks.Projects;

/// <summary>A package that a .nfproj can need. Change a version here, then rewrite the project files.</summary>
/// <param name="Assembly">Its assembly, which is also the namespace that shows a need for it. Null for a build tool.</param>
internal sealed record NanoPackage(string Id, string Version, string? Assembly, params NanoPackage[] Needs)
{
    public static readonly NanoPackage Core = new("nanoFramework.CoreLibrary", "1.17.11", "mscorlib");
    public static readonly NanoPackage Versioning = new("Nerdbank.GitVersioning", "3.10.94", null);
    public static readonly NanoPackage TestFramework = new("nanoFramework.TestFramework", "3.0.77", "nanoFramework.TestFramework");

    private static readonly NanoPackage Events = new("nanoFramework.Runtime.Events", "1.11.32", "nanoFramework.Runtime.Events");
    private static readonly NanoPackage Gpio = new("nanoFramework.System.Device.Gpio", "1.1.57", "System.Device.Gpio", Events);

    /// <summary>A set whose dependencies on each other agree exactly.</summary>
    public static NanoPackage[] All { get; } =
    [
        Core,
        new("nanoFramework.Hardware.Esp32", "1.6.37", "nanoFramework.Hardware.Esp32", Events),
        Events,
        new("nanoFramework.Runtime.Native", "1.7.11", "nanoFramework.Runtime.Native"),
        Gpio,
        new("nanoFramework.System.Device.I2c", "1.1.29", "System.Device.I2c"),
        new("nanoFramework.System.Device.Spi", "1.3.82", "System.Device.Spi", Gpio, Events),
        TestFramework,
        Versioning,
    ];

    public bool IsForDevelopment => this == TestFramework || this == Versioning;

    /// <summary>Exactly the versions that nanoCLR accepts in place of this one: later ones with the same major and minor.</summary>
    public string LoadableVersions()
    {
        var built = System.Version.Parse(Version);
        return $"[{built},{built.Major}.{built.Minor + 1}.0)";
    }

    public IEnumerable<(string Name, string Version, string File)> Assemblies()
    {
        if (Assembly != null)
        {
            yield return (Assembly, Version + ".0", Assembly + ".dll");
        }

        if (this == TestFramework)
        {
            yield return ("nanoFramework.UnitTestLauncher", "0.0.0.0", "nanoFramework.UnitTestLauncher.exe");
        }
    }
}
