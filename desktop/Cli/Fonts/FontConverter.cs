using System.Collections.Generic;
using System.IO;
using System.Linq;
using NfSsd13xx.Cli.Source;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Takes the wanted characters of a font, or a sensible choice if <paramref name="wanted"/> is null, and says what it left out.</summary>
internal sealed class FontConverter(SortedSet<int>? wanted, Pitch pitch, int spacing, TextWriter notes)
{
    public Asset Convert(SourceFont font) => wanted is null ? ConvertDefault(font) : ConvertWanted(font, wanted);

    private Asset ConvertWanted(SourceFont font, SortedSet<int> codes)
    {
        ILookup<bool, int> found = codes.ToLookup(code => code <= char.MaxValue && font.Characters.Contains((char)code));
        if (!found[true].Any())
        {
            throw new ToolException(codes.Count == 0 ? "no characters were chosen." : $"the font has none of the chosen characters: {CharacterSet.Describe(codes)}.");
        }

        foreach (IGrouping<bool, int> lost in found[false].GroupBy(code => code > char.MaxValue))
        {
            string reason = lost.Key ? "above U+FFFF" : "missing from the font";
            notes.WriteLine($"warning: {lost.Count()} {reason}, to be drawn as the replacement glyph: {CharacterSet.Describe(lost)}.");
        }

        return Build(font, [.. found[true].Select(code => (char)code)]);
    }

    private Asset ConvertDefault(SourceFont font)
    {
        ToolException? firstRefusal = null;
        foreach (char[] characters in CharacterSet.Defaults(font.Characters))
        {
            try
            {
                Asset asset = Build(font, characters);
                int available = font.Characters.Count(character => !char.IsControl(character));
                if (characters.Length < available)
                {
                    string taken = CharacterSet.Describe(characters.Select(character => (int)character));
                    notes.WriteLine($"note: took {taken} of the font's {available} characters. Choose others with --ranges, --chars or --chars-file.");
                }

                return asset;
            }
            catch (ToolException tooLarge)
            {
                firstRefusal ??= tooLarge;
            }
        }

        throw firstRefusal ?? new ToolException("the font has no printable characters up to U+FFFF.");
    }

    private Asset Build(SourceFont font, char[] characters)
    {
        var layout = new FontLayout(font, characters, pitch, spacing);
        string shape = layout.IsFixed ? $"fixed {layout.CellWidth}x{layout.Height}" : $"proportional, {layout.Height} high";
        string summary = $"{characters.Length} character{(characters.Length == 1 ? string.Empty : "s")}, {shape}";
        return new Asset(typeof(Font), FontEncoder.Encode(layout), summary, font.Credits, () => FontPreview.ToPng(layout));
    }
}
