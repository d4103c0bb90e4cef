using System;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>
/// A target that holds a canvas to the letter of <see cref="DrawTarget"/>. It stands for a frame in RAM, or for a chip
/// that shows each operation at once and knows every backdrop.
/// </summary>
internal sealed class StrictTarget : DrawTarget
{
    private readonly bool _isFrame;
    private readonly int[,] _pixels;
    private readonly int[,] _writes;
    private Func<int, int, bool> _promised;
    private Interior _interior;

    public StrictTarget(int width, int height, bool isFrame)
    {
        (Width, Height, _isFrame) = (width, height, isFrame);
        _pixels = new int[width, height];
        _writes = new int[width, height];
    }

    public override bool CanRead => _isFrame;

    /// <summary>Checks what the last call said of its interior and, if it must, that it wrote no pixel twice.</summary>
    public void EndCall(bool mustWriteOnce)
    {
        for (int x = 0; x < Width; x++)
        {
            for (int y = 0; y < Height; y++)
            {
                if ((mustWriteOnce && _writes[x, y] > 1) || (_promised?.Invoke(x, y) == true && (_writes[x, y] > 0) != (_interior == Interior.Covered)))
                {
                    Assert.Fail($"({x}, {y}) was written {_writes[x, y]} times, and the interior is {_interior}");
                }
            }
        }

        Array.Clear(_writes);
        (_promised, _interior) = (null, Interior.Unknown);
    }

    public override int GetPixel(int x, int y) => _pixels[x, y];

    public override void Plot(int x, int y, int color)
    {
        if ((uint)x < Width && (uint)y < Height)
        {
            Fill(x, y, 1, 1, color);
        }
    }

    public override void Fill(int x, int y, int width, int height, int color)
    {
        Assert.AreNotEqual(Transparent, color);
        Write(x, y, width, height, (_, _) => color);
    }

    public override void FillRuns(RunList runs, int color)
    {
        Assert.IsTrue(runs.Length > 0 && runs.Left >= 0 && runs.Top >= 0 && runs.Right <= Width && runs.Bottom <= Height);
        for (int at = 0; at < runs.Length; at += RunList.NumbersPerRun)
        {
            var (left, top, right, bottom) = (runs.Edges[at], runs.Edges[at + 1], runs.Edges[at + 2], runs.Edges[at + 3]);
            Assert.IsTrue(left >= runs.Left && top >= runs.Top && right <= runs.Right && bottom <= runs.Bottom, "A run leaves its box");
            Fill(left, top, right - left, bottom - top, color);
        }

        if (runs.Interior != Interior.Unknown)
        {
            _interior = runs.Interior;
            _promised = Geometry.Box(runs.Left + runs.Inset, runs.Top + runs.Inset, runs.Right - runs.Left - (2 * runs.Inset), runs.Bottom - runs.Top - (2 * runs.Inset));
        }
    }

    public override int BackdropOf(int x, int y, int width, int height)
    {
        Assert.IsTrue(width > 0 && height > 0);
        bool isPlain = true;
        for (int i = 0; i < width * height; i++)
        {
            isPlain &= _pixels[x + (i % width), y + (i / width)] == _pixels[x, y];
        }

        return isPlain ? _pixels[x, y] : Transparent;
    }

    public override bool TakesMask(Mask mask, int scale) => scale is not (3 or 4) && (_isFrame || (mask.Foreground | mask.Background) >= 0);

    public override void WriteMask(Mask mask)
    {
        Assert.IsTrue(TakesMask(mask, 1));
        Assert.IsTrue(!mask.IsGlyphs || (mask.SourceY == 0 && mask.Height == mask.Source.Height), "Cut glyphs are no glyphs");
        int x = mask.X;
        foreach (int piece in mask.Pieces[..mask.Count])
        {
            Write(x, mask.Y, piece & 0xFFFF, mask.Height, (column, row) => mask.Source.ReadColumn((piece >> 16) + column, mask.SourceY + row, 1) != 0 ? mask.Foreground : mask.Background);
            x += piece & 0xFFFF;
        }

        Assert.AreEqual(mask.Width, x - mask.X);
    }

    public override void WritePixels(int x, int y, int width, int height, byte[] pixels, int offset, int stride) => WriteSprite(x, y, width, height, pixels, offset, stride, -1);

    public override void WriteSprite(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int key) => Write(x, y, width, height, (column, row) =>
    {
        int pixel = (pixels[offset + (row * stride) + (column * 2)] << 8) | pixels[offset + (row * stride) + (column * 2) + 1];
        return pixel == key ? Transparent : Colors.FromRgb565(pixel);
    });

    private void Write(int x, int y, int width, int height, Func<int, int, int> colorAt)
    {
        Assert.IsTrue(width > 0 && height > 0, "An area is empty");
        for (int column = 0; column < width; column++)
        {
            for (int row = 0; row < height; row++)
            {
                int color = colorAt(column, row);
                ref int pixel = ref _pixels[x + column, y + row];
                pixel = color == Transparent ? pixel : color == Invert ? pixel ^ 0xFFFFFF : color;
                _writes[x + column, y + row] += color == Transparent ? 0 : 1;
            }
        }
    }
}
