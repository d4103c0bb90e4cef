using System.Collections.Generic;
using System.Linq;
using NfSsd13xx.Cli.Fonts.Characters;
using NfSsd13xx.Cli.Source;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Writes the font format of docs/formats.md.</summary>
internal static class FontEncoder
{
    public const string Remedy = "Choose fewer characters with --ranges, --chars or --chars-file, or a smaller font.";

    public static byte[] Encode(FontLayout font)
    {
        List<int> columns = [0];
        foreach (Glyph cell in font.Cells)
        {
            columns.Add(columns[^1] + cell.Advance);
        }

        int width = columns[^1];
        var ranges = CharacterSet.Runs(font.Characters.Select(character => (int)character));
        long length = 14 + (ranges.Count * 6) + (font.IsFixed ? 0 : columns.Count * 2) + ((long)width * AssetBytes.PageCount(font.Height));
        if (length > Asset.MaxLength)
        {
            throw Asset.TooLarge($"this font of {font.Characters.Length} characters", length, Remedy);
        }

        if (width > short.MaxValue)
        {
            throw new ToolException($"the glyphs are {width:N0} pixels wide in all, over the limit of {short.MaxValue:N0}. {Remedy}");
        }

        var bytes = new AssetBytes('F');
        bytes.AddBytes(font.Height, font.Ascent, font.IsFixed ? font.CellWidth : 0, 0);
        bytes.AddWords(ranges.Count, font.Cells.Count, font.Replacement, width);
        int glyph = 0;
        foreach ((int first, int count) in ranges)
        {
            bytes.AddWords(first, count, glyph);
            glyph += count;
        }

        bytes.AddWords(font.IsFixed ? [] : [.. columns]);
        var strip = new Picture(width, font.Height);
        foreach ((Glyph cell, int column) in font.Cells.Zip(columns))
        {
            font.Paint(cell, strip, column, 0);
        }

        bytes.AddPages(strip);
        return bytes.ToArray();
    }
}
