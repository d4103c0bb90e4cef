namespace NfSsd13xx.Checks;

/// <summary>Keeps committed files in step with what they are derived from. With NF_SSD13XX_UPDATE set to the topic, it rewrites them.</summary>
internal sealed class Recorded(string topic)
{
    private const string Switch = "NF_SSD13XX_UPDATE";

    public bool Updating { get; } = Environment.GetEnvironmentVariable(Switch)?.Split(',').Contains(topic) ?? false;

    public string Advice => $"To accept: dotnet test desktop/Checks -e {Switch}={topic}";

    /// <summary>The lines that only one side has. Order and indentation do not count, since Visual Studio changes both.</summary>
    public static IEnumerable<string> Differences(string committed, string wanted) =>
        Lines(committed).Except(Lines(wanted)).Select(line => "- " + line).Concat(Lines(wanted).Except(Lines(committed)).Select(line => "+ " + line));

    public IEnumerable<string> Compare(string path, string wanted)
    {
        string file = Repository.FullPath(path);
        if (Updating)
        {
            File.WriteAllText(file, wanted);
        }

        return File.Exists(file) ? Differences(File.ReadAllText(file), wanted).Select(line => $"{path}: {line}") : [$"{path} is missing"];
    }

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
