using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Reads a picture from C source: XBM, or an array as image2cpp writes it. A set bit is a lit pixel.</summary>
internal static class CArrayReader
{
    private const string XbmSuffix = "_bits";

    // How much less disorder the vertical reading must show to be preferred to image2cpp's default. Small icons seldom show enough.
    private const double ClearShare = 0.9;
    private const int ClearMarginInBits = 12;

    /// <summary>Returns null if the text holds no array of numbers.</summary>
    public static RasterImage? Read(string text, ArraySettings settings, TextWriter notes)
    {
        var source = new CSource(text);
        if (source.Arrays.Count == 0)
        {
            return null;
        }

        CArray array = Choose(source, settings.Name, notes);
        (int width, int height) = settings.Size ?? StatedSize(source, array)
            ?? throw new ToolException("the file does not give the picture's size. Add --array-size, such as 128x64.");
        Bitmaps.CheckSize(width, height);
        if (array.Size is null && array.Identifier.EndsWith(XbmSuffix, StringComparison.Ordinal) && settings.DrawMode is null)
        {
            return ReadXbm(array, width, height);
        }

        DrawMode[] modes = settings.DrawMode is { } chosen ? [chosen] : Enum.GetValues<DrawMode>();
        BitLayout[] layouts = [.. modes.Select(mode => new BitLayout(mode, settings.SwapBits, width, height))];
        if (array.BytesPerValue == 1 && layouts.Where(layout => layout.Length == array.Values.Count).ToArray() is [_, ..] fitting)
        {
            return Draw(array.Values, settings.DrawMode is not null ? fitting[0] : Likeliest(fitting, array.Values, notes), width);
        }

        return (settings is { DrawMode: null, SwapBits: false } ? ReadColor(array, width, height) : null) ?? throw new ToolException(
            $"the array has {array.Values.Count} numbers of {array.BytesPerValue * 8} bits, but {width}x{height} takes "
            + string.Concat(layouts.Select(layout => $"{layout.Length} bytes with {layout.Options}, "))
            + $"or {width * height} numbers in RGB565 or RGB888, with neither --draw-mode nor --swap-bits. Check its size, or convert the picture that it was made from.");
    }

    private static CArray Choose(CSource source, string? name, TextWriter notes)
    {
        string names = PlainText.Excerpt(string.Join(", ", source.Arrays.Select(array => array.Name)), 200);
        if (name is not null)
        {
            return source.Arrays.FirstOrDefault(array => array.Label == name || array.Identifier == name)
                ?? throw new ToolException($"there is no array '{name}'. The file has: {names}.");
        }

        CArray first = source.Arrays.FirstOrDefault(array => array.Size is not null) ?? source.Arrays[0];
        if (source.Arrays.Count > 1)
        {
            notes.WriteLine($"note: took '{PlainText.Excerpt(first.Name)}' of {source.Arrays.Count} arrays. --array chooses among: {names}.");
        }

        return first;
    }

    /// <summary>The size in image2cpp's comment, or else in constants named after the array: logo_width and logo_height for logo_bits or logo_bmp.</summary>
    private static (int Width, int Height)? StatedSize(CSource source, CArray array)
    {
        (int, int)? Defined(string stem) =>
            source.Constants.TryGetValue(stem + "_width", out int width) && source.Constants.TryGetValue(stem + "_height", out int height) ? (width, height) : null;

        return array.Size ?? Defined(array.Identifier) ?? Defined(array.Identifier[..Math.Max(0, array.Identifier.LastIndexOf('_'))]);
    }

    private static RasterImage ReadXbm(CArray array, int width, int height)
    {
        // The X10 form has 16-bit words, low byte on the left, and pads its rows to them.
        bool hasWords = array.BytesPerValue == 2;
        List<uint> bytes = hasWords ? [.. array.Values.SelectMany(word => new[] { word & 0xFF, word >> 8 })] : array.Values;
        var layout = new BitLayout(DrawMode.Horizontal, SwapBits: true, hasWords ? (width + 15) / 16 * 16 : width, height);
        return array.BytesPerValue <= 2 && bytes.Count == layout.Length
            ? Draw(bytes, layout, width)
            : throw new ToolException($"an XBM picture of {width}x{height} takes {layout.Length} bytes, but the array has {array.Values.Count * array.BytesPerValue}.");
    }

    /// <summary>Chooses among the draw modes that fit, of which the first is image2cpp's default.</summary>
    private static BitLayout Likeliest(BitLayout[] layouts, List<uint> bytes, TextWriter notes)
    {
        BitLayout best = layouts.MinBy(layout => layout == layouts[0] ? (layout.Disorder(bytes) * ClearShare) - ClearMarginInBits : layout.Disorder(bytes))!;
        notes.WriteLine($"note: read the array as {best.Options}, which the file does not state. If --preview looks scrambled, try the other mode or --swap-bits.");
        return best;
    }

    private static RasterImage Draw(List<uint> bytes, BitLayout layout, int width) => RasterImage.From(width, layout.Height, (x, y) => layout.Bit(bytes, x, y) * 0xFFFFFF);

    /// <summary>Reads a number for each pixel, or the same numbers as bytes, high first. Returns null if the count fits neither.</summary>
    private static RasterImage? ReadColor(CArray array, int width, int height)
    {
        (int valuesPerPixel, int spare) = Math.DivRem(array.Values.Count, width * height);
        int bytesPerPixel = valuesPerPixel * array.BytesPerValue;
        if (spare != 0 || bytesPerPixel is < 2 or > 4 || Math.Min(valuesPerPixel, array.BytesPerValue) > 1)
        {
            return null;
        }

        return RasterImage.From(width, height, (x, y) =>
        {
            int value = (int)array.Values.GetRange(((y * width) + x) * valuesPerPixel, valuesPerPixel).Aggregate((high, low) => (high << 8) | low);
            return bytesPerPixel == 2 ? (Widen(value >> 11, 5) << 16) | (Widen((value >> 5) & 0x3F, 6) << 8) | Widen(value & 0x1F, 5) : value & 0xFFFFFF;
        });
    }

    private static int Widen(int level, int bits) => (level << (8 - bits)) | (level >> ((2 * bits) - 8));
}
