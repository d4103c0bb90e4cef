#nullable enable
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace NfSsd13xx.Simulator;

/// <summary>Decodes sampled 4-wire SPI as the chips do: the highest bit first, and D/C with the eighth.</summary>
internal static class SpiCapture
{
    public static PanelTrace ToTrace(SampleTable table, SpiColumns columns)
    {
        var timeline = new Timeline(table.Changes[0].Line, BusKind.Spi);
        var resets = new Queue<int>(ResetLines(table.Changes, columns.Reset));
        void AddResetsUpTo(int line)
        {
            while (resets.TryPeek(out int next) && next <= line)
            {
                timeline.Add(TraceEvent.Reset(resets.Dequeue()));
            }
        }

        int count = 0;
        foreach ((List<Sample> bits, Sample? end) in SpiFrames.Find(table.Changes, columns.Clock, columns.ChipSelect, columns.Reset))
        {
            foreach (Sample[] word in bits.Chunk(SpiFrames.BitsPerByte).Where(word => word.Length == SpiFrames.BitsPerByte))
            {
                Sample last = word[^1];
                byte value = (byte)word.Aggregate(0, (high, bit) => (high << 1) | (bit.IsHigh(columns.Data) ? 1 : 0));
                AddResetsUpTo(last.Line);
                timeline.WaitUntil(last.Line, last.Time);
                timeline.Add(TraceEvent.Bytes(last.Line, last.IsHigh(columns.DataCommand), [value]));
                count++;
            }

            if (end is { Line: var line } && bits.Count > 0)
            {
                AddEnd(timeline, line, bits.Count % SpiFrames.BitsPerByte);
            }
        }

        AddResetsUpTo(int.MaxValue);
        return count > 0
            ? timeline.ToTrace($"Read as sampled SPI with the columns {columns}: {count} bytes.")
            : throw new InvalidDataException($"with the columns {columns}, no whole byte is clocked in while the chip is selected and out of reset.");
    }

    private static void AddEnd(Timeline timeline, int line, int spareBits)
    {
        if (spareBits > 0)
        {
            timeline.Add(line, panel => panel.Violate($"The transfer ended {spareBits} bits into a byte. If the analyser missed edges, sample at four times the clock or more."));
        }

        timeline.Add(line, panel => panel.Deselect());
    }

    private static IEnumerable<int> ResetLines(List<Sample> changes, int? column) =>
        column is { } reset ? changes.Where((sample, index) => !sample.IsHigh(reset) && (index == 0 || changes[index - 1].IsHigh(reset))).Select(sample => sample.Line) : [];
}
