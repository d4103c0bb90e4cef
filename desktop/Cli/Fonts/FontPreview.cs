using System;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Draws every glyph in its cell, in character order.</summary>
internal static class FontPreview
{
    private const int GapColor = 0x303848;
    private const int Scale = 3;

    public static byte[] ToPng(FontLayout font)
    {
        int count = font.Cells.Count;
        int columns = Math.Min(count, count > 512 ? 64 : 32);
        (int pitchX, int pitchY) = (font.CellWidth + 1, font.Height + 1);
        Picture picture = Picture.From((columns * pitchX) + 1, ((count + columns - 1) / columns * pitchY) + 1, (x, y) =>
        {
            int index = ((y - 1) / pitchY * columns) + ((x - 1) / pitchX);
            bool inCell = x % pitchX > 0 && y % pitchY > 0 && index < count && x % pitchX <= font.Cells[index].Advance;
            return inCell ? 0 : GapColor;
        });
        for (int index = 0; index < count; index++)
        {
            font.Paint(font.Cells[index], picture, (index % columns * pitchX) + 1, (index / columns * pitchY) + 1);
        }

        return picture.ToPng(picture.Width > 1000 ? 1 : Scale);
    }
}
