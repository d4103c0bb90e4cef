using System;
using System.Linq;
using static NfSsd13xx.Tests.Drawing.Geometry;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>Makes each drawing call both on a canvas and on the reference picture.</summary>
internal sealed class TwinCanvas(Surface surface, Canvas canvas, Palette palette, Func<int, int, int> shownAt)
{
    private Step _lastStep;

    public ReferencePicture Reference { get; private set; } = new(surface.Width, surface.Height, palette);

    private bool ChipDrawsLines => surface is AcceleratedDisplay && !canvas.CanRead && canvas.LineWidth == 1;

    private bool IsDrawnBySsd1338 => surface is Ssd1338 && !canvas.CanRead;

    public void StartAgain() => Reference = new ReferencePicture(surface.Width, surface.Height, palette);

    public void AssertSame(Func<int, int, bool> excused = null)
    {
        canvas.Flush();
        for (int y = 0; y < Reference.Height; y++)
        {
            for (int x = 0; x < Reference.Width; x++)
            {
                int shown = shownAt(x, y);
                if (shown != Reference[x, y] && excused?.Invoke(x, y) != true)
                {
                    Assert.Fail($"({x}, {y}) shows {shown:X6} and should show {Reference[x, y]:X6} after {_lastStep}");
                }

                if (canvas.CanRead && palette.Show((int)canvas.GetPixel(x, y)) != shown)
                {
                    Assert.Fail($"({x}, {y}) shows {shown:X6} and reads as {(int)canvas.GetPixel(x, y):X6}");
                }

                Reference[x, y] = shown;
            }
        }
    }

    public void Draw(Step step)
    {
        _lastStep = step;
        var (x, y, a, b, c, d) = (step.N[0], step.N[1], step.N[2], step.N[3], step.N[4], step.N[5]);
        var (color, background) = (Usable(step.Color), Usable(step.Background));
        int width = canvas.LineWidth = step.LineWidth;
        Func<int, int, bool> FilledIf(bool filled, Func<long, Func<int, int, bool>> smallerBy) => filled ? smallerBy(0) : Outline(smallerBy, width);
        switch (step.Kind)
        {
            case Step.Call.Pixel:
                canvas.DrawPixel(x, y, color);
                Reference.Paint(Box(x, y, 1, 1), color);
                break;
            case Step.Call.Line:
                canvas.DrawLine(x, y, a, b, color);
                PaintAsChipMay(Stroke((x, y), (a, b), width), color, ChipDrawsLines);
                break;
            case Step.Call.Rectangle:
                (step.Flag ? canvas.FillRectangle : (Action<int, int, int, int, Color>)canvas.DrawRectangle)(x, y, a, b, color);
                Reference.Paint(FilledIf(step.Flag, inset => RoundedBox(x, y, a, b, 0, inset)), color);
                break;
            case Step.Call.RoundedRectangle:
                (step.Flag ? canvas.FillRoundedRectangle : (Action<int, int, int, int, int, Color>)canvas.DrawRoundedRectangle)(x, y, a, b, c, color);
                PaintAsChipMay(FilledIf(step.Flag, inset => RoundedBox(x, y, a, b, c, inset)), color, IsDrawnBySsd1338 && a == b);
                break;
            case Step.Call.Circle:
                (step.Flag ? canvas.FillCircle : (Action<int, int, int, Color>)canvas.DrawCircle)(x, y, a, color);
                PaintAsChipMay(FilledIf(step.Flag, inset => Ellipse(x, y, a - inset, a - inset)), color, IsDrawnBySsd1338);
                break;
            case Step.Call.Ellipse:
                (step.Flag ? canvas.FillEllipse : (Action<int, int, int, int, Color>)canvas.DrawEllipse)(x, y, a, b, color);
                PaintAsChipMay(FilledIf(step.Flag, inset => Ellipse(x, y, a - inset, b - inset)), color, IsDrawnBySsd1338 && a == b);
                break;
            case Step.Call.Triangle when step.Flag:
                canvas.FillTriangle(x, y, a, b, c, d, color);
                Reference.Paint(Triangle(x, y, a, b, c, d), color);
                break;
            case Step.Call.Triangle:
                canvas.DrawTriangle(x, y, a, b, c, d, color);
                PaintAsChipMay(TriangleOutline([(x, y), (a, b), (c, d)], width), color, ChipDrawsLines);
                break;
            case Step.Call.Arc:
                var (start, sweep) = step.Pick(0, (b, c), (b * 7, c * 5), (b * 7, c * -5), (b % 9 * 45, c % 9 * 45));
                (step.Flag ? canvas.FillPie : (Action<int, int, int, int, int, Color>)canvas.DrawArc)(x, y, a, start, sweep, color);
                var (circle, sector) = (FilledIf(step.Flag, inset => Ellipse(x, y, a - inset, a - inset)), Sector(x, y, start, sweep));
                Reference.Paint((px, py) => circle(px, py) && sector(px, py), color);
                break;
            case Step.Call.Polyline or Step.Call.Polygon:
                DrawPoints(step.Points(), step.Kind == Step.Call.Polygon, color);
                break;
            case Step.Call.Clear:
                canvas.Clear(color);
                Reference.Paint((_, _) => true, color);
                break;
            case Step.Call.Clip when step.Flag:
                canvas.ResetClip();
                Reference.Clip = (_, _) => true;
                break;
            case Step.Call.Clip:
                canvas.SetClip(x, y, a, b);
                Reference.Clip = Box(x, y, a, b);
                break;
            case Step.Call.MonoBitmap or Step.Call.ColorBitmap or Step.Call.Sprite:
                DrawBitmap(step, color, background);
                break;
            case Step.Call.Text or Step.Call.TextBox or Step.Call.Label or Step.Call.Number:
                new TwinText(canvas, Reference, step, color, background).Draw();
                break;
            default:
                ChangeRegion(step, background);
                break;
        }
    }

