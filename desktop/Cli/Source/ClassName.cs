using System.IO;
using System.Linq;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Source;

/// <summary>The generated class's namespace and name, spelt as C# source.</summary>
internal sealed partial record ClassName(string Namespace, string Name)
{
    public const string Field = "_instance";

    private const int MaxLength = 100;

    /// <summary>Checks the names that the user gave, or makes one from the output's path.</summary>
    public static ClassName Choose(string space, string? name, string path, string property)
    {
        string[] parts = space.Split('.');
        if (space.Length > MaxLength || !parts.All(Identifier().IsMatch) || parts[0] == "System" || IsLibraryType(string.Join('.', parts.Take(2))))
        {
            throw new ToolException($"--namespace cannot be '{space}'. Use C# names of your own joined by dots, such as MyApp.Assets.");
        }

        if (name is not null && (name.Length > MaxLength || !Identifier().IsMatch(name)))
        {
            throw new ToolException($"--name cannot be '{name}'. Use up to {MaxLength} letters, digits and underscores, with no digit first.");
        }

        name ??= FromFileName(Path.GetFileNameWithoutExtension(path), property);

        // C# forbids a member named as its class, and a class named as one of the library's would hide it.
        if (name == property || name == "get_" + property || name == Field || IsLibraryType($"{space}.{name}"))
        {
            name += "Asset";
        }

        return new ClassName(string.Join('.', parts.Select(Escape)), Escape(name));
    }

    private static string FromFileName(string file, string property)
    {
        string name = string.Concat(Word().Matches(Accent().Replace(file, string.Empty)).Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..]));
        name = string.Concat(name.Take(MaxLength));
        return Identifier().IsMatch(name) ? name : property + name;
    }

    private static bool IsLibraryType(string fullName) => typeof(Font).Assembly.GetType(fullName) is { IsPublic: true };

    /// <summary>Every keyword, present or future, is in lower case.</summary>
    private static string Escape(string name) => name.All(letter => letter is '_' or (>= 'a' and <= 'z')) ? "@" + name : name;

    [GeneratedRegex(@"\A[\p{L}_][\p{L}0-9_]*\z")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\p{M}")]
    private static partial Regex Accent();
}
