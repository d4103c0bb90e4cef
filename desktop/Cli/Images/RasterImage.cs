using System;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>A picture of pixels, turned the way its EXIF data says.</summary>
internal sealed class RasterImage : SourceImage
{
    private readonly SKBitmap _bitmap;
    private readonly SKEncodedOrigin _origin;

    /// <summary>Takes over a bitmap made by <see cref="Bitmaps"/>.</summary>
    public RasterImage(SKBitmap bitmap, SKEncodedOrigin origin)
    {
        _bitmap = bitmap;
        _origin = origin;
        Colors = new ColorSurvey(bitmap.Argb());
        bitmap.SetImmutable();
    }

    public override int Width => IsOnItsSide ? _bitmap.Height : _bitmap.Width;

    public override int Height => IsOnItsSide ? _bitmap.Width : _bitmap.Height;

    public override ColorSurvey Colors { get; }

    private bool IsOnItsSide => _origin >= SKEncodedOrigin.LeftTop;

    /// <summary>Makes an opaque picture, asking for each pixel as 0xRRGGBB, row by row.</summary>
    public static RasterImage From(int width, int height, Func<int, int, int> colorAt)
    {
        SKBitmap bitmap = Bitmaps.Create(width, height);
        Span<uint> pixels = bitmap.Argb();
        for (int index = 0; index < pixels.Length; index++)
        {
            pixels[index] = 0xFF000000 | (uint)colorAt(index % width, index / width);
        }

        return new RasterImage(bitmap, SKEncodedOrigin.TopLeft);
    }

    public override bool IsFinerThan(SKSizeI size) => Width > size.Width || Height > size.Height;

    public override void Dispose() => _bitmap.Dispose();

    protected override void DrawInUnitSquare(SKCanvas canvas, SKSizeI size)
    {
        using SKImage image = SKImage.FromBitmap(_bitmap);
        canvas.Concat(Orientation());
        canvas.DrawImage(image, SKRect.Create(1, 1), Sampling(size.Width, size.Height));
    }

    /// <summary>Whole multiples stay sharp, for pixel art. Shrinking averages, so that fine detail does not turn to noise.</summary>
    private SKSamplingOptions Sampling(int width, int height) =>
        width % Width == 0 && height % Height == 0 ? new SKSamplingOptions(SKFilterMode.Nearest)
        : width >= Width && height >= Height ? new SKSamplingOptions(SKCubicResampler.Mitchell)
        : new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);

    /// <summary>Turns and mirrors the unit square.</summary>
    private SKMatrix Orientation() => _origin switch
    {
        SKEncodedOrigin.TopRight => new(-1, 0, 1, 0, 1, 0, 0, 0, 1),
        SKEncodedOrigin.BottomRight => new(-1, 0, 1, 0, -1, 1, 0, 0, 1),
        SKEncodedOrigin.BottomLeft => new(1, 0, 0, 0, -1, 1, 0, 0, 1),
        SKEncodedOrigin.LeftTop => new(0, 1, 0, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightTop => new(0, -1, 1, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightBottom => new(0, -1, 1, -1, 0, 1, 0, 0, 1),
        SKEncodedOrigin.LeftBottom => new(0, 1, 0, -1, 0, 1, 0, 0, 1),
        _ => SKMatrix.Identity,
    };
}
