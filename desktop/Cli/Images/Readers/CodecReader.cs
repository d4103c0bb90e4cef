using System;
using System.IO;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Reads what Skia has a codec for: PNG, JPEG, GIF, BMP, WebP and ICO.</summary>
internal static class CodecReader
{
    private const string CutShort = "the picture is damaged or has been cut short.";

    /// <summary>Returns null if the file is of none of those kinds.</summary>
    public static RasterImage? Read(byte[] file, TextWriter notes)
    {
        using SKCodec? codec = Open(file);
        if (codec is null)
        {
            return null;
        }

        if (codec.EncodedFormat == SKEncodedImageFormat.Jpeg ? JpegMarkers.IsProgressiveAndCutShort(file) : IcoDirectory.ReachesPastEnd(file))
        {
            throw new ToolException(CutShort);
        }

        bool isPng = codec.EncodedFormat == SKEncodedImageFormat.Png;
        SKBitmap bitmap = Decode(codec);
        if (isPng && PngColorKey.CopyWithoutColorSpace(file) is { } keyed)
        {
            CopyTransparency(keyed, bitmap);
        }

        if (codec.FrameCount > 1)
        {
            notes.WriteLine($"note: took the first of {codec.FrameCount} frames.");
        }

        return new RasterImage(bitmap, isPng ? PngExif.Orientation(file) : codec.EncodedOrigin);
    }

    private static SKCodec? Open(byte[] file)
    {
        using SKData data = SKData.CreateCopy(file);
        return SKCodec.Create(data);
    }

    private static SKBitmap Decode(SKCodec codec)
    {
        SKBitmap bitmap = Bitmaps.Create(codec.Info.Width, codec.Info.Height);
        SKCodecResult result = codec.GetPixels(bitmap.Info, bitmap.GetPixels());
        if (result != SKCodecResult.Success)
        {
            bitmap.Dispose();
            throw new ToolException(result == SKCodecResult.IncompleteInput ? CutShort : "the picture is damaged.");
        }

        return bitmap;
    }

    private static void CopyTransparency(byte[] png, SKBitmap target)
    {
        using SKCodec codec = Open(png) ?? throw new ToolException("the picture is damaged.");
        using SKBitmap source = Decode(codec);
        ReadOnlySpan<uint> keyed = source.Argb();
        Span<uint> pixels = target.Argb();
        for (int index = 0; index < pixels.Length; index++)
        {
            pixels[index] = keyed[index] == 0 ? 0 : pixels[index];
        }
    }
}
