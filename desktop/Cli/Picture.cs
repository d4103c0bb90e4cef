using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfSsd13xx.Cli;

/// <summary>Opaque pixels as 0xRRGGBB, black at first.</summary>
internal sealed class Picture(int width, int height)
{
    private readonly int[] _pixels = new int[width * height];

    public int Width => width;

    public int Height => height;

    /// <summary>Row by row.</summary>
    public IReadOnlyList<int> Pixels => _pixels;

    public int this[int x, int y]
    {
        get => _pixels[(y * width) + x];
        set => _pixels[(y * width) + x] = value;
    }

    public static Picture From(int width, int height, Func<int, int, int> colorAt)
    {
        var picture = new Picture(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                picture[x, y] = colorAt(x, y);
            }
        }

        return picture;
    }

    /// <summary>Encodes the picture with each pixel a square of the given side.</summary>
    public byte[] ToPng(int scale = 1)
    {
        Picture scaled = From(width * scale, height * scale, (x, y) => this[x / scale, y / scale] | (0xFF << 24));
        var info = new SKImageInfo(scaled.Width, scaled.Height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        using SKImage image = SKImage.FromPixelCopy(info, MemoryMarshal.AsBytes(scaled._pixels.AsSpan()));
        using SKData png = image.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }
}
