using System.Text;

namespace NfSsd13xx.Cli.Tests;

/// <summary>Builds a TrueType font of rectangles that fall on whole pixels at size 8.</summary>
internal static class TinyTrueType
{
    private const int Pixel = 128;
    private const int GlyphLength = 36;

    /// <summary>The missing glyph, then "a", then a "b" that overhangs its advance on both sides and goes below the baseline.</summary>
    private static readonly (int Advance, int Left, int Bottom, int Right, int Top)[] Glyphs = [(4, 0, 0, 1, 1), (4, 1, 0, 3, 3), (2, -1, -1, 3, 1)];

    public static byte[] Build()
    {
        (string Tag, byte[] Data)[] tables =
        [
            ("OS/2", [.. Words(1, 512, 400, 5), .. new byte[54], .. Words(0x40, 'a', 'b', 768, -256, 0, 768, 256, 0, 1, 0, 0)]),
            ("cmap", Words(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, 'b', 0xFFFF, 0, 'a', 0xFFFF, 1 - 'a', 1, 0, 0)),
            ("glyf", [.. Glyphs.SelectMany(box => Rectangle(box.Left * Pixel, box.Bottom * Pixel, box.Right * Pixel, box.Top * Pixel))]),
            ("head", Words(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, 8 * Pixel, 0, 0, 0, 0, 0, 0, 0, 0, -Pixel, -Pixel, 3 * Pixel, 3 * Pixel, 0, 4, 2, 0, 0)),
            ("hhea", Words(1, 0, 768, -256, 0, 512, -Pixel, -Pixel, 384, 1, 0, 0, 0, 0, 0, 0, 0, Glyphs.Length)),
            ("hmtx", [.. Glyphs.SelectMany(box => Words(box.Advance * Pixel, box.Left * Pixel))]),
            ("loca", Words([.. Enumerable.Range(0, Glyphs.Length + 1).Select(index => index * GlyphLength / 2)])),
            ("maxp", Words(1, 0, Glyphs.Length, 4, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0)),
            ("name", Names("© Tiny's maker", "Tiny", "Regular", "Tiny 1", "Tiny", "Version 1.0", "Tiny")),
            ("post", [.. Words(3), .. new byte[30]]),
        ];
        List<byte> directory = [.. Words(1, 0, tables.Length, 128, 3, 32)];
        List<byte> body = [];
        foreach ((string tag, byte[] data) in tables)
        {
            directory.AddRange([.. Encoding.ASCII.GetBytes(tag), .. Words(0, 0, 0, 12 + (tables.Length * 16) + body.Count, 0, data.Length)]);
            body.AddRange([.. data, .. new byte[-data.Length & 3]]);
        }

        return [.. directory, .. body];
    }

    private static byte[] Rectangle(int left, int bottom, int right, int top) =>
        Words(1, left, bottom, right, top, 3, 0, 0x0101, 0x0101, left, 0, right - left, 0, bottom, top - bottom, 0, bottom - top, 0);

    private static byte[] Names(params string[] names) =>
    [
        .. Words(0, names.Length, 6 + (names.Length * 12)),
        .. names.SelectMany((name, id) => Words(3, 1, 0x409, id, name.Length * 2, names.Take(id).Sum(earlier => earlier.Length * 2))),
        .. Encoding.BigEndianUnicode.GetBytes(string.Concat(names)),
    ];

    private static byte[] Words(params int[] values) => [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];
}
