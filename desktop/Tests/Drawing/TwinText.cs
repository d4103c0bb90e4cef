using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>Makes each text call both on a canvas and on the reference picture.</summary>
internal sealed class TwinText
{
    private static readonly TestFont[] Fonts = [new(6, 8), new(8, 13), new(0, 11), new(3, 5), new(0, 6, widest: 3), new(0, 35, widest: 60)];

    private readonly Canvas _canvas;
    private readonly ReferencePicture _reference;
    private readonly Step _step;
    private readonly Color _color;
    private readonly Color _background;
    private readonly TestFont _font;
    private readonly int _scale;
    private readonly int _halves;

    public TwinText(Canvas canvas, ReferencePicture reference, Step step, Color color, Color background)
    {
        (_canvas, _reference, _step, _color, _background) = (canvas, reference, step, color, background);
        _font = step.Pick(0, Fonts);
        _scale = canvas.TextScale = step.Pick(1, 1, 1, 1, 1, 1, 2, 2, 3, 5, 9, 32);
        _halves = (int)(canvas.TextAlignment = step.Pick(2, TextAlignment.Left, TextAlignment.Left, TextAlignment.Center, TextAlignment.Right));
        canvas.TextRotation = (Rotation)step.Pick(3, 0, 0, 0, 0, 90, 180, 270);
        canvas.Font = _font.Font;
    }

    public void Draw()
    {
        var (x, y, width, height, text) = (_step.N[0], _step.N[1], _step.N[2], _step.N[3], _step.Text);
        var (along, down) = _canvas.TextRotation is Rotation.None or Rotation.Clockwise180 ? (width, height) : (height, width);
        string[] paragraphs = text.Split('\n');
        char[] padded = $"<{text}>".ToCharArray();
        Assert.AreEqual(paragraphs.Max(_font.WidthOf) * _scale, _canvas.MeasureText(text));
        switch (_step.Kind)
        {
            case Step.Call.Text:
                if (_step.Flag)
                {
                    _canvas.DrawText(x, y, text, _color, _background);
                }
                else
                {
                    _canvas.DrawText(x, y, padded, 1, text.Length, _color, _background);
                }

                Paint(x, y, 0, 0, 0, paragraphs.Select(line => (-(WidthOf(line) * _halves / 2), line)), (_, _) => false);
                break;
            case Step.Call.TextBox:
                _canvas.DrawTextBox(x, y, width, height, padded, 1, text.Length, _color, _background);
                PaintBox(x, y, width, height, along, 0, paragraphs.SelectMany(paragraph => WordWrap.Lines(_font, paragraph, along / _scale)));
                break;
            case Step.Call.Label:
                _canvas.DrawLabel(x, y, width, height, text, _color, _background);
                PaintBox(x, y, width, height, along, (down - ((long)_font.Height * _scale)) >> 1, [Shortened(paragraphs[0], text.Length > paragraphs[0].Length + 1, along)]);
                break;
            default:
                DrawNumber(x, y, _step.N[4], _step.N[5] & 3, _step.N[6] & 7);
                break;
        }
    }

    private long WidthOf(string line) => (long)_font.WidthOf(line) * _scale;

    private string Shortened(string line, bool goesOn, long room)
    {
        string[] characters = [.. line.EnumerateRunes().Select(rune => rune.ToString())];
        return !goesOn && WidthOf(line) <= room ? line
            : Enumerable.Range(0, characters.Length + 1).Select(count => string.Concat(characters[..count]) + _font.Ellipsis).LastOrDefault(cut => WidthOf(cut) <= room, _font.Ellipsis);
    }

    private void DrawNumber(int x, int y, int value, int decimals, int characters)
    {
        decimal number = value * new decimal(1, 0, 0, false, (byte)decimals);
        if (_step.Flag)
        {
            _canvas.DrawNumber(x, y, value, _color, _background, decimals, characters);
        }
        else
        {
            _canvas.DrawDecimal(x, y, (double)number, _color, _background, decimals, characters);
        }

        string text = number.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        string digit = "0123456789".Select(character => character.ToString()).MaxBy(WidthOf);
        long room = characters == 0 ? 0 : ((characters - 1) * WidthOf(digit)) + WidthOf(decimals > 0 ? "." : digit) + Math.Max(0, WidthOf("-") - WidthOf(digit));
        long field = Math.Max(room, WidthOf(text));
        long left = -(field * _halves / 2);
        Paint(x, y, 0, 0, 0, [(left + field - WidthOf(text), text)], (u, v) => u >= left && u < left + field && v >= 0 && v < _font.Height * _scale);
    }

    private void PaintBox(int x, int y, int width, int height, long along, long top, IEnumerable<string> lines) =>
        _reference.Within(Geometry.Box(x, y, width, height), () => Paint(x, y, width, height, top, lines.Select(line => (((along - WidthOf(line)) * _halves) >> 1, line)), (_, _) => true));

    /// <summary>Paints lines that are placed from the corner of a box which the turned text has as its top left.</summary>
    private void Paint(long x, long y, long width, long height, long top, IEnumerable<(long Left, string Text)> lines, Func<long, long, bool> hasBackground)
    {
        var rows = lines.Select(line => (line.Left, Columns: _font.GlyphsOf(line.Text).SelectMany(glyph => Enumerable.Range(0, glyph.GetLength(0)).Select(column => (glyph, column))).ToArray())).ToArray();
        _reference.Paint((px, py) =>
        {
            var (u, v) = _canvas.TextRotation switch
            {
                Rotation.None => (px - x, py - y),
                Rotation.Clockwise90 => (py - y, x + width - 1 - px),
                Rotation.Clockwise180 => (x + width - 1 - px, y + height - 1 - py),
                _ => (y + height - 1 - py, px - x),
            };
            long line = (v - top) / (_font.Height * _scale);
            if (v < top || line >= rows.Length || u < rows[line].Left || (u - rows[line].Left) / _scale >= rows[line].Columns.Length)
            {
                return hasBackground(u, v) ? _background : Color.Transparent;
            }

            (bool[,] glyph, int column) = rows[line].Columns[(u - rows[line].Left) / _scale];
            return glyph[column, (v - top) / _scale % _font.Height] ? _color : _background;
        });
    }
}
