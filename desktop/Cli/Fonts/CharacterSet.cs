using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Chooses characters, and describes them as ranges.</summary>
internal static partial class CharacterSet
{
    private const int SmallFontLength = 256;
    private const int RangesShown = 12;

    /// <summary>Reads hexadecimal ranges such as <c>20-7E,B0,U+20AC</c>.</summary>
    public static IEnumerable<int> FromRanges(string ranges) => ranges.Split(',', StringSplitOptions.TrimEntries).SelectMany(range =>
    {
        int[] ends = [.. Range().Match(range).Groups["code"].Captures.Select(code => int.Parse(code.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))];
        if (ends.Length == 0 || ends[0] > ends[^1])
        {
            throw new ToolException($"--ranges takes rising hexadecimal ranges such as 20-7E,B0, not '{PlainText.Excerpt(range)}'.");
        }

        return ends[^1] <= char.MaxValue
            ? Enumerable.Range(ends[0], ends[^1] - ends[0] + 1).Where(Rune.IsValid)
            : throw new ToolException($"--ranges cannot hold '{range}': a font's characters end at FFFF.");
    });

    /// <summary>The characters of a text, without its line breaks and tabs.</summary>
    public static IEnumerable<int> FromText(string text) => text.EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Select(rune => rune.Value);

    /// <summary>What to take when the user does not say, best first: all of a small font; else Latin-1; else ASCII; else its first characters.</summary>
    public static IEnumerable<char[]> Defaults(IReadOnlySet<char> available)
    {
        char[] all = [.. available.Where(character => !char.IsControl(character)).Order()];
        bool hasAscii = all.Any(char.IsAsciiLetterOrDigit);
        char[][] choices =
        [
            all.Length <= SmallFontLength ? all : [],
            [.. all.Where(character => hasAscii && character <= 0xFF)],
            [.. all.Where(character => hasAscii && character <= 0x7E)],
            [.. all.Take(SmallFontLength)],
        ];
        return choices.Where(choice => choice.Length > 0);
    }

    /// <summary>Groups rising codes into runs of neighbours.</summary>
    public static List<(int First, int Count)> Runs(IEnumerable<int> codes) =>
        [.. codes.Select((code, index) => (code, index)).GroupBy(item => item.code - item.index).Select(run => (run.First().code, run.Count()))];

    public static string Describe(IEnumerable<int> codes)
    {
        var runs = Runs(codes);
        var shown = runs.Take(RangesShown).Select(run => run.Count == 1 ? $"U+{run.First:X4}" : $"U+{run.First:X4}-{run.First + run.Count - 1:X4}");
        return string.Join(", ", shown) + (runs.Count > RangesShown ? " and more" : string.Empty);
    }

    [GeneratedRegex(@"\A(U\+|0x)?(?<code>[0-9A-F]{1,6})(\s*-\s*(U\+|0x)?(?<code>[0-9A-F]{1,6}))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
