using System;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>What a panel's glass makes of a colour, and of the dim command.</summary>
internal sealed record Palette(Func<int, int> Show, Func<int, int, int, int> Dim)
{
    public static Palette Rgb565 { get; } = Parts(5, 6, 5, color => color);

    public static Palette Of(Display display, ColorDepth depth) => (display, depth) switch
    {
        (MonoDisplay, _) => new(color => Luma(color) >= 64 ? 0xFFFFFF : 0, (x, y, color) => (x + y) % 2 == 0 ? color : 0),
        (GrayDisplay, _) => new(color => Luma(color) / 16 * 0x111111, (_, _, color) => DimPart(color & 0xFF, 4) * 0x010101),
        (_, ColorDepth.Rgb666) => Parts(6, 6, 6, color => color),
        (Ssd1331, ColorDepth.Rgb332) => Parts(5, 6, 5, color => Widen332(color, (part, bits) => part >= 128 ? part | (0xFF >> bits) : part)),
        (_, ColorDepth.Rgb332) => Parts(5, 6, 5, color => Widen332(color, (part, bits) => part >= 128 ? part | (0x80 >> bits) : part)),
        _ => Rgb565,
    };

    /// <summary>A frame buffer has only the bits that it sends, where a chip's RAM may have more.</summary>
    public Palette InFrame() => this with { Dim = (x, y, color) => Show(Dim(x, y, color)) };

    private static Palette Parts(int red, int green, int blue, Func<int, int> narrow) => new(
        color => Map(narrow(color), red, green, blue, Keep),
        (_, _, color) => Map(color, red, green, blue, DimPart));

    private static int Map(int color, int red, int green, int blue, Func<int, int, int> map) =>
        (map(color >> 16, red) << 16) | (map((color >> 8) & 0xFF, green) << 8) | map(color & 0xFF, blue);

    private static int Widen332(int color, Func<int, int, int> widen) => Map(color & 0xE0E0C0, 3, 3, 2, widen);

    private static int Keep(int part, int bits) => (part & (0xFF00 >> bits)) | (part >> bits);

    private static int DimPart(int part, int bits) => part < 64 ? part : Keep(part / 4, bits);

    private static int Luma(int color) => (((color >> 16) * 77) + (((color >> 8) & 0xFF) * 150) + ((color & 0xFF) * 29)) / 256;
}
