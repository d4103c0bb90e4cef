using System;

namespace NfSsd13xx
{
    /// <summary>Keeps painted glyphs, so that drawing one again is a copy. Its owner decides how a glyph's bytes lie.</summary>
    /// <remarks>
    /// A style is a font with a pair of colours. A few styles share the cache, since most screens use several.
    /// A glyph's key is <see cref="StyleKey"/> plus its column in the font; a slot holds a key above the glyph's start.
    /// </remarks>
    internal sealed class GlyphCache
    {
        public const int Missing = -1;

        /// <summary>A prime above the 95 characters of ASCII, so that a fixed font's never collide.</summary>
        public const int SlotCount = 97;
        public const int StartBits = 13;
        public const int StartMask = (1 << StartBits) - 1;

        private const int ColumnBits = 15;
        private const int MostStyles = 6;
        private const int MostGlyphs = 72;

        // A full cache keeps what it has, which is mostly the common letters. After a few misses it starts again if it holds
        // a style that has gone unused; after many, in any case.
        private const int MissesPerReview = 8;
        private const int MostMisses = 250;

        public readonly byte[] Bytes;

        /// <summary>A hot loop may look in slot key % <see cref="SlotCount"/> by itself, and call <see cref="Find"/> only if another glyph is there.</summary>
        public readonly int[] Slots = new int[SlotCount];
        public int StyleKey;

        private readonly MonoBitmap[] _fonts = new MonoBitmap[MostStyles];
        private readonly int[] _colors = new int[2 * MostStyles];
        private int _styleCount;
        private int _glyphCount;
        private int _bytesUsed;
        private int _misses;
        private int _missesAtReview;

        /// <summary>A bit for each style that has not been chosen since the last review, or since the last new style.</summary>
        private int _unusedStyles;

        /// <summary>The capacity is at most 8 KB.</summary>
        public GlyphCache(int capacity)
        {
            Bytes = new byte[capacity];
        }

        /// <summary>Chooses the style of a mask, whose glyphs are asked for next.</summary>
        public void Select(Mask mask)
        {
            if (_misses >= _missesAtReview + MissesPerReview)
            {
                if (_unusedStyles != 0 || _misses > MostMisses)
                {
                    Clear();
                }

                _missesAtReview = _misses;
                _unusedStyles = (1 << _styleCount) - 1;
            }

            MonoBitmap font = mask.Source;
            int foreground = mask.Foreground;
            int background = mask.Background;
            int[] colors = _colors;
            int style = _styleCount - 1;
            while (style >= 0 && (colors[2 * style] != foreground || colors[(2 * style) + 1] != background || _fonts[style] != font))
            {
                style--;
            }

            if (style < 0)
            {
                // A new style gets room if there is none, or if one other has taken most of it.
                if (_misses != 0 || _styleCount == MostStyles || (_styleCount == 1 && _bytesUsed > Bytes.Length * 3 / 4))
                {
                    Clear();
                }

                style = _styleCount++;
                _fonts[style] = font;
                colors[2 * style] = foreground;
                colors[(2 * style) + 1] = background;
                _unusedStyles = (1 << style) - 1;
            }

            _unusedStyles &= ~(1 << style);
            StyleKey = (style + 1) << ColumnBits;
        }

        /// <summary>Where a glyph starts in <see cref="Bytes"/>, or <see cref="Missing"/>.</summary>
        public int Find(int key)
        {
            int[] slots = Slots;
            for (int next = key, entry; (entry = slots[next % SlotCount]) != 0; next++)
            {
                if (entry >> StartBits == key)
                {
                    return entry & StartMask;
                }
            }

            return Missing;
        }

        /// <summary>Makes room for a missing glyph, which the caller must fill at once; or returns <see cref="Missing"/> if there is none.</summary>
        public int Add(int key, int length)
        {
            int start = _bytesUsed;
            if (start + length > Bytes.Length || _glyphCount++ >= MostGlyphs)
            {
                _misses++;
                return Missing;
            }

            int[] slots = Slots;
            int slot = key % SlotCount;
            while (slots[slot] != 0)
            {
                slot = (slot + 1) % SlotCount;
            }

            slots[slot] = (key << StartBits) | start;
            _bytesUsed = start + length;
            return start;
        }

        private void Clear()
        {
            Array.Clear(Slots, 0, SlotCount);
            _styleCount = _glyphCount = _bytesUsed = _misses = _missesAtReview = 0;
        }
    }
}
