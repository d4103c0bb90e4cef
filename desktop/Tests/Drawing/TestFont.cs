using System;
using System.Collections.Generic;
using System.Linq;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>A font of random glyphs, kept both as plain pixels and encoded as docs/formats.md says.</summary>
internal sealed class TestFont
{
    private readonly (int First, int Count)[] _ranges;
    private readonly Dictionary<int, bool[,]> _glyphs = [];
    private readonly bool[,] _replacement;

    /// <summary>A fixed width of 0 makes it proportional. Only a font of odd height has an ellipsis, and only one of even height a blank space.</summary>
    public TestFont(int fixedWidth, int height, int widest = 11)
    {
        _ranges = [(' ', 95), ('ä', 3), (height % 2 == 1 ? '…' : '€', 1), ('中', 1)];
        var random = new Random(fixedWidth + (height * 100));
        bool[,] NewGlyph() => RandomPixels(random, fixedWidth == 0 ? random.Next(3, widest + 1) : fixedWidth, height);
        foreach (int character in _ranges.SelectMany(range => Enumerable.Range(range.First, range.Count)))
        {
            _glyphs[character] = NewGlyph();
        }

        _glyphs[' '] = height % 2 == 0 ? new bool[_glyphs[' '].GetLength(0), height] : _glyphs[' '];
        _replacement = NewGlyph();
        Height = height;
        Font = new Font(Encode([.. _glyphs.Values, _replacement], fixedWidth));
    }

    public Font Font { get; }

    public int Height { get; }

    public string Ellipsis => _glyphs.ContainsKey('…') ? "…" : "...";

    public static bool[,] RandomPixels(Random random, int width, int height)
    {
        bool[,] pixels = new bool[width, height];
        for (int i = 0; i < width * height; i++)
        {
            pixels[i % width, i / width] = random.Next(3) == 0;
        }

        return pixels;
    }

    /// <summary>Pictures side by side, in page order. The bits below the last row are set, since they must be ignored.</summary>
    public static byte[] ToPages(params bool[][,] pictures) =>
    [
        .. from page in Enumerable.Range(0, (pictures[0].GetLength(1) + 7) / 8)
           from picture in pictures
           from x in Enumerable.Range(0, picture.GetLength(0))
           select (byte)Enumerable.Range(0, 8).Sum(bit => (page * 8) + bit >= picture.GetLength(1) || picture[x, (page * 8) + bit] ? 1 << bit : 0),
    ];

    /// <summary>The glyphs that a line without line feeds should show.</summary>
    public bool[][,] GlyphsOf(string line) =>
        [.. line.Replace('\t', ' ').EnumerateRunes().Where(rune => rune.Value != '\r').Select(rune => _glyphs.GetValueOrDefault(rune.Value, _replacement))];

    public int WidthOf(string line) => GlyphsOf(line).Sum(glyph => glyph.GetLength(0));

    private byte[] Encode(bool[][,] glyphs, int fixedWidth)
    {
        List<byte> bytes = [(byte)'F', 1, (byte)Height, (byte)Height, (byte)fixedWidth, 0];
        void Words(params int[] words) => bytes.AddRange(words.SelectMany(word => new[] { (byte)word, (byte)(word >> 8) }));
        int ColumnOf(int glyph) => glyphs.Take(glyph).Sum(pixels => pixels.GetLength(0));
        Words(_ranges.Length, glyphs.Length, glyphs.Length - 1, ColumnOf(glyphs.Length));
        for (int i = 0; i < _ranges.Length; i++)
        {
            Words(_ranges[i].First, _ranges[i].Count, _ranges.Take(i).Sum(range => range.Count));
        }

        if (fixedWidth == 0)
        {
            Words([.. Enumerable.Range(0, glyphs.Length + 1).Select(ColumnOf)]);
        }

        return [.. bytes, .. ToPages(glyphs)];
    }
}
