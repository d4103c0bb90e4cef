using System.Reflection;

[assembly: Parallelize(Scope = ExecutionScope.ClassLevel)]

namespace NfSsd13xx.Cli.Tests;

/// <summary>Paths that the build recorded.</summary>
internal static class Build
{
    public static string DeviceCoreLibrary => Metadata(nameof(DeviceCoreLibrary));

    public static string InRepository(string path) => Path.Combine(Metadata("RepositoryRoot"), path);

    private static string Metadata(string key) => typeof(Build).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == key).Value;
}
