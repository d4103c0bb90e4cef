using System;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>The one layout in which pictures are held: sRGB, premultiplied, 0xAARRGGBB.</summary>
internal static class Bitmaps
{
    public const int MaxMegapixels = 64;

    public static void CheckSize(long width, long height)
    {
        if (Math.Min(width, height) < 1)
        {
            throw new ToolException($"the picture is {width}x{height}, and so has no pixels.");
        }

        if (Math.Max(width, height) > short.MaxValue || width * height > MaxMegapixels * 1_000_000L)
        {
            throw new ToolException($"the picture is {width}x{height}, over the limit of {MaxMegapixels} million pixels and {short.MaxValue:N0} a side.");
        }
    }

    /// <summary>Makes a bitmap whose pixels are not yet set.</summary>
    public static SKBitmap Create(int width, int height)
    {
        CheckSize(width, height);
        using SKColorSpace srgb = SKColorSpace.CreateSrgb();
        return new SKBitmap(new SKImageInfo(width, height, SKColorType.Bgra8888, SKAlphaType.Premul, srgb));
    }

    /// <summary>The pixels, row by row.</summary>
    public static Span<uint> Argb(this SKBitmap bitmap) => MemoryMarshal.Cast<byte, uint>(bitmap.GetPixelSpan());
}
