using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format. It keeps only pixels that the file holds, whatever sizes the file claims.</summary>
internal sealed class BdfReader
{
    private const int MaxExtent = 1024;

    private readonly BdfLines _lines;
    private readonly Dictionary<string, string> _properties = [];
    private int? _ascent;
    private int? _descent;
    private int? _advance;
    private Glyph? _bounds;

    private BdfReader(BdfLines lines) => _lines = lines;

    /// <summary>Returns the font, or null if the text is not BDF at all.</summary>
    public static SourceFont? Read(string text, TextWriter notes)
    {
        var lines = new BdfLines(new StringReader(text));
        return lines.TryNext() == "STARTFONT" ? new BdfReader(lines).ReadFont(notes) : null;
    }

    private SourceFont ReadFont(TextWriter notes)
    {
        while (_lines.Next() is not ("STARTCHAR" or "ENDFONT"))
        {
            ReadHeaderLine();
        }

        Func<int, char?> toUnicode = BdfCharset.Find(Property("CHARSET_REGISTRY"), Property("CHARSET_ENCODING"), notes);
        var glyphs = new Dictionary<char, Glyph>();
        for (; _lines.Keyword != "ENDFONT"; _lines.Next())
        {
            (int code, Glyph glyph) = ReadGlyph();
            if (toUnicode(code) is { } character)
            {
                glyphs.TryAdd(character, glyph);
            }
        }

        return new SourceFont(
            glyphs.Keys.ToHashSet(),
            character => glyphs[character].Trim(),
            Math.Max(0, _ascent ?? _bounds?.Top ?? 0),
            Math.Max(0, _descent ?? _bounds?.Depth ?? 0),
            [Property("FONT"), Property("COPYRIGHT"), Property("NOTICE")]);
    }

    private string Property(string name) => _properties.GetValueOrDefault(name, string.Empty);

    private void ReadHeaderLine()
    {
        switch (_lines.Keyword)
        {
            case "FONT" or "COPYRIGHT" or "NOTICE" or "CHARSET_REGISTRY" or "CHARSET_ENCODING":
                _properties[_lines.Keyword] = _lines.Value;
                break;
            case "FONT_ASCENT":
                _ascent = Offset(0);
                break;
            case "FONT_DESCENT":
                _descent = Offset(0);
                break;
            case "DWIDTH":
                _advance = Offset(0);
                break;
            case "FONTBOUNDINGBOX":
                _bounds = ReadBox();
                break;
            case "SIZE" when _lines.Number(3, 1, 32, whenAbsent: 1) > 1:
                throw _lines.Refuse("this font has grey pixels; only 1-bit BDF can be converted.");
            case "ENCODING" or "BITMAP" or "ENDCHAR":
                throw _lines.Refuse($"expected STARTCHAR before {_lines.Keyword}.");
        }
    }

    private (int Code, Glyph Glyph) ReadGlyph()
    {
        Expect("STARTCHAR");
        int? code = null;
        int? advance = _advance;
        Glyph? box = null;
        while (_lines.Next() is not ("BITMAP" or "ENDCHAR" or "STARTCHAR" or "ENDFONT"))
        {
            switch (_lines.Keyword)
            {
                case "ENCODING":
                    code = _lines.Number(0, -1, int.MaxValue);
                    break;
                case "DWIDTH":
                    advance = Offset(0);
                    break;
                case "BBX":
                    box = ReadBox();
                    break;
            }
        }

        if (code is null || box is null)
        {
            throw _lines.Refuse($"this glyph has no {(code is null ? "ENCODING" : "BBX")} line.");
        }

        byte[] rows = _lines.Keyword == "ENDCHAR" && box.Width * box.Height == 0 ? [] : ReadRows(box);
        int stride = (box.Width + 7) / 8;
        return (code.Value, box with
        {
            Advance = Math.Abs(advance ?? box.Right),
            IsInk = (x, y) => (rows[(y * stride) + (x / 8)] & (0x80 >> (x % 8))) != 0,
        });
    }

    private byte[] ReadRows(Glyph box)
    {
        Expect("BITMAP");
        var bytes = new List<byte>();
        int digits = (box.Width + 7) / 8 * 2;
        int count = 0;
        for (; _lines.Next() != "ENDCHAR"; count++)
        {
            string row = _lines.Keyword;
            if (row.Length * 4 < box.Width || !row.All(char.IsAsciiHexDigit) || _lines.Value.Length > 0)
            {
                throw _lines.Refuse($"expected ENDCHAR or a row of {digits} hex digits, not '{PlainText.Excerpt($"{row} {_lines.Value}")}'.");
            }

            bytes.AddRange(Convert.FromHexString(row.PadRight(digits, '0').AsSpan(0, digits)));
        }

        return count == box.Height || box.Width * box.Height == 0 ? [.. bytes] : throw _lines.Refuse($"this glyph has {count} rows, but its BBX says {box.Height}.");
    }

    private Glyph ReadBox()
    {
        int width = _lines.Number(0, 0, MaxExtent);
        int height = _lines.Number(1, 0, MaxExtent);
        return new Glyph(0, Offset(2), height + Offset(3), width, height, (_, _) => false);
    }

    private int Offset(int index) => _lines.Number(index, -MaxExtent, MaxExtent);

    private void Expect(string keyword)
    {
        if (_lines.Keyword != keyword)
        {
            throw _lines.Refuse($"expected {keyword}, not '{PlainText.Excerpt(_lines.Keyword)}'.");
        }
    }
}
