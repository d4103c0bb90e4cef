using System;
using System.Collections.Generic;
using System.Linq;
using CsCheck;
using NfSsd13xx.Tests.Drawing;

namespace NfSsd13xx.Tests.Text;

/// <summary>Random writes give the glass that a plain list of lines gives, whichever way the panel scrolls.</summary>
[TestClass]
public class ConsolePropertyTests
{
    private static readonly TestFont[] Fonts = [new(6, 8), new(0, 13), new(0, 5), new(9, 16)];

    private static readonly Gen<(string Text, Color Color, int Call)> Write = Gen.Select(
        Gen.OneOf("a", "Wq", "ä中", " ", "\t", "\r", "\n", "\n", "\n\n", "\U0001F600", "a longer stretch of text").Array[0, 6].Select(string.Concat),
        Gen.OneOf(Color.White, Color.Red, Color.Lime),
        Gen.Int[0, 19]);

    public static IEnumerable<string> Panels => Rig.Panels();

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void GlassEqualsTheReference(string panel)
    {
        int run = 0;
        Seeded.Check(Gen.Select(Write.Array[10, 25], Gen.OneOf(Fonts), Gen.Int[1, 9], Gen.Int[1, 60], Gen.Int[16, 70]), 12, sample =>
        {
            (var writes, TestFont font, int x, int width, int height) = sample;
            var rig = new Rig(panel, run % 4 * 90);
            int y = rig.Display.Height > 32 ? 3 : 0;
            (x, y, width, height) = run++ < 8 ? (0, 0, 999, 999) : (x, y, width, height);
            rig.Canvas.Clear(Color.White);
            var console = new TextConsole(rig.Display, font.Font, x, y, width, height);
            var reference = new Reference(font, Math.Min(width, rig.Display.Width - x), Math.Min(height, rig.Display.Height - y));
            foreach ((string text, Color color, int call) in writes)
            {
                console.Foreground = color;
                if (call == 0)
                {
                    console.Clear(Color.Blue);
                    reference.Clear(Color.Blue);
                }

                (call < 9 ? console.Write : (Action<string>)console.WriteLine)(text);
                reference.Write(call < 9 ? text : text + "\n", color);
            }

            Func<int, int> show = Palette.Of(rig.Display, ColorDepth.Rgb565).Show;
            Color[,] expected = reference.Paint(rig.Display.Width, rig.Display.Height, x, y);
            for (int i = 0; i < expected.Length; i++)
            {
                (int column, int row) = (i % rig.Display.Width, i / rig.Display.Width);
                if (show((int)expected[column, row]) != rig.PixelAt(column, row))
                {
                    Assert.Fail($"{rig.Describe()} differs at ({column}, {row})");
                }
            }

            rig.HasNoViolation();
        });
    }

    /// <summary>Keeps every line, and shows the end of the list.</summary>
    private sealed class Reference(TestFont font, int width, int height)
    {
        private readonly List<List<(bool[,] Glyph, Color Color)>> _lines = [[]];
        private Color _background = Color.Black;
        private bool _ended;

        public void Clear(Color background)
        {
            (_background, _ended) = (background, false);
            _lines.Clear();
            _lines.Add([]);
        }

        public void Write(string text, Color color)
        {
            foreach (string character in text.EnumerateRunes().Select(rune => rune.ToString()).Where(character => character != "\r"))
            {
                bool[,] glyph = character == "\n" ? null : font.GlyphsOf(character)[0];
                int used = _lines[^1].Sum(cell => cell.Glyph.GetLength(0));
                if (_ended || (glyph != null && used > 0 && used + glyph.GetLength(0) > width))
                {
                    _lines.Add([]);
                }

                _ended = glyph == null;
                if (!_ended)
                {
                    _lines[^1].Add((glyph, color));
                }
            }
        }

        /// <summary>The whole screen, which is white around the console.</summary>
        public Color[,] Paint(int screenWidth, int screenHeight, int left, int top)
        {
            var pixels = new Color[screenWidth, screenHeight];
            int hidden = Math.Max(0, (_lines.Count * font.Height) - height);
            for (int i = 0; i < pixels.Length; i++)
            {
                (int x, int y) = ((i % screenWidth) - left, (i / screenWidth) - top);
                pixels[x + left, y + top] = x < 0 || y < 0 || x >= width || y >= height ? Color.White : PixelAt(x, y + hidden);
            }

            return pixels;
        }

        private Color PixelAt(int x, int y)
        {
            foreach ((bool[,] glyph, Color color) in y / font.Height < _lines.Count ? _lines[y / font.Height] : [])
            {
                if (x < glyph.GetLength(0))
                {
                    return glyph[x, y % font.Height] ? color : _background;
                }

                x -= glyph.GetLength(0);
            }

            return _background;
        }
    }
}
