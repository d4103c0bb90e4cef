using System;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>A picture as its file has it, which can be drawn at any size.</summary>
internal abstract class SourceImage : IDisposable
{
    public abstract int Width { get; }

    public abstract int Height { get; }

    /// <summary>The width over the height.</summary>
    public double AspectRatio => (double)Width / Height;

    public abstract ColorSurvey Colors { get; }

    /// <summary>Whether it has detail finer than the pixels of a copy of this size.</summary>
    public abstract bool IsFinerThan(SKSizeI size);

    /// <summary>Draws the part that a placement shows on a background. With <paramref name="asShape"/>, it draws only its shape, in white.</summary>
    public Picture Render(Placement placement, int background, bool asShape)
    {
        SKRectI visible = placement.Visible;
        using SKBitmap target = Bitmaps.Create(visible.Width, visible.Height);
        using (var canvas = new SKCanvas(target))
        {
            canvas.Clear(asShape ? SKColors.Transparent : new SKColor((uint)background).WithAlpha(255));
            canvas.Translate(placement.Whole.Left - visible.Left, placement.Whole.Top - visible.Top);
            canvas.Scale(placement.Whole.Width, placement.Whole.Height);
            DrawInUnitSquare(canvas, placement.Whole.Size);
        }

        // An icon that is half transparent all over is no less a shape.
        int Coverage(uint pixel) => Math.Min(255, (int)(pixel >> 24) * 255 / Colors.HighestAlpha);

        uint[] pixels = target.Argb().ToArray();
        return Picture.From(visible.Width, visible.Height, (x, y) =>
        {
            uint pixel = pixels[(y * visible.Width) + x];
            return asShape ? Coverage(pixel) * 0x010101 : (int)(pixel & 0xFFFFFF);
        });
    }

    public abstract void Dispose();

    /// <summary>Draws it into the square from (0, 0) to (1, 1), which covers <paramref name="size"/> pixels.</summary>
    protected abstract void DrawInUnitSquare(SKCanvas canvas, SKSizeI size);
}
