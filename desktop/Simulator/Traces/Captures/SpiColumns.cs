#nullable enable
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Simulator;

/// <summary>Which columns of a table, counted from 0, hold the lines of 4-wire SPI.</summary>
internal sealed record SpiColumns(int Clock, int Data, int DataCommand, int? ChipSelect, int? Reset)
{
    private const string Example = "clock=2,data=3,dc=4,cs=5";

    /// <summary>Each line's key in <see cref="CaptureOptions.SpiColumns"/>, and the names that boards and modules give it.</summary>
    private static readonly Dictionary<string, string> UsualNames = new()
    {
        ["clock"] = "clock|clk|sclk|sck|scl",
        ["data"] = "data|mosi|copi|din|sdin|sdi|sda",
        ["dc"] = "dc|cd|a0|rs",
        ["cs"] = "n?cs|csn|n?ss|enable|chip ?select",
        ["reset"] = "n?(res|rst|reset)",
    };

    /// <summary>Takes the user's choice; without one, goes by the headings, and then by how each line behaves.</summary>
    public static SpiColumns Choose(SampleTable table, string? choice)
    {
        Dictionary<string, int> found = choice is null ? ByHeading(table) : Parse(table, choice);
        if (choice is null)
        {
            AddByBehavior(table, found);
        }

        int? Optional(string key) => found.TryGetValue(key, out int column) ? column : null;
        int Needed(string key) => Optional(key) ?? throw Unclear(table, key);

        return new SpiColumns(Needed("clock"), Needed("data"), Needed("dc"), Optional("cs"), Optional("reset"));
    }

    /// <summary>The choice as the user would write it.</summary>
    public override string ToString() =>
        $"clock={Clock + 1},data={Data + 1},dc={DataCommand + 1}{(ChipSelect is null ? null : $",cs={ChipSelect + 1}")}{(Reset is null ? null : $",reset={Reset + 1}")}";

    private static InvalidDataException Unclear(SampleTable table, string key) => new(
        $"it is not clear which column is '{key}'. Name them by heading or number (the tool's --spi-columns {Example})."
        + (table.LevelColumns.Length > 3 && key != "dc" ? string.Empty : $" 3-wire SPI is not read: write its bytes as a trace. Decode sampled I2C first: {CaptureReader.DecodeI2c}."));

    private static Dictionary<string, int> Parse(SampleTable table, string choice)
    {
        var found = new Dictionary<string, int>();
        foreach (string pair in choice.Split(','))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var name] || !UsualNames.ContainsKey(key))
            {
                throw new InvalidDataException($"SPI columns are given as {Example}, and perhaps reset=6; not as {TextLine.Quote(pair)}.");
            }

            int[] headed = [.. table.LevelColumns.Where(column => table.Headings[column].Equals(name, StringComparison.OrdinalIgnoreCase))];
            int chosen = headed is [var only] ? only : int.TryParse(name, CultureInfo.InvariantCulture, out int number) ? number - 1 : -1;
            if (!table.LevelColumns.Contains(chosen))
            {
                throw new InvalidDataException($"no column of levels is {TextLine.Quote(name)}. They are {string.Join(", ", table.LevelColumns.Select(column => $"{column + 1} {TextLine.Quote(table.Headings[column])}"))}.");
            }

            if (found.ContainsValue(chosen) || !found.TryAdd(key, chosen))
            {
                throw new InvalidDataException($"{TextLine.Quote(pair)} names a line or a column for the second time.");
            }
        }

        return found;
    }

    private static Dictionary<string, int> ByHeading(SampleTable table)
    {
        var found = new Dictionary<string, int>();
        foreach ((string key, string names) in UsualNames)
        {
            // As in "OLED_CS", "D/C#" and "~RES".
            bool IsNamed(int column) => Regex.IsMatch(Regex.Replace(table.Headings[column], "[/#~!]", string.Empty), $@"(^|[\s_-])({names})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

            int[] named = [.. table.LevelColumns.Where(IsNamed)];
            if (named.Length > 0)
            {
                found[key] = named is [var only] ? only : throw Unclear(table, key);
            }
        }

        return found;
    }

    /// <summary>The clock changes most; chip select is low at each of its edges; data changes within bytes, and D/C only between them.</summary>
    private static void AddByBehavior(SampleTable table, Dictionary<string, int> found)
    {
        int[] Free(ulong columns) => [.. table.LevelColumns.Where(column => ((columns >> column) & 1) != 0 && !found.ContainsValue(column))];
        void Add(string key, ulong columns)
        {
            if (!found.ContainsKey(key) && Free(columns) is [_, ..] candidates)
            {
                found[key] = candidates is [var only] ? only : throw Unclear(table, key);
            }
        }

        List<Sample> changes = table.Changes;
        ulong moving = Varying(changes);
        if (!found.TryGetValue("clock", out int clock))
        {
            found["clock"] = clock = Free(moving) is [_, ..] candidates
                ? candidates.MaxBy(column => changes.Zip(changes.Skip(1)).Count(pair => pair.First.IsHigh(column) != pair.Second.IsHigh(column)))
                : throw Unclear(table, "clock");
        }

        // One edge is spared, as the clock may rise to its idle level before the chip is selected.
        (ulong highAtOneEdge, ulong highAtTwoEdges) = (0, 0);
        foreach ((Sample before, Sample now) in changes.Zip(changes.Skip(1)).Where(pair => !pair.First.IsHigh(clock) && pair.Second.IsHigh(clock)))
        {
            highAtTwoEdges |= highAtOneEdge & before.Levels & now.Levels;
            highAtOneEdge |= before.Levels & now.Levels;
        }

        Add("cs", moving & ~highAtTwoEdges);
        List<Sample>[] frames = [.. SpiFrames.Find(changes, clock, found.TryGetValue("cs", out int select) ? select : null).Select(frame => frame.Bits)];
        Add("data", frames.SelectMany(bits => bits.Chunk(SpiFrames.BitsPerByte)).Aggregate(0UL, (columns, bits) => columns | Varying(bits)));
        ulong varyingAtEdges = Varying([.. frames.SelectMany(bits => bits)]);
        Add("dc", varyingAtEdges);
        if (!found.ContainsKey("cs") && Free(varyingAtEdges).Length > 0)
        {
            // It may be chip select on a bus that other chips share.
            throw Unclear(table, "cs");
        }
    }

    private static ulong Varying(IReadOnlyList<Sample> samples) => samples.Aggregate(0UL, (columns, sample) => columns | (sample.Levels ^ samples[0].Levels));
}
