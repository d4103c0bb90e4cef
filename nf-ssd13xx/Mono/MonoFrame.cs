using System;

namespace NfSsd13xx
{
    /// <summary>A monochrome picture in pages of eight rows, the top one in a byte's lowest bit.</summary>
    /// <remarks>It lies as the picture is turned, so drawing is as quick in every rotation; a quarter turn is paid when flushing.</remarks>
    internal sealed class MonoFrame : Frame
    {
        /// <summary>What one I2C transfer holds after a window.</summary>
        public const int FewestSpareBytes = 242;

        // Where (x ^ y) is even, a dimmed pixel stays.
        private const int EvenRows = 0x55;

        // From this width on, runs are gathered by the page, so that eight rows cost one pass.
        private const int WideRun = 12;
        private const int MostRowsAsBits = 30;

        /// <summary>Room for two pages, which any call may use and none may keep. Flushing gathers in it, too.</summary>
        public readonly byte[] Spare;

        private readonly byte[] _spans;

        /// <summary>A page of lit pixels, to copy from.</summary>
        private readonly byte[] _lit;

        /// <summary>The last colour that lit a single pixel.</summary>
        private int _litColor = (int)Color.White;

        public MonoFrame(int columns, int rows)
            : base(((rows + 7) >> 3) * ((columns + 7) & ~7), new DirtyBands(rows))
        {
            int longestSide = columns > rows ? columns : rows;
            _spans = Changes.Spans;
            _lit = new byte[longestSide];
            _lit[0] = 0xFF;
            Bytes.Repeat(_lit, 0, 1, longestSide);
            int twoPages = 2 * ((longestSide + 7) & ~7);
            Spare = new byte[twoPages > FewestSpareBytes ? twoPages : FewestSpareBytes];
        }

        public override int GetPixel(int x, int y) => ((Pixels[((y >> 3) * Width) + x] >> (y & 7)) & 1) * (int)Color.White;

        public override bool TakesMask(Mask mask, int scale) => true;

        public override void Plot(int x, int y, int color)
        {
            int width = Width;
            if ((uint)x >= (uint)width || (uint)y >= (uint)Height)
            {
                return;
            }

            // Mark is written out, and the ink remembered: each call would add a sixth to the cost of a pixel.
            if (color == (int)Color.White || color == _litColor)
            {
                Pixels[((y >> 3) * width) + x] |= (byte)(1 << (y & 7));
            }
            else if (color > 0 && Ink.Of(color) == Ink.Lit)
            {
                _litColor = color;
                Pixels[((y >> 3) * width) + x] |= (byte)(1 << (y & 7));
            }
            else if (color == Invert)
            {
                Pixels[((y >> 3) * width) + x] ^= (byte)(1 << (y & 7));
            }
            else
            {
                Pixels[((y >> 3) * width) + x] &= (byte)~(1 << (y & 7));
            }

            int endAt = (y >> 2) | 1;
            if (Transposed)
            {
                endAt = (x >> 2) | 1;
                x = y;
            }

            byte[] spans = _spans;
            if (x < spans[endAt - 1])
            {
                spans[endAt - 1] = (byte)x;
            }

            if (x >= spans[endAt])
            {
                spans[endAt] = (byte)(x + 1);
            }
        }

        public override void Fill(int x, int y, int width, int height, int color)
        {
            Mark(x, y, x + width, y + height);
            FillArea(x, y, width, y + height, Ink.Of(color));
        }

        public override void FillRuns(RunList runs, int color)
        {
            Mark(runs.Left, runs.Top, runs.Right, runs.Bottom);
            byte[] pixels = Pixels;
            short[] edges = runs.Edges;
            int stride = Width;
            int ink = Ink.Of(color);
            int clear = ink >> 8;
            bool hasWideRuns = false;
            for (int next = 0, end = runs.Length; next < end; next += RunList.NumbersPerRun)
            {
                int left = edges[next];
                int width = edges[next + 2] - left;
                if (width >= WideRun)
                {
                    hasWideRuns = true;
                    continue;
                }

                int top = edges[next + 1];
                int depth = edges[next + 3] - (top & ~7);
                if (depth > MostRowsAsBits)
                {
                    FillArea(left, top, width, edges[next + 3], ink);
                    continue;
                }

                int at = ((top >> 3) * stride) + left;
                int rows = (1 << depth) - (1 << (top & 7));
                do
                {
                    int stop = at + width;
                    do
                    {
                        pixels[at] = (byte)((pixels[at] & ~(rows & clear)) ^ (rows & ink));
                    }
                    while (++at < stop);
                    at += stride - width;
                }
                while ((rows >>= 8) != 0);
            }

            if (hasWideRuns)
            {
                FillWideRuns(edges, runs.Length, ink);
            }
        }

