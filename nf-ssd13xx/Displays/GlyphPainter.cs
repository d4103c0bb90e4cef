using System;

namespace NfSsd13xx
{
    /// <summary>
    /// Turns a mask into colour pixels, column by column, in a display's scratch buffer. Four pixels take one copy from a table,
    /// and a glyph that was painted before in the same colours takes one copy from a cache of fixed size.
    /// </summary>
    internal sealed class GlyphPainter
    {
        // Prime, so that neighbouring glyphs of any width get different slots.
        private const int Slots = 97;

        // A full cache keeps what it has, which is mostly the common letters, until it has missed this often.
        private const int MostMisses = 200;

        public int Foreground = -1;
        public int Background;

        private readonly byte[] _scratch;
        private readonly int _pixelBytes;
        private readonly byte[] _nibbles;
        private readonly byte[] _cache;
        private readonly int[] _cachedPieces;
        private readonly short[] _cachedAt;
        private MonoBitmap _cachedFont;
        private int _cacheUsed;
        private int _misses;

        // The mask in hand: its rows, the next piece, and how many of that piece's columns are already painted.
        private Mask _mask;
        private int _sourceY;
        private int _rows;
        private int _next;
        private int _columnsDone;

        public GlyphPainter(byte[] scratch, int pixelBytes, int cacheBytes)
        {
            _scratch = scratch;
            _pixelBytes = pixelBytes;
            _nibbles = new byte[16 * 4 * pixelBytes];
            _cache = new byte[cacheBytes];
            _cachedPieces = new int[Slots];
            _cachedAt = new short[Slots];
        }

        /// <summary>Builds the table from the background pixel and the foreground pixel at the start of the scratch buffer.</summary>
        public void UseColors(int foreground, int background)
        {
            Foreground = foreground;
            Background = background;
            _cachedFont = null;
            byte[] nibbles = _nibbles;
            int size = _pixelBytes;
            Array.Copy(_scratch, 0, nibbles, 0, size);
            Bytes.Repeat(nibbles, 0, size, 4 * size);

            // The entries with a bit set are those without it, with one more pixel lit.
            for (int bit = 0, length = 4 * size; bit < 4; bit++, length += length)
            {
                Array.Copy(nibbles, 0, nibbles, length, length);
                for (int at = length + (bit * size); at < length + length; at += 4 * size)
                {
                    Array.Copy(_scratch, size, nibbles, at, size);
                }
            }
        }

        public void Begin(Mask mask, int sourceY, int rows)
        {
            _mask = mask;
            _sourceY = sourceY;
            _rows = rows;
            _next = 0;
            _columnsDone = 0;
            if (mask.IsText && (_cachedFont != mask.Source || _misses > MostMisses))
            {
                _cachedFont = mask.Source;
                _cacheUsed = 0;
                _misses = 0;
                Array.Clear(_cachedPieces, 0, Slots);
            }
        }

        /// <summary>Paints the mask's next columns, as many as fit, and returns how many.</summary>
        public int PaintSome()
        {
            Mask mask = _mask;
            int[] pieces = mask.Pieces;
            int[] cachedPieces = _cachedPieces;
            short[] cachedAt = _cachedAt;
            byte[] cache = _cache;
            byte[] scratch = _scratch;
            bool cacheable = mask.IsText && _rows == mask.Source._height;
            int columnBytes = _rows * _pixelBytes;
            int capacity = scratch.Length;
            int count = mask.Count;
            int used = 0;
            int next = _next;
            for (; next < count; next++)
            {
                int piece = pieces[next];
                int length = (piece & 0xFFFF) * columnBytes;
                int slot = piece % Slots;
                if (used + length > capacity)
                {
                    // Only a piece too large for the whole buffer is split.
                    if (used > 0)
                    {
                        break;
                    }

                    int left = (piece & 0xFFFF) - _columnsDone;
                    int columns = left < capacity / columnBytes ? left : capacity / columnBytes;
                    Expand((piece >> 16) + _columnsDone, columns, 0);
                    _columnsDone = columns < left ? _columnsDone + columns : 0;
                    _next = columns < left ? next : next + 1;
                    return columns;
                }

                if (cacheable && cachedPieces[slot] == piece)
                {
                    Array.Copy(cache, cachedAt[slot], scratch, used, length);
                }
                else
                {
                    Expand(piece >> 16, piece & 0xFFFF, used);
                    if (cacheable && _cacheUsed + length <= cache.Length)
                    {
                        Array.Copy(scratch, used, cache, _cacheUsed, length);
                        cachedPieces[slot] = piece;
                        cachedAt[slot] = (short)_cacheUsed;
                        _cacheUsed += length;
                    }
                    else if (cacheable)
                    {
                        _misses++;
                    }
                }

                used += length;
            }

            _next = next;
            return used / columnBytes;
        }

        private void Expand(int column, int columns, int start)
        {
            MonoBitmap source = _mask.Source;
            byte[] data = source._data;
            byte[] nibbles = _nibbles;
            byte[] scratch = _scratch;
            int stride = source._width;
            int nibbleBytes = 4 * _pixelBytes;
            int columnBytes = _rows * _pixelBytes;
            int shift = _sourceY & 7;
            int from = source._offset + ((_sourceY >> 3) * stride) + column;
            for (int done = 0; done < columnBytes; done += nibbleBytes + nibbleBytes, from += stride)
            {
                int rest = columnBytes - done;
                int upper = rest < nibbleBytes ? rest : nibbleBytes;
                int lower = rest - upper < nibbleBytes ? rest - upper : nibbleBytes;
                bool spansPages = (8 - shift) * _pixelBytes < upper + lower;
                for (int at = from, end = from + columns, to = start + done; at < end; at++, to += columnBytes)
                {
                    int bits = data[at];
                    if (shift != 0)
                    {
                        bits = ((spansPages ? bits | (data[at + stride] << 8) : bits) >> shift) & 0xFF;
                    }

                    Array.Copy(nibbles, (bits & 15) * nibbleBytes, scratch, to, upper);
                    Array.Copy(nibbles, (bits >> 4) * nibbleBytes, scratch, to + upper, lower);
                }
            }
        }
    }
}
