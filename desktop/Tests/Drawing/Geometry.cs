using System;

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

    public static Func<int, int, bool> Ellipse(long x, long y, long radiusX, long radiusY) =>
        (px, py) => InEllipse(px - x, py - y, radiusX, radiusY);

    public static Func<int, int, bool> RoundedBox(long x, long y, long width, long height, long radius)
    {
        radius = Math.Max(0, Math.Min(radius, (Math.Min(width, height) - 1) / 2));
        return (px, py) => width > 0 && height > 0
            && InEllipse(px - Math.Clamp(px, x + radius, x + width - 1 - radius), py - Math.Clamp(py, y + radius, y + height - 1 - radius), radius, radius);
    }

    /// <summary>The pixels of a shape that have a neighbour outside it.</summary>
    public static Func<int, int, bool> Outline(Func<int, int, bool> inside) =>
        (x, y) => inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));

    private static long Nearest(long step, long rise, long run) => (long)(((2 * (Int128)step * rise) + run) / (2 * (Int128)run));

    private static bool InEllipse(long dx, long dy, long radiusX, long radiusY)
    {
        if (Math.Abs(dx) > radiusX || Math.Abs(dy) > radiusY)
        {
            return false;
        }

        var (a, b) = ((UInt128)((2 * radiusX) + 1), (UInt128)((2 * radiusY) + 1));
        var (u, v) = ((UInt128)(2 * Math.Abs(dx)) * b, (UInt128)(2 * Math.Abs(dy)) * a);
        return u * u <= (a * b * a * b) - (v * v);
    }
}
