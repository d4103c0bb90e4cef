using System;
using System.Collections.Generic;
using System.Linq;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>One way in which bytes hold a 1-bit picture.</summary>
internal sealed record BitLayout(DrawMode Mode, bool SwapBits, int Width, int Height)
{
    // Enough to judge by, and a bound on the work.
    private const int MostPixelsJudged = 1 << 18;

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
        int At(int x, int y) => x >= 0 && x < Width && y >= 0 ? Bit(bytes, x, y) : 0;

        int[] counts = new int[32];
        for (int index = 0; index < Math.Min(Width * Height, MostPixelsJudged); index++)
        {
            (int y, int x) = Math.DivRem(index, Width);
            counts[(At(x - 1, y - 1) << 4) | (At(x, y - 1) << 3) | (At(x + 1, y - 1) << 2) | (At(x - 1, y) << 1) | At(x, y)]++;
        }

        return counts.Select((count, pattern) => count == 0 ? 0 : count * Math.Log2((double)(count + counts[pattern ^ 1]) / count)).Sum();
    }
}
