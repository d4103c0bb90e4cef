using System;

namespace NfSsd13xx
{
    // Opaque text and 1-bit pictures. They are sent column by column, so that a glyph is one stretch of bytes.
    // Four pixels take one copy from a table, and a glyph that was painted before in the same colours takes one copy from a cache.
    public abstract partial class ColorDisplay
    {
        // The cache holds only the first characters of a font's first range, which is ASCII in most.
        private const int CachedCharacters = 95;

        // A full cache keeps what it has, which is mostly the common letters, until it has missed this often.
        private const int MostMisses = 250;

        /// <summary>Where each character's glyph starts in the cache; 0 if it is not there, so the cache's first byte goes unused.</summary>
        private readonly short[] _glyphStarts = new short[CachedCharacters];

        /// <summary>The four pixels of each half byte, in the current colours.</summary>
        private byte[] _nibbles;
        private byte[] _glyphs;
        private Font _glyphFont;
        private int _glyphBytesUsed;
        private int _misses;
        private int _foreground = -1;
        private int _background;

        internal override bool TakesMask(Mask mask, int scale) => (mask.Foreground | mask.Background) >= 0;

        internal override void WriteMask(Mask mask)
        {
            UseColors(mask.Foreground, mask.Background);
            int height = mask.Height;
            int rows = BeginArea(mask.Y, mask.Width, height);
            for (int done = 0; done < height; done += rows, rows = height - done)
            {
                int columnBytes = rows * _pixelBytes;
                int fit = _scratch.Length / columnBytes;
                int filled = 0;
                int x = mask.X;
                for (int i = 0; i < mask.Count; i++)
                {
                    for (int column = mask.Pieces[i] >> 16, left = mask.Pieces[i] & 0xFFFF, part; left > 0; column += part, left -= part)
                    {
                        int block = mask.X + mask.Width - x < fit ? mask.X + mask.Width - x : fit;
                        if (filled == 0)
                        {
                            PaintBackground(0, block * columnBytes);
                        }

                        part = left < block - filled ? left : block - filled;
                        PaintColumns(mask.Source, column, part, mask.SourceY + done, columnBytes, filled * columnBytes);
                        filled += part;
                        if (filled == block)
                        {
                            SendBlock(x, mask.Y + done, block, rows, true);
                            x += block;
                            filled = 0;
                        }
                    }
                }
            }
        }

        internal override int WriteText(TextCursor cursor, int end, Font font, int x, int y, int right, int foreground, int background)
        {
            int height = font._strip._height;
            if ((foreground | background) < 0 || ((_state | _firstRow) != 0 && BeginArea(y, 0, height) < height))
            {
                return x;
            }

            if (foreground != _foreground || background != _background || font != _glyphFont || _misses > MostMisses)
            {
                UseColors(foreground, background);
                Array.Clear(_glyphStarts, 0, CachedCharacters);
                _glyphFont = font;
                _glyphBytesUsed = 1;
                _misses = 0;
            }

            while (cursor.Index < end)
            {
                int columns = PaintGlyphs(cursor, end, font, height * _pixelBytes, right - x);
                if (columns == 0)
                {
                    break;
                }

                SendBlock(x, y, columns, height, true);
                x += columns;
            }

            return x;
        }

