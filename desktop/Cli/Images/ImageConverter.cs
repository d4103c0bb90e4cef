using System;
using System.IO;
using System.Linq;
using NfSsd13xx.Cli.Source;
using SkiaSharp;

namespace NfSsd13xx.Cli.Images;

/// <summary>Makes a bitmap of a picture, and chooses whatever the user left open.</summary>
internal sealed class ImageConverter(SourceImage image, ImageSettings settings, TextWriter notes)
{
    public const int DefaultThreshold = 128;

    private const int PanelSide = 128;

    private ColorSurvey Colors => image.Colors;

    private int Background => settings.Background ?? 0;

    private int Threshold => settings.Threshold ?? DefaultThreshold;

    public Asset Convert()
    {
        ImageFormat format = settings.Format ?? ChooseFormat();
        bool asShape = IsShape(format);
        if (asShape && Colors.HighestLuminance < 255)
        {
            notes.WriteLine("note: took the shape on transparency as white on black. --background keeps its colour.");
        }
        else if (settings.Format is null && format == ImageFormat.Rgb565 && Colors.IsOneColor && settings.Background is null)
        {
            notes.WriteLine("note: kept the icon's one colour. --format mono gives its shape, to draw in any colour and on any panel.");
        }

        var placement = Placement.Of(image.AspectRatio, ChooseSize(format), settings.Fit);
        Picture drawn = (format == ImageFormat.Mono ? KeepStrokes(placement, asShape) : null) ?? image.Render(placement, Background, asShape);
        Picture picture = placement.Pad(settings.Invert ? Picture.From(drawn.Width, drawn.Height, (x, y) => drawn[x, y] ^ 0xFFFFFF) : drawn, Background);
        Picture result = format == ImageFormat.Mono ? Quantizer.ToMono(picture, Threshold, settings.Dither) : Quantizer.ToRgb565(picture, settings.Dither);
        if (IsPlain(result) && (!IsPlain(picture) || Colors.IsOnTransparency))
        {
            notes.WriteLine("warning: every pixel came out the same. Try --threshold, --dither or --background.");
        }

        return BitmapEncoder.Encode(format, result);
    }

    private static bool IsPlain(Picture picture) => picture.Pixels.All(pixel => pixel == picture[0, 0]);

    private ImageFormat ChooseFormat()
    {
        bool isTwoTone = (Colors.IsDarkIcon && settings.Background is null) || (Colors.IsBlackAndWhite && Background is (int)Color.Black or (int)Color.White);
        return isTwoTone || settings.Threshold is not null ? ImageFormat.Mono : ImageFormat.Rgb565;
    }

    /// <summary>Whether to light the picture by its alpha, because its colours either say nothing or would vanish.</summary>
    private bool IsShape(ImageFormat format)
    {
        bool wouldBeUnlit = !settings.Dither && Colors.HighestLuminance < Threshold;
        return settings.Background is null && Colors.IsOnTransparency
            && (Colors.IsDarkIcon || (format == ImageFormat.Mono && (Colors.IsOneColor || wouldBeUnlit)));
    }

    /// <summary>Returns null unless line art is being shrunk and the user has not said how to round it.</summary>
    private Picture? KeepStrokes(Placement placement, bool asShape)
    {
        int magnification = StrokeKeeper.Magnification(placement.Visible.Size);
        if (settings.Dither || settings.Threshold is not null || !(asShape || Colors.IsLineArt) || !image.IsFinerThan(placement.Whole.Size) || magnification == 1)
        {
            return null;
        }

        Picture fine = image.Render(placement.Magnified(magnification), Background, asShape);
        bool inkIsLight = asShape || fine.Pixels.Average(Quantizer.Luminance) < DefaultThreshold;
        return StrokeKeeper.Shrink(fine, magnification, inkIsLight);
    }

    private SKSizeI ChooseSize(ImageFormat format)
    {
        SKSizeI size = (settings.Width, settings.Height) switch
        {
            (int across, int down) => new SKSizeI(across, down),
            (int across, null) => Placement.ByWidth(image.AspectRatio, across),
            (null, int down) => Placement.ByHeight(image.AspectRatio, down),
            _ => new SKSizeI(image.Width, image.Height),
        };
        (int width, int height) = (size.Width, size.Height);
        long length = BitmapEncoder.Length(format, width, height);
        if (length <= Asset.MaxLength && Math.Max(width, height) <= short.MaxValue)
        {
            return size;
        }

        if (settings.Width is not null || settings.Height is not null)
        {
            throw length > Asset.MaxLength
                ? Asset.TooLarge($"a bitmap of {width}x{height}", length, "Choose a smaller --width or --height.")
                : new ToolException($"a bitmap of {width}x{height} is over the limit of {short.MaxValue:N0} pixels a side.");
        }

        notes.WriteLine($"note: {width}x{height} is too large for an assembly, so it was shrunk to fit {PanelSide}x{PanelSide}. Choose a size with --width or --height.");
        return width > height ? Placement.ByWidth(image.AspectRatio, PanelSide) : Placement.ByHeight(image.AspectRatio, PanelSide);
    }
}
