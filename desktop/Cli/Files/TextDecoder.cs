using System;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.Unicode;

namespace NfSsd13xx.Cli.Files;

/// <summary>Decodes text however an editor or a shell saved it.</summary>
internal static class TextDecoder
{
    /// <summary>For formats whose meaning is all in ASCII: a legacy code page is read as Latin-1.</summary>
    public static string Lenient(byte[] bytes) => Unicode(bytes) ?? Encoding.Latin1.GetString(bytes.AsSpan(bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0));

    /// <summary>For text where every character counts, so that a code page must not be guessed.</summary>
    public static string Strict(byte[] bytes) =>
        Unicode(bytes) is { } text && !text.Contains('\0')
            ? text
            : throw new ToolException("this is not UTF-8 or UTF-16 text, and its code page cannot be told. Save it as UTF-8.");

    private static string? Unicode(byte[] bytes)
    {
        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] => Encoding.UTF8,
            _ when HasZerosOnlyAt(bytes, 1) => Encoding.Unicode,
            _ when HasZerosOnlyAt(bytes, 0) => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => null,
        };
        if (encoding is null)
        {
            return null;
        }

        // A byte-order mark overrules the encoding given here.
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\uFEFF", string.Empty, StringComparison.Ordinal);
    }

    /// <summary>UTF-16 without a mark shows in the zero halves of its ASCII characters.</summary>
    private static bool HasZerosOnlyAt(byte[] bytes, int half)
    {
        byte[][] pairs = [.. bytes.Take(512).Chunk(2)];
        return bytes.Length % 2 == 0 && pairs.Count(pair => pair[half] == 0 && pair[1 - half] != 0) * 2 > pairs.Length;
    }
}
