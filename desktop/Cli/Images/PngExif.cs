using System;
using System.Buffers.Binary;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>Finds the orientation in a PNG file's EXIF chunk. Skia reads only that of a JPEG.</summary>
internal static class PngExif
{
    private const int SignatureLength = 8;
    private const int ChunkOverhead = 12;
    private const int EntryLength = 12;
    private const int OrientationTag = 0x0112;

    public static SKEncodedOrigin Orientation(ReadOnlySpan<byte> png)
    {
        for (png = png[SignatureLength..]; png.Length >= ChunkOverhead;)
        {
            int length = (int)Math.Min(BinaryPrimitives.ReadUInt32BigEndian(png), png.Length - ChunkOverhead);
            if (png[4..].StartsWith("eXIf"u8))
            {
                return FromTiff(png.Slice(8, length).ToArray());
            }

            png = png[(length + ChunkOverhead)..];
        }

        return SKEncodedOrigin.TopLeft;
    }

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
