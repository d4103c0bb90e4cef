using System;
using System.Linq;
using System.Numerics;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>Says of one pixel whether it belongs to a shape. Plain definitions in wide integers, sharing nothing with the canvas.</summary>
internal static class Geometry
{
    public static Func<int, int, bool> Box(long x, long y, long width, long height) =>
        (px, py) => px >= x && px < x + width && py >= y && py < y + height;

    /// <summary>Bresenham's line from its upper end: one pixel for each step along the longer axis, halves rounded onwards.</summary>
    public static Func<int, int, bool> Line(long x0, long y0, long x1, long y1)
    {
        if (y0 > y1)
        {
            return Line(x1, y1, x0, y0);
        }

        long across = Math.Abs(x1 - x0);
        long down = y1 - y0;
        return (px, py) =>
        {
            long i = x1 >= x0 ? px - x0 : x0 - px;
            long j = py - y0;
            return i >= 0 && i <= across && j >= 0 && j <= down
                && (across < down ? i == Nearest(j, across, down) : across == 0 || j == Nearest(i, down, across));
        };
    }

    /// <summary>The three edges, and whatever lies strictly between them.</summary>
    public static Func<int, int, bool> Triangle(long x0, long y0, long x1, long y1, long x2, long y2)
    {
        var (a, b, c) = (Line(x0, y0, x1, y1), Line(x1, y1, x2, y2), Line(x2, y2, x0, y0));
        return (px, py) =>
        {
            int Side(long ax, long ay, long bx, long by) => Int128.Sign(((Int128)(bx - ax) * (py - ay)) - ((Int128)(by - ay) * (px - ax)));
            return Math.Abs(Side(x0, y0, x1, y1) + Side(x1, y1, x2, y2) + Side(x2, y2, x0, y0)) == 3 || a(px, py) || b(px, py) || c(px, py);
        };
    }

    /// <summary>The edges, and whatever has an odd number of them on its left.</summary>
    public static Func<int, int, bool> Polygon((long X, long Y)[] points)
    {
        var edges = points.Select((point, i) => (From: point, To: points[(i + 1) % points.Length])).Select(edge => edge.From.Y <= edge.To.Y ? edge : (From: edge.To, To: edge.From)).ToArray();
        Func<int, int, bool> outline = Union([.. edges.Select(edge => Line(edge.From.X, edge.From.Y, edge.To.X, edge.To.Y))]);
        return (x, y) => outline(x, y) || edges.Count(edge => y >= edge.From.Y && y < edge.To.Y && Cross(edge.From, edge.To, x, y) < 0) % 2 == 1;
    }

    /// <summary>A line of any width. A thick one is a rectangle from end to end, with the odd pixel above or to the left.</summary>
    public static Func<int, int, bool> Stroke((long X, long Y) from, (long X, long Y) to, long width)
    {
        var (dx, dy) = (to.X - from.X, to.Y - from.Y);
        if (width == 1 || from == to)
        {
            return width == 1 ? Line(from.X, from.Y, to.X, to.Y) : Joint(from, width);
        }

        int downOrRight = Math.Abs(dx) < Math.Abs(dy) ? -Math.Sign(dy) : Math.Sign(dx);
        Int128 thickness = LengthTimes(from, to, width);
        return (x, y) =>
        {
            Int128 along = ((Int128)dx * (x - from.X)) + ((Int128)dy * (y - from.Y));
            Int128 across = 2 * downOrRight * Cross(from, to, x, y);
            return along >= 0 && along <= ((Int128)dx * dx) + ((Int128)dy * dy) && across >= -thickness && (across < thickness || (across == thickness && Math.Abs(dx) == Math.Abs(dy)));
        };
    }

    public static Func<int, int, bool> Polyline((long X, long Y)[] points, long width) => points.Length switch
    {
        0 => (_, _) => false,
        1 => Joint(points[0], width),
        _ => Union([.. points.Zip(points[1..], (from, to) => Stroke(from, to, width)), .. points[(points[0] == points[^1] ? 0 : 1)..^1].Select(point => Joint(point, width))]),
    };