    private Color Usable(Color color) => color == Color.Invert && !canvas.CanRead ? Color.Teal : color;

    private void DrawPoints((long X, long Y)[] points, bool fill, Color color)
    {
        int[] numbers = [.. points.SelectMany(point => new[] { (int)point.X, (int)point.Y }), 7, 7];
        (fill ? canvas.FillPolygon : (Action<int[], int, Color>)canvas.DrawPolyline)(numbers, points.Length, color);
        PaintAsChipMay(fill ? Polygon(points) : Polyline(points, canvas.LineWidth), color, !fill && ChipDrawsLines);
    }

    /// <summary>The tolerance where a chip picks the pixels: any that differs lies within one pixel of the edge of the reference's shape.</summary>
    private void PaintAsChipMay(Func<int, int, bool> shape, Color color, bool chipMayPick)
    {
        Reference.Paint(shape, color);
        if (chipMayPick)
        {
            bool Near(int x, int y, Func<int, int, bool> test) => Enumerable.Range(0, 9).Any(i => test(x - 1 + (i % 3), y - 1 + (i / 3)));
            bool Drawn(int x, int y) => Box(0, 0, surface.Width, surface.Height)(x, y) && shownAt(x, y) == palette.Show((int)color);
            AssertSame((x, y) => Reference.Clip(x, y) && Near(x, y, Outline(shape)) && Near(x, y, Drawn));
        }
    }

