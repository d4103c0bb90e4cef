using System.Text;

namespace NfSsd13xx.Cli.Tests;

/// <summary>Makes BDF files, three rows above the baseline and one below.</summary>
internal static class Bdf
{
    public static string Letters { get; } = Font(
        Glyph('L', 4, 0, 0, "#..", "#..", "###"),
        Glyph('T', 4, 0, 0, "###", ".#.", ".#."),
        Glyph('i', 4, 1, 0, "#", "#"));

    public static byte[] Bytes(this string text) => Encoding.UTF8.GetBytes(text);

    public static string Font(params IEnumerable<string> glyphs) => $"""
        STARTFONT 2.1
        FONT test
        SIZE 4 75 75
        FONTBOUNDINGBOX 4 4 0 -1
        STARTPROPERTIES 5
        COPYRIGHT "© Made for a test"
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        FONT_ASCENT 3
        FONT_DESCENT 1
        ENDPROPERTIES
        CHARS {glyphs.Count()}
        {string.Concat(glyphs)}ENDFONT

        """;

    public static string Glyph(int code, int advance, int left, int bottom, params string[] rows) => $"""
        STARTCHAR c{code}
        ENCODING {code}
        DWIDTH {advance} 0
        BBX {rows[0].Length} {rows.Length} {left} {bottom}
        BITMAP
        {string.Join('\n', rows.Select(Hex))}
        ENDCHAR

        """;

    /// <summary>A font of filled squares.</summary>
    public static byte[] Squares(int first, int count, int side) =>
        Font([.. Enumerable.Range(first, count).Select(code => Glyph(code, side, 0, -1, [.. Enumerable.Repeat(new string('#', side), side)]))]).Bytes();

    private static string Hex(string row) =>
        Convert.ToHexString([.. row.Chunk(8).Select(bits => (byte)bits.Select((bit, index) => bit == '#' ? 0x80 >> index : 0).Sum())]);
}
