using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using NfSsd13xx.Cli.Files;

namespace NfSsd13xx.Cli.Fonts.Characters;

/// <summary>Finds the characters that a text needs glyphs for.</summary>
internal static partial class TextCharacters
{
    /// <summary>All but its line breaks and tabs.</summary>
    public static IEnumerable<int> Of(string text) =>
        text.EnumerateRunes().Select(rune => rune.Value).Where(code => code > char.MaxValue || CharacterSet.IsDrawable(code)).Distinct();

    /// <summary>In any file, as in C# and Java properties, <c>\uXXXX</c> is one character. In JSON the other escapes count too.</summary>
    public static IEnumerable<int> OfFile(byte[] file)
    {
        string text = TextDecoder.Strict(file);
        bool isJson = text.AsSpan().TrimStart() is ['{' or '[', ..] && text.Contains('"');
        return Of(Escape().Replace(text, escape => escape.Value[1] switch
        {
            'u' => ((char)Convert.ToInt32(escape.Value[2..], 16)).ToString(),
            _ when !isJson => escape.Value,
            '\\' or '/' or '"' => escape.Value[1..],
            _ => string.Empty,
        }));
    }

    [GeneratedRegex("""\\(u[0-9A-Fa-f]{4}|[\\/"bfnrt])""")]
    private static partial Regex Escape();
}