    private void ChangeRegion(Step step, Color background)
    {
        var (x, y, width, height) = step.Kind == Step.Call.ScrollScreen ? (0, 0, int.MaxValue, int.MaxValue) : (step.N[0], step.N[1], step.N[2], step.N[3]);
        var (u, v) = (step.Kind == Step.Call.ScrollScreen ? 0 : step.N[4], step.N[5] * (step.Flag ? -1 : 1));
        Func<int, int, bool> area = Box(x, y, width, height);
        bool rolls = step.Kind == Step.Call.ScrollScreen && !canvas.CanRead && surface is ColorDisplay { Rotation: Rotation.None or Rotation.Clockwise180 }
            && Reference.Clip(0, 0) && Reference.Clip(surface.Width - 1, surface.Height - 1);
        if (!canvas.CanCopy && !rolls)
        {
            return;
        }

        switch (step.Kind)
        {
            case Step.Call.Copy:
                canvas.Copy(x, y, width, height, u, step.N[5], step.Flag);
                Reference.Copy(area, (long)u - x, (long)step.N[5] - y, step.Flag);
                break;
            case Step.Call.Move:
                canvas.Move(x, y, width, height, u, v, background);
                Reference.Move(area, (long)u - x, (long)v - y, background);
                break;
            case Step.Call.Dim:
                canvas.Dim(x, y, width, height);
                DimAsChipMay(area);
                break;
            default:
                // What a roll uncovers is whatever RAM held, so it needs a colour.
                background = rolls && background == Color.Transparent ? Color.Navy : background;
                canvas.Scroll(x, y, width, height, u, v, background);
                Reference.Within(area, () => Reference.Move(Reference.Clip, u, v, background));
                break;
        }
    }

    /// <summary>The SSD1338 leaves out a strip one pixel thick, which can only be at the area's edge. With 18-bit pixels, what it drew itself dims as 16-bit.</summary>
    private void DimAsChipMay(Func<int, int, bool> area)
    {
        Reference.Dim(area);
        if (IsDrawnBySsd1338)
        {
            Func<int, int, bool> glass = Box(0, 0, surface.Width, surface.Height);
            Func<int, int, bool> edge = Outline((x, y) => area(x, y) && glass(x, y) && Reference.Clip(x, y));
            AssertSame((x, y) => edge(x, y) || (area(x, y) && shownAt(x, y) == Palette.Rgb565.Show(Reference[x, y])));
        }
    }

    private void DrawBitmap(Step step, Color color, Color background)
    {
        var random = new Random(step.Choice);
        var (width, height) = step.Pick(0, (1, 1), (9, 21), (40, 16), (150, 140), (surface.Width, surface.Height));
        var (x, y) = step.Pick(1, (step.N[0], step.N[1]), (step.N[0], step.N[1]), (0, 0));
        var (left, top, across, down) = step.Flag ? (0, 0, width, height) : (step.N[2], step.N[3], step.N[4], step.N[5]);
        Func<long, long, Color> colorAt;
        if (step.Kind == Step.Call.MonoBitmap)
        {
            bool[,] pixels = TestFont.RandomPixels(random, width, height);
            canvas.DrawBitmap(x, y, new MonoBitmap(width, height, TestFont.ToPages(pixels)), left, top, across, down, color, background);
            colorAt = (column, row) => pixels[column, row] ? color : background;
        }
        else
        {
            int key = (int)step.Color & 0xFFFFFF;
            int[] pixels = [.. Enumerable.Range(0, width * height).Select(_ => Palette.Rgb565.Show(random.Next(3) == 0 ? key : random.Next(1 << 24)))];
            byte[] bytes = [.. pixels.SelectMany(rgb => new[] { (byte)(((rgb >> 16) & 0xF8) | ((rgb >> 13) & 7)), (byte)(((rgb >> 5) & 0xE0) | ((rgb >> 3) & 0x1F)) })];
            bool isSprite = step.Kind == Step.Call.Sprite;
            if (isSprite)
            {
                canvas.DrawSprite(x, y, new ColorBitmap(width, height, bytes), left, top, across, down, (Color)key);
            }
            else
            {
                canvas.DrawBitmap(x, y, new ColorBitmap(width, height, bytes), left, top, across, down);
            }

            colorAt = (column, row) => isSprite && pixels[(row * width) + column] == Palette.Rgb565.Show(key) ? Color.Transparent : (Color)pixels[(row * width) + column];
        }

        Reference.Paint((px, py) =>
        {
            var (column, row) = ((long)px - x + left, (long)py - y + top);
            return Box(x, y, across, down)(px, py) && column >= 0 && column < width && row >= 0 && row < height ? colorAt(column, row) : Color.Transparent;
        });
    }
}