        public override void WriteMask(Mask mask)
        {
            int x = mask.X;
            int y = mask.Y;
            Mark(x, y, x + mask.Width, y + mask.Height);
            PageMasks.Paint(mask, Pixels, Width);
        }

        public override void WriteSprite(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int key)
        {
            Mark(x, y, x + width, y + height);
            byte[] frame = Pixels;
            int last = 0;
            bool isLit = false;
            for (int bottom = y + height; y < bottom; y++, offset += stride)
            {
                int bit = 1 << (y & 7);
                for (int at = offset, end = offset + (width * 2), to = ((y >> 3) * Width) + x; at < end; at += 2, to++)
                {
                    int pixel = (pixels[at] << 8) | pixels[at + 1];
                    if (pixel == key)
                    {
                        continue;
                    }

                    if (pixel != last)
                    {
                        last = pixel;
                        isLit = Colors.LuminanceOfRgb565(pixel) >= Ink.LitLuminance;
                    }

                    frame[to] = (byte)(isLit ? frame[to] | bit : frame[to] & ~bit);
                }
            }
        }

        public override void Copy(int x, int y, int width, int height, int toX, int toY, bool invert)
        {
            Mark(toX, toY, toX + width, toY + height);
            for (int first = toY & ~7, last = (toY + height - 1) & ~7, next = first; next <= last; next += 8)
            {
                // Whichever end goes first, no page is written before it has been read.
                int page = toY > y ? first + last - next : next;
                CopyPage(x, page + y - toY, ((page >> 3) * Width) + toX, width, Mask.RowsOnPage(page, toY, toY + height));
            }

            if (invert)
            {
                Fill(toX, toY, width, height, Invert);
            }
        }

        public override void Dim(int x, int y, int width, int height)
        {
            Mark(x, y, x + width, y + height);
            byte[] pixels = Pixels;
            for (int page = y & ~7; page < y + height; page += 8)
            {
                int rows = Mask.RowsOnPage(page, y, y + height);
                int keep = ~rows | ((x & 1) == 0 ? EvenRows : ~EvenRows);
                for (int at = ((page >> 3) * Width) + x, end = at + width; at < end; at++, keep ^= rows)
                {
                    pixels[at] = (byte)(pixels[at] & keep);
                }
            }
        }

        protected override void Mark(int left, int top, int right, int bottom)
        {
            if (Transposed)
            {
                Changes.Mark(top, left, bottom, right);
            }
            else
            {
                Changes.Mark(left, top, right, bottom);
            }
        }

        protected override void DrawLine(int x, int y, int across, int down, int color)
        {
            int stepX = 1;
            if (across < 0)
            {
                Mark(x + across, y, x + 1, y + down + 1);
                stepX = -1;
                across = -across;
            }
            else
            {
                Mark(x, y, x + across + 1, y + down + 1);
            }

            byte[] pixels = Pixels;
            int stride = Width;
            int ink = Ink.Of(color);
            int clear = ink >> 8;
            int at = ((y >> 3) * stride) + x;
            if (across >= down)
            {
                for (int left = across, error = across >> 1, bit = 1 << (y & 7); left >= 0; left--, at += stepX)
                {
                    pixels[at] = (byte)((pixels[at] & ~(bit & clear)) ^ (bit & ink));
                    if ((error += down) >= across)
                    {
                        error -= across;
                        if ((bit += bit) > 0xFF)
                        {
                            bit = 1;
                            at += stride;
                        }
                    }
                }

                return;
            }

            // A steep line goes a column at a time. Rows count from the top of the current page.
            int first = y & 7;
            int rowsDone = 0;
            for (int column = 0, reach = down - (down >> 1) + across - 1; column <= across; column++, reach += down, at += stepX)
            {
                int rowsAtEnd = column == across ? down + 1 : reach / across;
                int end = first + rowsAtEnd - rowsDone;
                int rows = 0xFF << first;
                for (; end > 8; end -= 8, at += stride, rows = 0xFF)
                {
                    pixels[at] = (byte)((pixels[at] & ~(rows & clear)) ^ (rows & ink));
                }

                rows &= (1 << end) - 1;
                pixels[at] = (byte)((pixels[at] & ~(rows & clear)) ^ (rows & ink));
                first = end;
                rowsDone = rowsAtEnd;
            }
        }

        private void FillArea(int x, int y, int width, int bottom, int ink)
        {
            int stride = Width;
            int rows = (0xFF << (y & 7)) & 0xFF;
            int at = ((y >> 3) * stride) + x;
            for (int last = (((bottom - 1) >> 3) * stride) + x; at < last; at += stride, rows = 0xFF)
            {
                Paint(at, width, rows, ink);
            }

            Paint(at, width, rows & (0xFF >> (-bottom & 7)), ink);
        }

