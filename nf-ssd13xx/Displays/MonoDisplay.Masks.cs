using System;

namespace NfSsd13xx
{
    // Text, 1-bit pictures and copies: all move pages of bytes into the frame, shifted where they do not start on a page.
    public abstract partial class MonoDisplay
    {
        /// <summary>A copy paints each page of its source from the packet, since source and destination may overlap.</summary>
        private readonly Mask _copy = new Mask(1) { Count = 1 };

        internal override bool TakesMask(Mask mask, int scale) => true;

        internal override void WriteMask(Mask mask)
        {
            Touch(mask.X, mask.Y, mask.Width, mask.Height);
            MonoBitmap source = mask.Source;
            int foreground = InkOf(mask.Foreground);
            int background = InkOf(mask.Background);
            for (int page = mask.SourceY >> 3, last = (mask.SourceY + mask.Height - 1) >> 3; page <= last; page++)
            {
                PaintPage(mask, source._data, source._offset + (page * source._width), page, foreground, background);
            }
        }

        /// <summary>White on black in a fixed font one page high, on a page: a glyph is one copy.</summary>
        internal override int WriteText(TextCursor cursor, int end, Font font, int x, int y, int right, int foreground, int background)
        {
            MonoBitmap strip = font._strip;
            int width = font._fixedWidth;
            if ((y & 7) != 0 || foreground != White || background != 0 || width == 0 || strip._height != 8)
            {
                return x;
            }

            string text = cursor.Text;
            char[] chars = cursor.Chars;
            byte[] glyphs = strip._data;
            byte[] frame = _frame;
            int offset = strip._offset;
            int first = font._firstCharacter;
            uint count = (uint)font._firstRangeCount;
            int start = cursor.Index;
            int index = start;
            int fit = start + ((right - x) / width);
            end = end < fit ? end : fit;
            for (int to = ((y >> 3) * _width) + x; index < end; index++, to += width)
            {
                int glyph = (text != null ? text[index] : chars[index]) - first;
                if ((uint)glyph >= count)
                {
                    break;
                }

                Array.Copy(glyphs, offset + (glyph * width), frame, to, width);
            }

            cursor.Index = index;
            width *= index - start;
            if (width > 0)
            {
                Touch(x, y, width, 8);
            }

            return x + width;
        }

        internal override void Copy(int x, int y, int width, int height, int toX, int toY, bool invert)
        {
            Touch(toX, toY, width, height);
            Mask mask = _copy;
            mask.X = toX;
            mask.Y = toY;
            mask.SourceY = y;
            mask.Height = height;
            mask.Pieces[0] = width;
            for (int first = y >> 3, last = (y + height - 1) >> 3, i = first; i <= last; i++)
            {
                int page = toY > y ? first + last - i : i;
                Array.Copy(_frame, (page * _width) + x, _packet, 0, width);
                PaintPage(mask, _packet, 0, page, invert ? Dark : Lit, invert ? Lit : Dark);
            }
        }

        /// <summary>Paints the rows of the mask that lie on one page of its source, which starts at data[offset].</summary>
        private void PaintPage(Mask mask, byte[] data, int offset, int page, int foreground, int background)
        {
            int skipped = mask.SourceY - (page << 3);
            int rows = skipped + mask.Height;
            int used = (skipped > 0 ? 0xFF << skipped : 0xFF) & (rows < 8 ? (1 << rows) - 1 : 0xFF);
            int y = mask.Y - skipped;
            int upper = ((y >> 3) * _width) + mask.X;
            int factor = 1 << (y & 7);
            used *= factor;
            if (used == 0xFF && foreground == Lit && background == Dark)
            {
                byte[] frame = _frame;
                int[] pieces = mask.Pieces;
                for (int i = 0, count = mask.Count; i < count; i++)
                {
                    int piece = pieces[i];
                    Array.Copy(data, offset + (piece >> 16), frame, upper, piece &= 0xFFFF);
                    upper += piece;
                }

                return;
            }

            // The rows fall on two pages. One that gets none may not exist, so it is aimed at the other and changes nothing.
            int lower = used > 0xFF ? upper + _width : upper;
            upper = (used & 0xFF) != 0 ? upper : lower;
            if (background == Untouched && foreground == Lit)
            {
                Overlay(mask, data, offset, upper, lower, factor, used, 0, -1);
            }
            else if ((foreground & background) >= Dark && foreground != background)
            {
                Overlay(mask, data, offset, upper, lower, factor, used, foreground == Lit ? 0 : 0xFF, ~used);
            }
            else
            {
                Blend(mask, data, offset, upper, lower, factor, used, foreground, background);
            }
        }

        /// <summary>The quick loop, for inks that come down to keeping some rows and then lighting some pixels.</summary>
        private void Overlay(Mask mask, byte[] data, int offset, int upper, int lower, int factor, int used, int flip, int keep)
        {
            byte[] frame = _frame;
            int keepLower = keep >> 8;
            for (int i = 0; i < mask.Count; i++)
            {
                int piece = mask.Pieces[i];
                for (int from = offset + (piece >> 16), end = from + (piece & 0xFFFF); from < end; from++, upper++, lower++)
                {
                    int bits = ((data[from] ^ flip) * factor) & used;
                    frame[upper] = (byte)((frame[upper] & keep) | bits);
                    frame[lower] = (byte)((frame[lower] & keepLower) | (bits >> 8));
                }
            }
        }

        /// <summary>The plain loop, for any two inks.</summary>
        private void Blend(Mask mask, byte[] data, int offset, int upper, int lower, int factor, int used, int foreground, int background)
        {
            byte[] frame = _frame;
            for (int i = 0; i < mask.Count; i++)
            {
                int piece = mask.Pieces[i];
                for (int from = offset + (piece >> 16), end = from + (piece & 0xFFFF); from < end; from++, upper++, lower++)
                {
                    int both = data[from] * 0x101;
                    int ink = (both & foreground) | (~both & background);
                    int keep = ~(((ink >> 8) * factor) & used);
                    int flip = ((ink & 0xFF) * factor) & used;
                    frame[upper] = (byte)((frame[upper] & keep) ^ flip);
                    frame[lower] = (byte)((frame[lower] & (keep >> 8)) ^ (flip >> 8));
                }
            }
        }
    }
}
