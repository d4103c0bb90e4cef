using System;
using System.Linq;
using SkiaSharp;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Draws a TrueType or OpenType font in 1-bit pixels.</summary>
internal sealed class OutlineFont : IDisposable
{
    private const int MaxGlyphSide = 1024;

    private readonly SKTypeface _typeface;
    private readonly SKFont _font;

    /// <summary>Opens the font at a size in pixels to the em.</summary>
    public OutlineFont(byte[] file, int size)
    {
        using SKData data = SKData.CreateCopy(file);
        _typeface = (FontTables.AreWhole(file) ? SKTypeface.FromData(data) : null)
            ?? throw new ToolException("this TrueType or OpenType font is damaged or has been cut short.");
        _font = new SKFont(_typeface, size) { Edging = SKFontEdging.Alias, Hinting = SKFontHinting.Full, Subpixel = false, EmbeddedBitmaps = true };
    }

    /// <summary>The font's own line spacing is made for paper, and wastes a small panel's rows; so the ink alone sets the height.</summary>
    public SourceFont ToSourceFont()
    {
        int[] codes = [.. Enumerable.Range(0, 0x10000).Where(code => !char.IsSurrogate((char)code))];
        var glyphs = codes.Zip(_font.GetGlyphs(codes)).Where(pair => pair.Second != 0).ToDictionary(pair => (char)pair.First, pair => pair.Second);
        return new SourceFont(glyphs.Keys.ToHashSet(), character => Draw(glyphs[character]), 0, 0, FontTables.Credits(_typeface));
    }

    public void Dispose()
    {
        _font.Dispose();
        _typeface.Dispose();
    }

    private Glyph Draw(ushort glyph)
    {
        float advance = _font.MeasureText([glyph], out SKRect bounds);
        SKRectI box = SKRectI.Ceiling(SKRect.Inflate(bounds, 2, 2), outwards: true);
        if (box.Width > MaxGlyphSide || box.Height > MaxGlyphSide)
        {
            throw new ToolException($"a glyph is {box.Width}x{box.Height} pixels. Choose a smaller --size.");
        }

        using var bitmap = new SKBitmap(box.Width, box.Height, SKColorType.Alpha8, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint();
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([glyph], _font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        canvas.DrawText(blob, -box.Left, -box.Top, paint);

        byte[] coverage = bitmap.Bytes;
        int stride = bitmap.RowBytes;
        return new Glyph((int)Math.Round(advance), box.Left, -box.Top, box.Width, box.Height, (x, y) => coverage[(y * stride) + x] >= 128).Trim();
    }
}
