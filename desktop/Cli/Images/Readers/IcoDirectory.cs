using System;
using System.Buffers.Binary;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Finds an ICO file that has lost its end. Skia takes the largest of the pictures that are left.</summary>
internal static class IcoDirectory
{
    private const int EntryLength = 16;

    public static bool ReachesPastEnd(ReadOnlySpan<byte> file)
    {
        if (file is not [0, 0, 1 or 2, 0, var countLow, var countHigh, .. var entries])
        {
            return false;
        }

        for (int left = countLow | (countHigh << 8); left > 0; left--, entries = entries[EntryLength..])
        {
            // An entry ends with its picture's length and offset.
            if (entries.Length < EntryLength || (long)BinaryPrimitives.ReadUInt32LittleEndian(entries[8..]) + BinaryPrimitives.ReadUInt32LittleEndian(entries[12..]) > file.Length)
            {
                return true;
            }
        }

        return false;
    }
}
