using System;
using System.IO;
using System.Linq;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>A decoded picture in sRGB, turned the way its EXIF data says.</summary>
internal sealed class SourceImage : IDisposable
{
    private const int MaxMegapixels = 64;

    private readonly SKBitmap _bitmap;
    private readonly SKEncodedOrigin _origin;

    public SourceImage(byte[] file, TextWriter notes)
    {
        using SKData data = SKData.CreateCopy(file);
        using SKCodec codec = SKCodec.Create(data) ?? throw new ToolException("this is not a PNG, BMP, JPEG or GIF picture, or its header is damaged.");
        (int width, int height) = (codec.Info.Width, codec.Info.Height);
        if ((long)width * height > MaxMegapixels * 1_000_000L || Math.Max(width, height) > short.MaxValue)
        {
            throw new ToolException($"the picture is {width}x{height}, over the limit of {MaxMegapixels} million pixels and {short.MaxValue:N0} a side.");
        }

        using SKColorSpace srgb = SKColorSpace.CreateSrgb();
        _bitmap = new SKBitmap(new SKImageInfo(width, height, SKColorType.Bgra8888, SKAlphaType.Premul, srgb));
        SKCodecResult result = codec.GetPixels(_bitmap.Info, _bitmap.GetPixels());
        if (result != SKCodecResult.Success)
        {
            _bitmap.Dispose();
            throw new ToolException(result == SKCodecResult.IncompleteInput ? "the picture is damaged or has been cut short." : "the picture is damaged.");
        }

        _bitmap.SetImmutable();
        _origin = codec.EncodedFormat == SKEncodedImageFormat.Png ? PngExif.Orientation(file) : codec.EncodedOrigin;
        if (codec.FrameCount > 1)
        {
            notes.WriteLine($"note: took the first of {codec.FrameCount} frames.");
        }
    }

    public int Width => IsOnItsSide ? _bitmap.Height : _bitmap.Width;

    public int Height => IsOnItsSide ? _bitmap.Width : _bitmap.Height;

    private bool IsOnItsSide => _origin >= SKEncodedOrigin.LeftTop;

    private ReadOnlySpan<uint> Pixels => MemoryMarshal.Cast<byte, uint>(_bitmap.GetPixelSpan());

    /// <summary>Whether it is a black shape on transparency, as most icons are. On black it would vanish.</summary>
    public bool IsSilhouette()
    {
        (bool hasClear, bool hasInk) = (false, false);
        foreach (uint pixel in Pixels)
        {
            if ((pixel & 0xE0E0E0) != 0)
            {
                return false;
            }

            hasClear |= pixel >> 24 == 0;
            hasInk |= pixel >> 24 != 0;
        }

        return hasClear && hasInk;
    }

    /// <summary>Whether it has nothing but black, white and full transparency.</summary>
    public bool IsBlackAndWhite() => !Pixels.ContainsAnyExcept(0u, 0xFF000000, 0xFFFFFFFF);

    /// <summary>Draws it at a size on a background; with <paramref name="inWhite"/>, only its shape.</summary>
    public Picture Render(int width, int height, Fit fit, int background, bool inWhite)
    {
        (float scaleX, float scaleY) = ((float)width / Width, (float)height / Height);
        float scale = fit == Fit.Cover ? Math.Max(scaleX, scaleY) : Math.Min(scaleX, scaleY);
        (int drawnWidth, int drawnHeight) = fit == Fit.Stretch ? (width, height) : (Scale(Width, scale), Scale(Height, scale));

        using var target = new SKBitmap(_bitmap.Info.WithSize(width, height));
        using var canvas = new SKCanvas(target);
        using SKImage image = SKImage.FromBitmap(_bitmap);
        using SKColorFilter? whiten = inWhite ? SKColorFilter.CreateBlendMode(SKColors.White, SKBlendMode.SrcIn) : null;
        using var paint = new SKPaint { ColorFilter = whiten };
        canvas.Clear(new SKColor((uint)background).WithAlpha(255));
        canvas.Translate((width - drawnWidth) / 2, (height - drawnHeight) / 2);
        canvas.Scale(drawnWidth, drawnHeight);
        canvas.Concat(Orientation());
        canvas.DrawImage(image, SKRect.Create(1, 1), Sampling(drawnWidth, drawnHeight), paint);

        uint[] pixels = [.. target.Pixels.Select(color => (uint)color)];
        return Picture.From(width, height, (x, y) => (int)(pixels[(y * width) + x] & 0xFFFFFF));
    }

    public static int Scale(int length, double scale) => (int)Math.Max(1, Math.Round(length * scale));

    public void Dispose() => _bitmap.Dispose();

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
