#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;

namespace NfSsd13xx.Simulator;

/// <summary>Reads the trace format of docs/simulator.md.</summary>
internal static class TraceReader
{
    private const int MostMegabytes = 16;
    private const int MostLines = 500_000;

    // A line can hold any number of drawing commands, so the work done is checked within it.
    private const int BytesPerStep = 256;
    private const string Blanks = " \t";
    private const string ByteSeparators = Blanks + ",-";

    public static PanelTrace Read(byte[] file)
    {
        if (file.Length > MostMegabytes << 20)
        {
            throw new InvalidDataException($"the trace is larger than the limit of {MostMegabytes} MB.");
        }

        var events = new List<TraceEvent>();
        foreach (TextLine line in TextLine.All(file))
        {
            Add(events, line);
        }

        return events.Count > 0 ? new PanelTrace(events, null) : throw new InvalidDataException("the trace holds no events.");
    }

    /// <summary>Whether a line starts as only a trace's events do.</summary>
    public static bool IsEvent(string line) => line is ['C' or 'D' or 'W' or 'R', .. var rest] && rest is [] or [' ' or '\t' or '#', ..];

    private static ReadOnlySpan<char> TakeWord(ref ReadOnlySpan<char> rest, string separators)
    {
        int length = rest.IndexOfAny(separators);
        ReadOnlySpan<char> word = length < 0 ? rest : rest[..length];
        rest = rest[word.Length..].TrimStart(Blanks);
        return word;
    }

    private static void Add(List<TraceEvent> events, TextLine line)
    {
        if (line.Number > MostLines)
        {
            throw line.Refusal($"the trace is longer than the limit of {MostLines} lines");
        }

        ReadOnlySpan<char> text = line.Text;
        if (line.Number == 1 && text.StartsWith(PanelTrace.VersionPrefix) && text[PanelTrace.VersionPrefix.Length..].Trim(Blanks) is var version and not PanelTrace.Version)
        {
            throw line.Refusal($"the trace is of version {TextLine.Quote(version)}, and only version {PanelTrace.Version} can be read");
        }

        int comment = text.IndexOf('#');
        ReadOnlySpan<char> rest = (comment < 0 ? text : text[..comment]).Trim(Blanks);
        ReadOnlySpan<char> kind = TakeWord(ref rest, Blanks);
        switch (kind)
        {
            case "":
                break;
            case "C" or "D":
                AddBytes(events, line, kind[0], rest);
                break;
            case "W":
                events.Add(!rest.ContainsAnyExceptInRange('0', '9') && int.TryParse(rest, CultureInfo.InvariantCulture, out int microseconds)
                    ? TraceEvent.Wait(line.Number, microseconds)
                    : throw line.Refusal($"W takes whole microseconds from 0 to {int.MaxValue}, not {TextLine.Quote(rest)}"));
                break;
            case "R":
                events.Add(rest.IsEmpty ? TraceEvent.Reset(line.Number) : throw line.Refusal($"R takes nothing after it, not {TextLine.Quote(rest)}"));
                break;
            default:
                throw line.Refusal($"a line starts with C, D, W, R or #, not {TextLine.Quote(kind)}{Advice(kind, isFirst: events.Count == 0)}");
        }
    }

    private static string Advice(ReadOnlySpan<char> start, bool isFirst) =>
        ParseByte(TakeWord(ref start, ByteSeparators)) is not null ? ". Put C before commands and D before data"
        : isFirst ? ". Nor is it sigrok's or Saleae's I2C export, or a CSV of SPI lines"
        : string.Empty;

    private static byte? ParseByte(ReadOnlySpan<char> word)
    {
        bool hasPrefix = word is ['0', 'x' or 'X', ..];
        ReadOnlySpan<char> digits = hasPrefix ? word[2..] : word;
        return (digits.Length == 2 || (hasPrefix && digits.Length == 1)) && char.IsAsciiHexDigit(digits[0]) && char.IsAsciiHexDigit(digits[^1])
            ? byte.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
            : null;
    }

    private static void AddBytes(List<TraceEvent> events, TextLine line, char kind, ReadOnlySpan<char> rest)
    {
        Span<byte> bytes = stackalloc byte[BytesPerStep];
        int count = 0;
        do
        {
            ReadOnlySpan<char> word = TakeWord(ref rest, ByteSeparators);
            bytes[count++] = ParseByte(word)
                ?? throw line.Refusal($"{kind} takes bytes in hex, such as AE D5, 0xAE, 0xD5 or AE-D5, not {TextLine.Quote(word.IsEmpty ? rest : word)}");
            if (rest is [',', ..] or ['-', _, ..])
            {
                rest = rest[1..].TrimStart(Blanks);
            }

            if (count == BytesPerStep || rest.IsEmpty)
            {
                events.Add(TraceEvent.Bytes(line.Number, kind == 'D', bytes[..count].ToArray()));
                count = 0;
            }
        }
        while (!rest.IsEmpty);
    }
}
