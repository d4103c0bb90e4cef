using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Fonts.Characters;

/// <summary>Neighbouring characters of the source font, and the code that the first of them gets in the converted one.</summary>
internal sealed partial record CodeRange(int First, int Count, int Target)
{
    public bool IsMoved => Target != First;

    public IEnumerable<int> Codes => Enumerable.Range(First, Count).Where(Rune.IsValid);

    /// <summary>Reads hexadecimal ranges such as <c>20-7E,U+20AC,F05A9=E000</c>.</summary>
    public static CodeRange[] ParseList(string ranges) => [.. ranges.Split(',', StringSplitOptions.TrimEntries).Select(Parse)];

    /// <summary>Reads a code point as font catalogues and style sheets write it, or returns null.</summary>
    public static int? ParseCode(string text) =>
        Code().Match(text.Trim()) is { Success: true } match && int.Parse(match.Groups["digits"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture) is <= 0x10FFFF and var code
            ? code
            : null;

    public override string ToString() => CharacterSet.Spell(First, Count) + (IsMoved ? " as " + CharacterSet.Spell(Target, Count) : string.Empty);

    private static CodeRange Parse(string text)
    {
        int?[][] sides = [.. text.Split('=').Select(side => side.Split('-').Select(ParseCode).ToArray())];
        CodeRange range = sides switch
        {
            [[int code]] => new(code, 1, code),
            [[int code], [int target]] => new(code, 1, target),
            [[int first, int last]] when first <= last => new(first, last - first + 1, first),
            [[int first, int last], [int target]] when first <= last => new(first, last - first + 1, target),
            _ => throw new ToolException($"--ranges takes rising hexadecimal ranges and moves such as 20-7E,B0,F05A9=E000, not '{PlainText.Excerpt(text)}'."),
        };
        if (!range.IsMoved && range.First + range.Count - 1 > char.MaxValue)
        {
            throw new ToolException($"--ranges cannot hold '{text}': a font's characters end at FFFF. Move those above, as in {Math.Max(range.First, 0x10000):X}=E000, or name them with --icons.");
        }

        return !range.IsMoved || Enumerable.Range(range.Target, range.Count).All(CharacterSet.IsDrawable)
            ? range
            : throw new ToolException($"--ranges cannot hold '{text}': text cannot draw 0, 9, A, D, D800-DFFF or anything from FFFF. E000-F8FF is free for icons.");
    }

    [GeneratedRegex(@"\A(U\+|0x|\\u?)?0*(?<digits>[0-9A-F]{1,6})\z", RegexOptions.IgnoreCase)]
    private static partial Regex Code();
}
