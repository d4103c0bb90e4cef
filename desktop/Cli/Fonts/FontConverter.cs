using System.IO;
using System.Linq;
using NfSsd13xx.Cli.Fonts.Characters;
using NfSsd13xx.Cli.Source;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Converts the selected characters of a font, or if <paramref name="selection"/> is null, the best default choice that fits.</summary>
internal sealed class FontConverter(Selection? selection, CellOptions cells, TextWriter notes)
{
    public Asset Convert(SourceFont font) => selection is null ? ConvertDefault(font) : Build(font, selection.Place(font, notes));

    private Asset ConvertDefault(SourceFont font)
    {
        var defaults = new DefaultSelection(font);
        ToolException? firstRefusal = null;
        foreach (Placement choice in defaults.Choices())
        {
            try
            {
                Asset asset = Build(font, choice);
                defaults.Explain(choice, notes);
                return asset;
            }
            catch (ToolException tooLarge)
            {
                firstRefusal ??= tooLarge;
            }
        }

        throw firstRefusal ?? new ToolException(font.UnmappedCount == 0
            ? "the font has no printable characters."
            : "none of the font's codes stands for a character. Try --charset unicode, or give its glyphs codes in a font editor.");
    }

    private Asset Build(SourceFont font, Placement placement)
    {
        var layout = new FontLayout(font, placement.Sources, cells);
        byte[] bytes = FontEncoder.Encode(layout);
        if (layout.Characters[0] < ' ' && layout.Characters.Any(char.IsAsciiLetterOrDigit))
        {
            notes.WriteLine("note: text is slower in a font with characters below U+0020. Leave them out, or move them as in --ranges 0-1F=E000,20-FF.");
        }

        int count = layout.Characters.Length;
        string shape = layout.IsFixed ? $"fixed {layout.CellWidth}x{layout.Height}" : $"proportional, {layout.Height} high";
        string summary = $"{count} character{(count == 1 ? string.Empty : "s")}, {shape}";
        return new Asset(typeof(Font), bytes, summary, font.Credits, () => FontPreview.ToPng(layout)) { Icons = placement.Icons };
    }
}