    /// <summary>What a filled triangle has within half a pixel less than the width of one of its edges.</summary>
    public static Func<int, int, bool> TriangleOutline((long X, long Y)[] corners, long width)
    {
        if (width == 1)
        {
            return Polyline([.. corners, corners[0]], 1);
        }

        Func<int, int, bool> filled = Polygon(corners);
        int inwards = Int128.Sign(Cross(corners[0], corners[1], corners[2].X, corners[2].Y));
        var edges = corners.Select((from, i) => (From: from, To: corners[(i + 1) % 3], Depth: LengthTimes(from, corners[(i + 1) % 3], (2 * width) - 1))).ToArray();
        return (x, y) => filled(x, y) && edges.Any(edge => 2 * inwards * Cross(edge.From, edge.To, x, y) <= edge.Depth);
    }

    /// <summary>The pixels whose angle lies within the sweep, and the centre.</summary>
    public static Func<int, int, bool> Sector(long x, long y, long start, long sweep) => (px, py) =>
    {
        const double Slack = 1e-11;
        double past = ((Math.Atan2(py - y, px - x) * 180 / Math.PI) - (Math.Min(start, start + sweep) % 360) + 720 + Slack) % 360;
        return sweep != 0 && ((px == x && py == y) || past <= Math.Abs(sweep) + (2 * Slack));
    };

    public static Func<int, int, bool> Union(params Func<int, int, bool>[] shapes) => (x, y) => Array.Exists(shapes, shape => shape(x, y));

    /// <summary>A shape's outline, and all that lies outside the shape made smaller by the width.</summary>
    public static Func<int, int, bool> Outline(Func<long, Func<int, int, bool>> smallerBy, long width)
    {
        var (shape, thin, hole) = (smallerBy(0), Outline(smallerBy(0)), smallerBy(width));
        return width == 1 ? thin : (x, y) => thin(x, y) || (shape(x, y) && !hole(x, y));
    }

    public static Func<int, int, bool> Ellipse(long x, long y, long radiusX, long radiusY) =>
        (px, py) => InEllipse(px - x, py - y, radiusX, radiusY);

    public static Func<int, int, bool> RoundedBox(long x, long y, long width, long height, long radius, long inset = 0)
    {
        radius = Math.Max(0, Math.Min(radius, (Math.Min(width, height) - 1) / 2) - inset);
        (x, y, width, height) = (x + inset, y + inset, width - (2 * inset), height - (2 * inset));
        return (px, py) => width > 0 && height > 0
            && InEllipse(px - Math.Clamp(px, x + radius, x + width - 1 - radius), py - Math.Clamp(py, y + radius, y + height - 1 - radius), radius, radius);
    }

    /// <summary>The pixels of a shape that have a neighbour outside it.</summary>
    public static Func<int, int, bool> Outline(Func<int, int, bool> inside) =>
        (x, y) => inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));

    private static Func<int, int, bool> Joint((long X, long Y) point, long width) => RoundedBox(point.X - (width / 2), point.Y - (width / 2), width, width, width);

    private static Int128 Cross((long X, long Y) from, (long X, long Y) to, long x, long y) => ((Int128)(to.X - from.X) * (y - from.Y)) - ((Int128)(to.Y - from.Y) * (x - from.X));

    /// <summary>Rounded down.</summary>
    private static Int128 LengthTimes((long X, long Y) from, (long X, long Y) to, long factor)
    {
        BigInteger square = (BigInteger.Pow(to.X - from.X, 2) + BigInteger.Pow(to.Y - from.Y, 2)) * factor * factor;
        return (Int128)Enumerable.Range(0, 70).Reverse().Aggregate(BigInteger.Zero, (root, bit) => BigInteger.Pow(root + (BigInteger.One << bit), 2) <= square ? root + (BigInteger.One << bit) : root);
    }

    private static long Nearest(long step, long rise, long run) => (long)(((2 * (Int128)step * rise) + run) / (2 * (Int128)run));

    private static bool InEllipse(long dx, long dy, long radiusX, long radiusY)
    {
        if (Math.Abs(dx) > radiusX || Math.Abs(dy) > radiusY || (radiusX, radiusY, Math.Abs(dx), Math.Abs(dy)) == (1, 1, 1, 1))
        {
            return false;
        }

        var (a, b) = ((UInt128)((2 * radiusX) + 1), (UInt128)((2 * radiusY) + 1));
        var (u, v) = ((UInt128)(2 * Math.Abs(dx)) * b, (UInt128)(2 * Math.Abs(dy)) * a);
        return u * u <= (a * b * a * b) - (v * v);
    }
}
