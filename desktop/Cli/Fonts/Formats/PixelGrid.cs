using System;
using System.Collections.Generic;
using System.Linq;
using SkiaSharp;

namespace NfSsd13xx.Cli.Fonts.Formats;

/// <summary>The grid of a font whose outlines are made of square pixels.</summary>
/// <param name="Pixel">A pixel's side, in the outlines' units.</param>
/// <param name="NativeSize">The nearest whole number of pixels to the em.</param>
internal sealed record PixelGrid(float Pixel, int NativeSize)
{
    private const int SmallestSize = 4;
    private const int LargestSize = 48;

    // Font editors round a pixel's corners to whole units, and a few glyphs may be drawn by other hands.
    private const float Tolerance = 0.1f;
    private const float LeastShareOnGrid = 0.95f;

    /// <summary>Finds the coarsest grid that the outlines' edges lie on, or returns null.</summary>
    public static PixelGrid? Find(IReadOnlyList<SKPath> outlines, float em)
    {
        List<float>[] square = [.. outlines.Select(Edges).OfType<List<float>>()];
        if (square.Length * 2 <= outlines.Count)
        {
            return null;
        }

        float[] distances = [.. square.SelectMany(edges => edges).Where(distance => distance > 0)];
        float usualHeight = outlines.CountBy(outline => outline.Bounds.Height).MaxBy(height => height.Value).Key;
        return Enumerable.Range(1, LargestSize * 2)
            .Select(rows => new PixelGrid(usualHeight / rows, (int)MathF.Round(em * rows / usualHeight)))
            .Where(grid => grid.NativeSize is >= SmallestSize and <= LargestSize)
            .FirstOrDefault(grid => distances.Count(grid.Holds) >= distances.Length * LeastShareOnGrid);
    }

    /// <summary>Reads an outline's pixels at their centres, with no rasteriser, and draws each as a square of the given side.</summary>
    public Glyph Draw(SKPath outline, float advance, int scale)
    {
        SKRect box = outline.Bounds;
        (int width, int height) = (Whole(box.Width), Whole(box.Height));
        Glyph.CheckSize((long)width * scale, (long)height * scale);
        bool[] ink = [.. Enumerable.Range(0, width * height).Select(at => outline.Contains(box.Left + (((at % width) + 0.5f) * Pixel), box.Top + (((at / width) + 0.5f) * Pixel)))];
        return new Glyph(Whole(advance) * scale, Whole(box.Left) * scale, -Whole(box.Top) * scale, width * scale, height * scale, (x, y) => ink[(y / scale * width) + (x / scale)]).Trim();
    }

    /// <summary>
    /// Where the outline's upright and level edges lie, or null if it has any other. They are measured from the glyph's own corner,
    /// because some fonts set their glyphs half a pixel in.
    /// </summary>
    private static List<float>? Edges(SKPath outline)
    {
        SKRect box = outline.Bounds;
        List<float> edges = [];
        using SKPath.RawIterator steps = outline.CreateRawIterator();
        var ends = new SKPoint[4];
        for (SKPathVerb verb; (verb = steps.Next(ends)) != SKPathVerb.Done;)
        {
            (float across, float down) = (Math.Abs(ends[1].X - ends[0].X), Math.Abs(ends[1].Y - ends[0].Y));
            if (verb == SKPathVerb.Line && Math.Min(across, down) <= box.Height / 100)
            {
                edges.Add(across < down ? ends[0].X - box.Left : ends[0].Y - box.Top);
            }
            else if (verb is not (SKPathVerb.Move or SKPathVerb.Close))
            {
                return null;
            }
        }

        return edges;
    }

    private bool Holds(float distance) => Math.Abs((distance / Pixel) - Whole(distance)) <= Tolerance;

    /// <summary>A half always goes the same way, so that glyphs set half a pixel in stay in line.</summary>
    private int Whole(float distance) => (int)MathF.Floor((distance / Pixel) + 0.45f);
}
