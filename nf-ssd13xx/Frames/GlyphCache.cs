using System;

namespace NfSsd13xx
{
    /// <summary>Keeps painted glyphs, so that drawing one again is a copy. Its owner decides how a glyph's bytes lie.</summary>
    /// <remarks>A style is a font with a pair of colours. A few styles share the cache, since most screens use several.</remarks>
    internal sealed class GlyphCache
    {
        public const int Missing = -1;

        // A prime, so that a fixed font's glyphs rarely collide. Some slots stay free to end every search.
        private const int Slots = 67;
        private const int MostGlyphs = 60;
        private const int MostStyles = 6;

        // A full cache keeps what it has, which is mostly the common letters, until it has missed this often.
        private const int MostMisses = 250;

        // A piece's width takes only its lowest byte, which leaves the next for the style.
        private const int StyleShift = 8;

        public readonly byte[] Bytes;

        private readonly int[] _keys = new int[Slots];
        private readonly short[] _starts = new short[Slots];
        private readonly MonoBitmap[] _fonts = new MonoBitmap[MostStyles];
        private readonly int[] _colors = new int[2 * MostStyles];
        private int _styleCount;
        private int _styleBits;
        private int _glyphCount;
        private int _bytesUsed;
        private int _misses;

        public GlyphCache(int capacity)
        {
            Bytes = new byte[capacity];
        }

        public void Clear()
        {
            Array.Clear(_keys, 0, Slots);
            _styleCount = _glyphCount = _bytesUsed = _misses = 0;
        }

        /// <summary>Chooses the style of the glyphs that follow.</summary>
        public void Select(MonoBitmap font, int foreground, int background)
        {
            int[] colors = _colors;
            int style = _styleCount - 1;
            while (style >= 0 && (colors[2 * style] != foreground || colors[(2 * style) + 1] != background || _fonts[style] != font))
            {
                style--;
            }

            if (style < 0 || _misses > MostMisses)
            {
                if (_misses != 0 || _styleCount == MostStyles)
                {
                    Clear();
                }

                style = _styleCount++;
                _fonts[style] = font;
                colors[2 * style] = foreground;
                colors[(2 * style) + 1] = background;
            }

            _styleBits = style << StyleShift;
        }

        /// <summary>Where a glyph, given as its piece of the font, starts in <see cref="Bytes"/>; or <see cref="Missing"/>.</summary>
        public int Find(int piece)
        {
            int[] keys = _keys;
            piece |= _styleBits;
            int slot = piece % Slots;
            while (keys[slot] != piece)
            {
                if (keys[slot] == 0)
                {
                    return Missing;
                }

                slot = (slot + 1) % Slots;
            }

            return _starts[slot];
        }

        /// <summary>Makes room for a missing glyph, which the caller must fill at once; or returns <see cref="Missing"/> if there is none.</summary>
        public int Add(int piece, int length)
        {
            int start = _bytesUsed;
            if (start + length > Bytes.Length || _glyphCount == MostGlyphs)
            {
                _misses++;
                return Missing;
            }

            int[] keys = _keys;
            piece |= _styleBits;
            int slot = piece % Slots;
            while (keys[slot] != 0)
            {
                slot = (slot + 1) % Slots;
            }

            keys[slot] = piece;
            _starts[slot] = (short)start;
            _glyphCount++;
            _bytesUsed = start + length;
            return start;
        }
    }
}
