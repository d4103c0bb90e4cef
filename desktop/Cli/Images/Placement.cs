using System;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>Where a picture lies in the bitmap that is made of it.</summary>
/// <param name="Box">The bitmap's size.</param>
/// <param name="Whole">The whole picture, which may reach outside the bitmap.</param>
internal sealed record Placement(SKSizeI Box, SKRectI Whole)
{
    /// <summary>The part of the bitmap that the picture covers. The rest is padding.</summary>
    public SKRectI Visible => SKRectI.Intersect(Whole, SKRectI.Create(Box));

    public static Placement Of(double aspectRatio, SKSizeI box, Fit fit)
    {
        SKSizeI asWide = ByWidth(aspectRatio, box.Width);
        SKSizeI asTall = ByHeight(aspectRatio, box.Height);
        bool isWiderThanBox = aspectRatio * box.Height > box.Width;
        SKSizeI size = fit == Fit.Stretch || asWide == box || asTall == box ? box : isWiderThanBox == (fit == Fit.Contain) ? asWide : asTall;
        return new Placement(box, SKRectI.Create((box.Width - size.Width) / 2, (box.Height - size.Height) / 2, size.Width, size.Height));
    }

    public static SKSizeI ByWidth(double aspectRatio, int width) => new(width, WholePixels(width / aspectRatio));

    public static SKSizeI ByHeight(double aspectRatio, int height) => new(WholePixels(height * aspectRatio), height);

    public Placement Magnified(int times) => new(
        new SKSizeI(Box.Width * times, Box.Height * times),
        new SKRectI(Whole.Left * times, Whole.Top * times, Whole.Right * times, Whole.Bottom * times));

    /// <summary>Surrounds the visible part with padding.</summary>
    public Picture Pad(Picture visiblePart, int color)
    {
        SKRectI visible = Visible;
        return Picture.From(Box.Width, Box.Height, (x, y) => visible.Contains(x, y) ? visiblePart[x - visible.Left, y - visible.Top] : color);
    }

    // The upper bound is far above any bitmap, and leaves room to magnify.
    private static int WholePixels(double length) => (int)Math.Clamp(Math.Round(length), 1, 1 << 24);
}