        /// <summary>Paints whole glyphs into the scratch buffer while they fit it and the room, and returns their width.</summary>
        private int PaintGlyphs(TextCursor cursor, int end, Font font, int columnBytes, int room)
        {
            string text = cursor.Text;
            char[] chars = cursor.Chars;
            short[] starts = _glyphStarts;
            byte[] glyphs = _glyphs;
            byte[] scratch = _scratch;
            MonoBitmap strip = font._strip;
            byte[] onlyPage = strip._height <= 8 ? strip._data : null;
            int pageStart = strip._offset;
            int first = font._firstCharacter;
            uint slots = (uint)(font._firstRangeCount < CachedCharacters ? font._firstRangeCount : CachedCharacters);
            int fixedWidth = font._fixedWidth;
            int capacity = room * columnBytes < scratch.Length ? room * columnBytes : scratch.Length;
            int cacheUsed = _glyphBytesUsed;
            bool hasBackground = false;
            int used = 0;
            int index = cursor.Index;
            int length = fixedWidth * columnBytes;
            if (length != 0 && end - index > capacity / length)
            {
                end = index + (capacity / length);
            }

            for (; index < end; index++, used += length)
            {
                int slot = (text != null ? text[index] : chars[index]) - first;
                if (fixedWidth == 0 && used + (length = (font.PieceOf(slot + first) & 0xFFFF) * columnBytes) > capacity)
                {
                    break;
                }

                if ((uint)slot < slots)
                {
                    int start = starts[slot];
                    if (start != 0)
                    {
                        Array.Copy(glyphs, start, scratch, used, length);
                        continue;
                    }
                }
                else if (slot + first < ' ' || ((slot + first) & 0xF800) == 0xD800)
                {
                    // Control characters and surrogates are the cursor's business.
                    break;
                }

                if (!hasBackground)
                {
                    PaintBackground(used, capacity - used);
                    hasBackground = true;
                }

                if (onlyPage != null && fixedWidth != 0 && (uint)slot < slots)
                {
                    int at = pageStart + (slot * fixedWidth);
                    PaintPage(onlyPage, at, at + fixedWidth, 1, columnBytes, used, columnBytes);
                }
                else
                {
                    PaintColumns(strip, font.PieceOf(slot + first) >> 16, length / columnBytes, 0, columnBytes, used);
                }

                if (cacheUsed + length > glyphs.Length)
                {
                    _misses++;
                }
                else if ((uint)slot < slots)
                {
                    Array.Copy(scratch, used, glyphs, cacheUsed, length);
                    starts[slot] = (short)cacheUsed;
                    cacheUsed += length;
                }
            }

            _glyphBytesUsed = cacheUsed;
            cursor.Index = index;
            return used / columnBytes;
        }

        private void UseColors(int foreground, int background)
        {
            if (foreground == _foreground && background == _background)
            {
                return;
            }

            _foreground = foreground;
            _background = background;
            _glyphFont = null;
            byte[] nibbles = _nibbles;
            byte[] lit = _scratch;
            int size = _pixelBytes;
            int entry = 4 * size;
            Encode(foreground, lit, 0);
            Encode(background, nibbles, 0);
            Bytes.Repeat(nibbles, 0, size, entry);

            // The entries with a bit set are those without it, with one more pixel lit.
            for (int pixel = 0, length = entry; pixel < entry; pixel += size, length += length)
            {
                Array.Copy(nibbles, 0, nibbles, length, length);
                for (int at = length + pixel, end = length + length; at < end; at += entry)
                {
                    Array.Copy(lit, 0, nibbles, at, size);
                }
            }
        }

        private void PaintBackground(int at, int length)
        {
            if (_background == 0)
            {
                Array.Clear(_scratch, at, length);
            }
            else
            {
                int four = 4 * _pixelBytes;
                Array.Copy(_nibbles, 0, _scratch, at, length < four ? length : four);
                Bytes.Repeat(_scratch, at, four, length);
            }
        }

        /// <summary>Paints columns of a bitmap, from a row down, into a part of the scratch buffer that holds the background.</summary>
        private void PaintColumns(MonoBitmap source, int column, int columns, int row, int columnBytes, int to)
        {
            column += source._offset + ((row >> 3) * source._width);
            row &= 7;
            for (int rest = columnBytes, bytes; rest > 0; rest -= bytes, to += bytes, column += source._width, row = 0)
            {
                bytes = (8 - row) * _pixelBytes;
                bytes = bytes < rest ? bytes : rest;
                PaintPage(source._data, column, column + columns, 1 << row, bytes, to, columnBytes);
            }
        }

        /// <summary>Paints that many bytes of each column of one page. Dividing by the top row's bit drops the rows above it.</summary>
        private void PaintPage(byte[] data, int at, int end, int topBit, int bytes, int to, int columnBytes)
        {
            byte[] nibbles = _nibbles;
            byte[] scratch = _scratch;
            int entry = nibbles.Length >> 4;
            int upper = bytes < entry ? bytes : entry;
            for (bytes -= upper; at < end; to += columnBytes)
            {
                int bits = data[at++];
                if (bits != 0)
                {
                    bits /= topBit;
                    Array.Copy(nibbles, (bits & 15) * entry, scratch, to, upper);
                    Array.Copy(nibbles, (bits >> 4) * entry, scratch, to + upper, bytes);
                }
            }
        }
    }
}
