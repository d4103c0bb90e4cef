using System.Linq;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Finds the orientation in a PNG file's EXIF chunk. Skia reads only that of a JPEG.</summary>
internal static class PngExif
{
    private const int EntryLength = 12;
    private const int OrientationTag = 0x0112;

    public static SKEncodedOrigin Orientation(byte[] png) =>
        PngChunk.All(png).FirstOrDefault(chunk => chunk.Type == "eXIf") is { } exif ? FromTiff(exif.Data.ToArray()) : SKEncodedOrigin.TopLeft;

    private static SKEncodedOrigin FromTiff(byte[] tiff)
    {
        int low = tiff is [(byte)'M', ..] ? 1 : 0;
        long Word(long offset) => offset + 2 <= tiff.Length ? tiff[offset + low] | (tiff[offset + 1 - low] << 8) : 0;

        long directory = Word(4 + (2 * low)) | (Word(6 - (2 * low)) << 16);
        for (long index = 0, entry = directory + 2; index < Word(directory); index++, entry += EntryLength)
        {
            if (Word(entry) == OrientationTag && Word(entry + 8) is >= 1 and <= 8 and var value)
            {
                return (SKEncodedOrigin)value;
            }
        }

        return SKEncodedOrigin.TopLeft;
    }
}
