using System;

namespace NfSsd13xx
{
    /// <summary>
    /// Sends opaque text and 1-bit pictures to a colour chip. They go column by column, so that a glyph is one stretch of bytes.
    /// Four pixels take one copy from a table, and a glyph that was painted before takes one copy from a cache.
    /// </summary>
    internal sealed class MaskSender
    {
        private const int PixelsPerNibble = 4;
        private const int Nibbles = 16;

        private readonly PixelSender _sender;
        private readonly GlyphCache _glyphs;
        private readonly int _pixelBytes;

        /// <summary>The four pixels of each half byte, in the colours below.</summary>
        private readonly byte[] _nibbles;
        private int _foreground;
        private int _background;

        public MaskSender(PixelSender sender, int glyphBytes)
        {
            _sender = sender;
            _glyphs = new GlyphCache(glyphBytes);
            _pixelBytes = sender.PixelBytes;
            _nibbles = new byte[Nibbles * PixelsPerNibble * _pixelBytes];
        }

        /// <summary>Sends some of a mask's rows, counted from its top.</summary>
        public void Send(Mask mask, int firstRow, int rows)
        {
            byte[] scratch = _sender.TakeScratch();
            int piece = 0;
            int x = mask.X;
            if (mask.IsGlyphs && rows == mask.Height)
            {
                _glyphs.Select(mask.Source, mask.Foreground, mask.Background);
                for (int columns; piece < mask.Count && (columns = PaintGlyphs(mask, ref piece, scratch)) != 0; x += columns)
                {
                    _sender.SendScratch(x, mask.Y, columns, rows, true);
                }
            }

            if (piece < mask.Count)
            {
                SendColumns(mask, piece, x, firstRow, rows, scratch);
            }
        }

        /// <summary>Paints whole glyphs, from the given one on, while they fit the scratch buffer. Returns their width.</summary>
        private int PaintGlyphs(Mask mask, ref int next, byte[] scratch)
        {
            GlyphCache cache = _glyphs;
            byte[] cached = cache.Bytes;
            int[] pieces = mask.Pieces;
            int columnBytes = mask.Height * _pixelBytes;
            int capacity = mask.Width * columnBytes < scratch.Length ? mask.Width * columnBytes : scratch.Length;
            bool hasBackground = false;
            int used = 0;
            int index = next;
            for (int count = mask.Count; index < count; index++)
            {
                int piece = pieces[index];
                int length = (piece & 0xFFFF) * columnBytes;
                if (used + length > capacity)
                {
                    break;
                }

                int start = cache.Find(piece);
                if (start != GlyphCache.Missing)
                {
                    Array.Copy(cached, start, scratch, used, length);
                }
                else
                {
                    if (!hasBackground)
                    {
                        PaintBackground(mask, scratch, used, capacity - used);
                        hasBackground = true;
                    }

                    PaintColumns(mask.Source, piece >> 16, piece & 0xFFFF, 0, columnBytes, scratch, used);
                    if ((start = cache.Add(piece, length)) != GlyphCache.Missing)
                    {
                        Array.Copy(scratch, used, cached, start, length);
                    }
                }

                used += length;
            }

            next = index;
            return used / columnBytes;
        }

        /// <summary>Sends the pieces from the given one on, which starts at x, in blocks that fill the scratch buffer.</summary>
        private void SendColumns(Mask mask, int piece, int x, int firstRow, int rows, byte[] scratch)
        {
            int columnBytes = rows * _pixelBytes;
            int fit = scratch.Length / columnBytes;
            int right = mask.X + mask.Width;
            int filled = 0;
            for (; piece < mask.Count; piece++)
            {
                for (int column = mask.Pieces[piece] >> 16, left = mask.Pieces[piece] & 0xFFFF, part; left > 0; column += part, left -= part)
                {
                    int block = right - x < fit ? right - x : fit;
                    if (filled == 0)
                    {
                        PaintBackground(mask, scratch, 0, block * columnBytes);
                    }

                    part = left < block - filled ? left : block - filled;
                    PaintColumns(mask.Source, column, part, mask.SourceY + firstRow, columnBytes, scratch, filled * columnBytes);
                    filled += part;
                    if (filled == block)
                    {
                        _sender.SendScratch(x, mask.Y + firstRow, block, rows, true);
                        x += block;
                        filled = 0;
                    }
                }
            }
        }

        /// <summary>Readies the table for the mask's colours, and fills a stretch with its background.</summary>
        private void PaintBackground(Mask mask, byte[] scratch, int at, int length)
        {
            if (mask.Foreground != _foreground || mask.Background != _background)
            {
                FillTable(mask.Foreground, mask.Background);
            }

            if (_background == 0)
            {
                Array.Clear(scratch, at, length);
            }
            else
            {
                int entry = PixelsPerNibble * _pixelBytes;
                Array.Copy(_nibbles, 0, scratch, at, length < entry ? length : entry);
                Bytes.Repeat(scratch, at, entry, length);
            }
        }

        private void FillTable(int foreground, int background)
        {
            _foreground = foreground;
            _background = background;
            byte[] nibbles = _nibbles;
            int size = _pixelBytes;
            int entry = PixelsPerNibble * size;
            PixelFormat.Encode(size, background, nibbles, 0);
            Bytes.Repeat(nibbles, 0, size, entry);

            // The entries with a bit set are those without it, with one more pixel lit.
            for (int pixel = 0, length = entry; pixel < entry; pixel += size, length += length)
            {
                Array.Copy(nibbles, 0, nibbles, length, length);
                int lit = length + pixel;
                PixelFormat.Encode(size, foreground, nibbles, lit);
                for (int at = lit + entry, end = length + length; at < end; at += entry)
                {
                    Array.Copy(nibbles, lit, nibbles, at, size);
                }
            }
        }

        /// <summary>Paints columns of a bitmap, from a row down, into a part of the scratch buffer that holds the background.</summary>
        private void PaintColumns(MonoBitmap source, int column, int columns, int row, int columnBytes, byte[] scratch, int first)
        {
            byte[] data = source._data;
            byte[] nibbles = _nibbles;
            int size = _pixelBytes;
            int entry = PixelsPerNibble * size;
            int stride = source._width;
            column += source._offset + ((row >> 3) * stride);
            row &= 7;
            for (int rest = columnBytes, bytes; rest > 0; rest -= bytes, first += bytes, column += stride, row = 0)
            {
                bytes = (8 - row) * size;
                bytes = bytes < rest ? bytes : rest;
                int upper = bytes < entry ? bytes : entry;
                int lower = bytes - upper;

                // Dividing by the top row's bit drops the rows above it, and is cheaper than a shift by a variable.
                for (int at = column, end = column + columns, to = first, topBit = 1 << row; at < end; to += columnBytes)
                {
                    int bits = data[at++];
                    if (bits != 0)
                    {
                        bits /= topBit;
                        Array.Copy(nibbles, (bits & 15) * entry, scratch, to, upper);
                        Array.Copy(nibbles, (bits >> 4) * entry, scratch, to + upper, lower);
                    }
                }
            }
        }
    }
}
