using System;
using System.Buffers.Binary;
using System.Linq;
using System.Text;
using SkiaSharp;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>The little of a TrueType or OpenType file that Skia does not tell.</summary>
internal static class FontTables
{
    private const uint NameTag = 0x6E616D65;
    private const int CopyrightId = 0;
    private const int FullNameId = 4;
    private const int MacintoshPlatform = 1;

    public static bool IsOutlineFont(byte[] file) => file.Length >= 4 && Encoding.Latin1.GetString(file, 0, 4) is "\0\u0001\0\0" or "OTTO" or "true" or "ttcf";

    /// <summary>Whether every table lies within the file. Skia opens a file that is cut short, and draws its lost glyphs blank.</summary>
    public static bool AreWhole(byte[] file)
    {
        long directory = file.AsSpan().StartsWith("ttcf"u8) ? Long(file, 12) : 0;
        int count = Word(file, directory + 4);
        return directory + 12 + (count * 16) <= file.Length
            && Enumerable.Range(0, count).Select(table => directory + 12 + (table * 16)).All(entry => Long(file, entry + 8) + Long(file, entry + 12) <= file.Length);
    }

    /// <summary>The font's name and its copyright notice.</summary>
    public static string[] Credits(SKTypeface typeface) =>
        typeface.TryGetTableData(NameTag, out byte[] table) ? [Name(table, FullNameId), .. Name(table, CopyrightId).Split('\n').Take(20)] : [];

    private static string Name(byte[] table, int id)
    {
        // Windows' records come last, and are the ones that every font has.
        for (int record = 6 + ((Word(table, 2) - 1) * 12); record >= 6; record -= 12)
        {
            (int start, int length) = (Word(table, 4) + Word(table, record + 10), Word(table, record + 8));
            if (Word(table, record + 6) == id && length > 0 && start + length <= table.Length)
            {
                return (Word(table, record) == MacintoshPlatform ? Encoding.Latin1 : Encoding.BigEndianUnicode).GetString(table, start, length);
            }
        }

        return string.Empty;
    }

    private static int Word(byte[] data, long offset) => offset + 2 <= data.Length ? BinaryPrimitives.ReadUInt16BigEndian(data.AsSpan((int)offset)) : 0;

    private static long Long(byte[] data, long offset) => ((long)Word(data, offset) << 16) + Word(data, offset + 2);
}
