#nullable enable
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;

namespace NfSsd13xx.Simulator;

/// <summary>A line of a trace or an export, without the blanks around it, and its number from 1.</summary>
internal readonly record struct TextLine(int Number, string Text)
{
    /// <summary>Reads a file however it was saved.</summary>
    public static IEnumerable<TextLine> All(byte[] file)
    {
        // All that has meaning is ASCII, so Latin-1 reads any 8-bit encoding. A byte-order mark overrides the guess.
        Encoding guess = file switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.Latin1,
        };
        using var reader = new StreamReader(new MemoryStream(file), guess, detectEncodingFromByteOrderMarks: true);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return new TextLine(number, line.Trim(' ', '\t'));
        }
    }

    public static InvalidDataException Refusal(int line, string reason) => new($"line {line}: {reason}.");

    /// <summary>Quotes the start of some text, with nothing in it that a terminal would act on.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 16;
        string start = string.Concat(text[..Math.Min(text.Length, Longest)].ToArray().Select(c => c is >= ' ' and <= '~' ? c : '?'));
        return $"'{start}{(text.Length > Longest ? "..." : string.Empty)}'";
    }

    public InvalidDataException Refusal(string reason) => Refusal(Number, reason);
}
