using System;
using System.Buffers.Binary;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Finds a progressive JPEG file that has lost its end. Skia takes the scans that are left for the whole, blurred picture.</summary>
internal static class JpegMarkers
{
    private const byte Prefix = 0xFF;
    private const byte EndOfImage = 0xD9;

    public static bool IsProgressiveAndCutShort(ReadOnlySpan<byte> jpeg)
    {
        bool isProgressive = false;
        while (jpeg.IndexOf(Prefix) is >= 0 and var start && start + 1 < jpeg.Length)
        {
            jpeg = jpeg[(start + 1)..];
            byte marker = jpeg[0];
            if (marker == EndOfImage)
            {
                return false;
            }

            isProgressive |= StartsProgressiveFrame(marker);
            if (HasSegment(marker) && jpeg.Length > 2)
            {
                // A segment is skipped whole, because it may hold a thumbnail with an end of its own.
                jpeg = jpeg[Math.Min(1 + BinaryPrimitives.ReadUInt16BigEndian(jpeg[1..]), jpeg.Length)..];
            }
        }

        return isProgressive;
    }

    private static bool StartsProgressiveFrame(byte marker) => marker is 0xC2 or 0xCA;

    /// <summary>Stuffed bytes, fill, restarts and the start of the image stand alone.</summary>
    private static bool HasSegment(byte marker) => marker is not (0x00 or 0x01 or Prefix or (>= 0xD0 and <= 0xD8));
}
