using System;

namespace NfSsd13xx
{
    /// <summary>Keeps painted glyphs, so that drawing one again is a copy. Its owner decides how a glyph's bytes lie.</summary>
    /// <remarks>
    /// A style is a font with a pair of colours. A few styles share the cache, since most screens use several.
    /// A glyph's key is <see cref="StyleKey"/> plus its column in the font; a slot holds a key above the glyph's start.
    /// A full cache keeps what it has, which is mostly the common letters. When a glyph that found no room comes round again,
    /// a whole screen has gone by: if a style has not been used in that time, the glyphs are dropped. After many misses they are dropped in any case.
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

        // A glyph lies in the slot of its key, or in one of the next few.
        private const int MostProbes = 8;
        private const int MostMisses = 250;

        public readonly byte[] Bytes;

        /// <summary>A hot loop may look in slot key % <see cref="SlotCount"/> by itself, and call <see cref="Find"/> only if another glyph is there.</summary>
        public readonly int[] Slots = new int[SlotCount];
        public int StyleKey;

        private readonly MonoBitmap[] _fonts = new MonoBitmap[MostStyles];
        private readonly int[] _colors = new int[2 * MostStyles];
        private int _styleCount;
        private int _bytesUsed;
        private int _misses;

        // The first glyph that found no room, and the same once its mask is over; 0 for none.
        private int _missedKey;
        private int _awaitedKey;

        // A bit for each style: the one chosen, those that may have glyphs, and those chosen since the missed glyph.
        private int _chosenStyle;
        private int _heldStyles;
        private int _usedStyles;

        /// <summary>The capacity is at most 8 KB.</summary>
        public GlyphCache(int capacity)
        {
            Bytes = new byte[capacity];
        }

        /// <summary>Chooses the style of a mask, whose glyphs are asked for next.</summary>
        public void Select(Mask mask)
        {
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
                // A new style gets all the room. The others stay known, so that a screen that uses them in turn soon keeps them together.
                DropGlyphs();
                _heldStyles = 0;
                _styleCount %= MostStyles;
                style = _styleCount++;
                _fonts[style] = font;
                colors[2 * style] = foreground;
                colors[(2 * style) + 1] = background;
            }

            StyleKey = (style + 1) << ColumnBits;
            _chosenStyle = 1 << style;
            _heldStyles |= _chosenStyle;
            if (_missedKey != 0)
            {
                _awaitedKey = _missedKey;
                _usedStyles |= _chosenStyle;
            }
        }

        /// <summary>Where a glyph starts in <see cref="Bytes"/>, or <see cref="Missing"/>.</summary>
        public int Find(int key)
        {
            int[] slots = Slots;
            for (int next = key, entry; next < key + MostProbes && (entry = slots[next % SlotCount]) != 0; next++)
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
            int[] slots = Slots;
            int start = _bytesUsed;
            int slot = key % SlotCount;
            for (int next = key + 1; slots[slot] != 0 && next < key + MostProbes; next++)
            {
                slot = next % SlotCount;
            }

            if (start + length > Bytes.Length || slots[slot] != 0)
            {
                return TryMakeRoom(key, length) ? Add(key, length) : Missing;
            }

            slots[slot] = (key << StartBits) | start;
            _bytesUsed = start + length;
            return start;
        }

        private bool TryMakeRoom(int key, int length)
        {
            if ((++_misses > MostMisses || (key == _awaitedKey && _usedStyles != _heldStyles)) && length <= Bytes.Length)
            {
                DropGlyphs();
                return true;
            }

            if (_missedKey == 0 || key == _awaitedKey)
            {
                _missedKey = key;
                _awaitedKey = 0;
                _usedStyles = _chosenStyle;
            }

            return false;
        }

        private void DropGlyphs()
        {
            Array.Clear(Slots, 0, SlotCount);
            _bytesUsed = _misses = _missedKey = _awaitedKey = 0;
            _heldStyles = _chosenStyle;
        }
    }
}
