using System;
using System.Collections.Generic;
using System.Linq;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>One way in which bytes hold a 1-bit picture.</summary>
internal sealed record BitLayout(DrawMode Mode, bool SwapBits, int Width, int Height)
{
    // Enough to judge by, and a bound on the work.
    private const int MostPixelsJudged = 1 << 18;

    private static readonly (int X, int Y)[] Context = [(-1, -1), (0, -1), (1, -1), (-1, 0), (-2, 0), (0, -2)];

    public int Length => Mode == DrawMode.Horizontal ? (Width + 7) / 8 * Height : (Height + 7) / 8 * Width;

    /// <summary>The options that choose it.</summary>
    public string Options => $"--draw-mode {Mode.ToString().ToLowerInvariant()}{(SwapBits ? " --swap-bits" : string.Empty)}";

    public int Bit(IReadOnlyList<uint> bytes, int x, int y)
    {
        (int index, int bit) = Mode == DrawMode.Horizontal ? ((y * ((Width + 7) / 8)) + (x / 8), 7 - (x % 8)) : ((y / 8 * Width) + x, y % 8);
        return (int)(bytes[index] >> (SwapBits ? 7 - bit : bit)) & 1;
    }

    /// <summary>
    /// The bits of information in the picture, given each pixel's neighbours to the left and above. A wrong layout scatters neighbours,
    /// which raises it for dithered photographs as it does for drawings.
    /// </summary>
    public double Disorder(IReadOnlyList<uint> bytes)
    {
        int At(int x, int y) => Bit(bytes, Math.Clamp(x, 0, Width - 1), Math.Max(y, 0));

        int[] counts = new int[2 << Context.Length];
        for (int index = 0; index < Math.Min(Width * Height, MostPixelsJudged); index++)
        {
            (int y, int x) = Math.DivRem(index, Width);
            counts[(Context.Aggregate(0, (pattern, step) => (pattern << 1) | At(x + step.X, y + step.Y)) << 1) | At(x, y)]++;
        }

        return counts.Select((count, pattern) => count == 0 ? 0 : count * Math.Log2((double)(count + counts[pattern ^ 1]) / count)).Sum();
    }
}
