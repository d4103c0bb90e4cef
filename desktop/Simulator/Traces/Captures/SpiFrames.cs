#nullable enable
using System.Collections.Generic;

namespace NfSsd13xx.Simulator;

/// <summary>Finds the moments at which a chip takes a bit: the clock's rising edges, in SPI modes 0 and 3 alike.</summary>
internal static class SpiFrames
{
    public const int BitsPerByte = 8;

    /// <summary>For each time that the chip is selected, its bits, and the row that ends it, if one does.</summary>
    public static IEnumerable<(List<Sample> Bits, Sample? End)> Find(List<Sample> changes, int clock, int? chipSelect, int? reset = null)
    {
        bool IsListening(Sample sample) => (chipSelect is not { } select || !sample.IsHigh(select)) && (reset is not { } line || sample.IsHigh(line));

        List<Sample> bits = [];
        bool beganEarlier = IsListening(changes[0]);
        for (int index = 1; index < changes.Count; index++)
        {
            (Sample before, Sample now) = (changes[index - 1], changes[index]);

            // A slow analyser sees chip select change in the same sample as the first or the last edge.
            bool isEdge = !before.IsHigh(clock) && now.IsHigh(clock);
            if (isEdge && (IsListening(before) ? IsListening(now) || bits.Count % BitsPerByte == BitsPerByte - 1 : IsListening(now)))
            {
                bits.Add(now);
            }

            if (IsListening(before) && !IsListening(now))
            {
                // A capture can start in the middle of a byte.
                bits.RemoveRange(0, beganEarlier ? bits.Count % BitsPerByte : 0);
                yield return (bits, now);
                (bits, beganEarlier) = ([], false);
            }
        }

        yield return (bits, null);
    }
}