        /// <summary>Paints the given rows, as bits, in a stretch of one page.</summary>
        private void Paint(int at, int length, int rows, int ink)
        {
            byte[] pixels = Pixels;
            if (rows != 0xFF || ink == Ink.Flipped)
            {
                for (int end = at + length, keep = ~(rows & (ink >> 8)), flip = rows & ink; at < end; at++)
                {
                    pixels[at] = (byte)((pixels[at] & keep) ^ flip);
                }
            }
            else if (ink == Ink.Dark)
            {
                Array.Clear(pixels, at, length);
            }
            else
            {
                Array.Copy(_lit, 0, pixels, at, length);
            }
        }

        /// <summary>
        /// Notes at which columns each row of a page starts and stops, and then sweeps the page once. Where all its runs
        /// overlap in x, which is most of a filled shape, the rows do not change and one call paints them.
        /// </summary>
        private void FillWideRuns(short[] edges, int length, int ink)
        {
            byte[] toggles = Spare;
            Array.Clear(toggles, 0, toggles.Length);
            int page = 0;
            int outerLeft = 0;
            int innerLeft = 0;
            int innerRight = 0;
            int outerRight = 0;
            for (int next = 0; next < length; next += RunList.NumbersPerRun)
            {
                int left = edges[next];
                int right = edges[next + 2];
                if (right - left < WideRun)
                {
                    continue;
                }

                for (int top = edges[next + 1], bottom = edges[next + 3]; top < bottom; top = page + 8)
                {
                    if ((top & ~7) != page || outerRight == 0)
                    {
                        Sweep(page, outerLeft, innerLeft, innerRight, outerRight, ink);
                        page = top & ~7;
                        outerLeft = innerLeft = left;
                        outerRight = innerRight = right;
                    }
                    else
                    {
                        outerLeft = left < outerLeft ? left : outerLeft;
                        innerLeft = left > innerLeft ? left : innerLeft;
                        innerRight = right < innerRight ? right : innerRight;
                        outerRight = right > outerRight ? right : outerRight;
                    }

                    int rows = (0xFF << (top & 7)) & (bottom - page < 8 ? (1 << (bottom & 7)) - 1 : 0xFF);
                    toggles[left] ^= (byte)rows;
                    toggles[right] ^= (byte)rows;
                }
            }

            Sweep(page, outerLeft, innerLeft, innerRight, outerRight, ink);
        }

        private void Sweep(int page, int outerLeft, int innerLeft, int innerRight, int outerRight, int ink)
        {
            byte[] pixels = Pixels;
            byte[] toggles = Spare;
            int pageStart = (page >> 3) * Width;
            int clear = ink >> 8;
            int rows = 0;
            for (int x = outerLeft; x < outerRight; x++)
            {
                rows ^= toggles[x];
                int at = pageStart + x;
                if (x == innerLeft && x < innerRight)
                {
                    Paint(at, innerRight - x, rows, ink);
                    x = innerRight - 1;
                }
                else
                {
                    pixels[at] = (byte)((pixels[at] & ~(rows & clear)) ^ (rows & ink));
                }
            }

            Array.Clear(toggles, outerLeft, outerRight + 1 - outerLeft);
        }

        /// <summary>Copies the eight rows from top on, of which those outside the frame are not among the given ones, to a stretch of one page.</summary>
        private void CopyPage(int x, int top, int to, int width, int rows)
        {
            byte[] pixels = Pixels;
            byte[] spare = Spare;
            int stride = Width;
            int upper = ((top >> 3) * stride) + x;
            int shift = top & 7;
            if (shift == 0 && rows == 0xFF)
            {
                Array.Copy(pixels, upper, pixels, to, width);
                return;
            }

            // The source's two pages go side by side into the spare bytes, since they may overlap the destination.
            int second = (width + 7) & ~7;
            if (top >= 0)
            {
                Array.Copy(pixels, upper, spare, 0, width);
            }

            if (top + 8 - shift < Height)
            {
                Array.Copy(pixels, upper + stride, spare, second, width);
            }

            MergeSpare(second, shift, 8 - shift, 0xFF >> shift);
            if (rows != 0xFF)
            {
                Array.Copy(pixels, to, spare, second, width);
                MergeSpare(second, 0, 0, rows);
            }

            Array.Copy(spare, 0, pixels, to, width);
        }

        /// <summary>Makes the first spare page of its own given rows, after moving it up, and the other rows of the second, moved down. Eight columns go at once.</summary>
        private void MergeSpare(int second, int up, int down, int rows)
        {
            byte[] spare = Spare;
            long fromFirst = rows * 0x0101010101010101L;
            for (int at = 0; at < second; at += 8)
            {
                long old = BitConverter.ToInt64(spare, at);
                long merged = ((old >> up) & fromFirst) | ((BitConverter.ToInt64(spare, second + at) << down) & ~fromFirst);
                if (merged != old)
                {
                    Bytes.StoreEight(spare, at, merged);
                }
            }
        }
    }
}
