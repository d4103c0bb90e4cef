using System;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>A character's ink, in the smallest box that holds it, and where that lies from the pen on the baseline.</summary>
/// <param name="Advance">How far the pen moves.</param>
/// <param name="Left">The ink's first column; negative if it overhangs the character before.</param>
/// <param name="Top">The rows from the top of the ink down to the baseline.</param>
/// <param name="Width">The ink's width; 0 in a blank glyph.</param>
/// <param name="Height">The ink's height.</param>
/// <param name="IsInk">Tells a pixel of the box, by column and row.</param>
internal sealed record Glyph(int Advance, int Left, int Top, int Width, int Height, Func<int, int, bool> IsInk)
{
    /// <summary>Far more than a cell can hold, but little enough to draw and trim.</summary>
    public const int MaxSide = 1024;

    public int Right => Left + Width;

    /// <summary>The rows below the baseline.</summary>
    public int Depth => Height - Top;

    public static void CheckSize(long width, long height)
    {
        if (width > MaxSide || height > MaxSide)
        {
            throw new ToolException($"a glyph is {width}x{height} pixels. Choose a smaller --size.");
        }
    }

    /// <summary>Drops blank rows and columns from the edges.</summary>
    public Glyph Trim()
    {
        (int left, int top, int right, int bottom) = (Width, Height, 0, 0);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                if (IsInk(x, y))
                {
                    (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x + 1), y + 1);
                }
            }
        }

        return right == 0
            ? this with { Left = 0, Top = 0, Width = 0, Height = 0 }
            : new Glyph(Advance, Left + left, Top - top, right - left, bottom - top, (x, y) => IsInk(x + left, y + top));
    }
}
