#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;

namespace NfSsd13xx.Simulator;

/// <summary>A stored byte stream, from this library or any other driver, that can be played into a panel.</summary>
public sealed class PanelTrace
{
    internal const string VersionPrefix = "# nf-ssd13xx trace, version ";
    internal const string Version = "1";

    private const int MostMegabytes = 16;
    private const int MostLines = 500_000;
    private const int MostViolations = 1000;
    private const int MostPixelsMoved = 100_000_000;

    // A line can hold any number of drawing commands, so the work done is checked within it.
    private const int BytesPerStep = 256;
    private const string Blanks = " \t";

    private readonly List<Event> _events = [];

    private PanelTrace()
    {
    }

    /// <summary>Reads a whole trace.</summary>
    /// <param name="file">The bytes of the file: at most 16 MB and 500,000 lines.</param>
    /// <returns>The trace.</returns>
    /// <exception cref="InvalidDataException">It is not a trace, or is too large. The message names the line.</exception>
    public static PanelTrace Parse(byte[] file)
    {
        ArgumentNullException.ThrowIfNull(file);
        if (file.Length > MostMegabytes << 20)
        {
            throw new InvalidDataException($"the trace is larger than the limit of {MostMegabytes} MB.");
        }

        // All that has meaning is ASCII, so Latin-1 reads any 8-bit encoding. A byte-order mark overrides the guess.
        Encoding guess = file switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.Latin1,
        };
        using var reader = new StreamReader(new MemoryStream(file), guess, detectEncodingFromByteOrderMarks: true);
        var trace = new PanelTrace();
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            trace.Add(number, line);
        }

        return trace._events.Count > 0 ? trace : throw new InvalidDataException("the trace holds no events.");
    }

    /// <summary>Plays the trace into a panel and ends the run.</summary>
    /// <param name="panel">The panel, whose <see cref="SimulatedPanel.ViolationCount"/> then counts every violation.</param>
    /// <returns>The first 1,000 violations.</returns>
    /// <exception cref="InvalidDataException">The trace makes the chip draw or scroll over 100 million pixels.</exception>
    public IReadOnlyList<TraceViolation> Replay(SimulatedPanel panel) => Replay(panel, out _);

    /// <summary>Plays the trace into a panel and ends the run, and gives the notes as well as the violations.</summary>
    /// <param name="panel">The panel, which then counts every violation and every note.</param>
    /// <param name="notes">The first 1,000 different notes, each with the line that it first came on.</param>
    /// <returns>The first 1,000 violations.</returns>
    /// <exception cref="InvalidDataException">The trace makes the chip draw or scroll over 100 million pixels.</exception>
    public IReadOnlyList<TraceViolation> Replay(SimulatedPanel panel, out IReadOnlyList<TraceViolation> notes)
    {
        ArgumentNullException.ThrowIfNull(panel);
        var violations = new List<TraceViolation>();
        var firstNotes = new List<TraceViolation>();
        var noted = new HashSet<string>();
        int line = 0;
        void AddViolation(string message)
        {
            if (violations.Count < MostViolations)
            {
                violations.Add(new TraceViolation(line, message));
            }
        }

        void AddNote(string message)
        {
            if (firstNotes.Count < MostViolations && noted.Add(message))
            {
                firstNotes.Add(new TraceViolation(line, message));
            }
        }

        notes = firstNotes;
        long limit = panel.PixelsMoved + MostPixelsMoved;
        panel.Violated += AddViolation;
        panel.Noted += AddNote;
        try
        {
            foreach (Event step in _events)
            {
                line = step.Line;
                Play(step, panel);
                if (panel.PixelsMoved > limit)
                {
                    throw Refusal(line, $"the chip has by now drawn more than the limit of {MostPixelsMoved / 1_000_000} million pixels");
                }
            }

            panel.Finish();
            return violations;
        }
        finally
        {
            panel.Violated -= AddViolation;
            panel.Noted -= AddNote;
        }
    }

    private static void Play(Event step, SimulatedPanel panel)
    {
        switch (step.Kind)
        {
            case 'W':
                panel.Wait(step.Microseconds);
                break;
            case 'R':
                panel.SetLine(ControlLine.Reset, false);
                panel.Wait(panel.ResetTime);
                panel.SetLine(ControlLine.Reset, true);
                panel.Wait(panel.ResetTime);
                break;
            default:
                panel.Receive(step.Kind == 'D', step.Bytes, 0, step.Bytes.Length);
                break;
        }
    }

    private static InvalidDataException Refusal(int line, string reason) => new($"line {line}: {reason}.");

    /// <summary>Quotes the start of some text, with nothing in it that a terminal would act on.</summary>
    private static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 16;
        string start = string.Concat(text[..Math.Min(text.Length, Longest)].ToArray().Select(c => c is >= ' ' and <= '~' ? c : '?'));
        return $"'{start}{(text.Length > Longest ? "..." : string.Empty)}'";
    }

    private static ReadOnlySpan<char> TakeWord(ref ReadOnlySpan<char> rest)
    {
        int length = rest.IndexOfAny(Blanks);
        ReadOnlySpan<char> word = length < 0 ? rest : rest[..length];
        rest = rest[word.Length..].TrimStart(Blanks);
        return word;
    }

    private void Add(int number, ReadOnlySpan<char> line)
    {
        if (number > MostLines)
        {
            throw Refusal(number, $"the trace is longer than the limit of {MostLines} lines");
        }

        if (number == 1 && line.StartsWith(VersionPrefix) && line[VersionPrefix.Length..].Trim(Blanks) is var version and not Version)
        {
            throw Refusal(number, $"the trace is of version {Quote(version)}, and only version {Version} can be read");
        }

        int comment = line.IndexOf('#');
        ReadOnlySpan<char> rest = (comment < 0 ? line : line[..comment]).Trim(Blanks);
        ReadOnlySpan<char> kind = TakeWord(ref rest);
        switch (kind)
        {
            case "":
                break;
            case "C" or "D":
                AddBytes(number, kind[0], rest);
                break;
            case "W":
                _events.Add(!rest.ContainsAnyExceptInRange('0', '9') && int.TryParse(rest, CultureInfo.InvariantCulture, out int microseconds)
                    ? new Event(number, 'W', [], microseconds)
                    : throw Refusal(number, $"W takes whole microseconds from 0 to {int.MaxValue}, not {Quote(rest)}"));
                break;
            case "R":
                _events.Add(rest.IsEmpty ? new Event(number, 'R', [], 0) : throw Refusal(number, $"R takes nothing after it, not {Quote(rest)}"));
                break;
            default:
                throw Refusal(number, $"a line starts with C, D, W, R or #, not {Quote(kind)}");
        }
    }

    private void AddBytes(int number, char kind, ReadOnlySpan<char> rest)
    {
        Span<byte> bytes = stackalloc byte[BytesPerStep];
        int count = 0;
        do
        {
            ReadOnlySpan<char> word = TakeWord(ref rest);
            if (word is not [var high, var low] || !char.IsAsciiHexDigit(high) || !char.IsAsciiHexDigit(low))
            {
                throw Refusal(number, $"{kind} takes bytes of two hex digits each, not {Quote(word)}");
            }

            bytes[count++] = byte.Parse(word, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
            if (count == BytesPerStep || rest.IsEmpty)
            {
                _events.Add(new Event(number, kind, bytes[..count].ToArray(), 0));
                count = 0;
            }
        }
        while (!rest.IsEmpty);
    }

    private readonly record struct Event(int Line, char Kind, byte[] Bytes, int Microseconds);
}
