namespace NfSsd13xx
{
    // Places the lines of the cursor's text, and turns each into pieces of the font's strip.
    public sealed partial class Canvas
    {
        // Text that starts further away than this cannot reach the surface.
        private const int Horizon = 1 << 29;

        private int MeasureWidest()
        {
            int widest = 0;
            while (_cursor.Index < _cursor.End)
            {
                int width = _cursor.MeasureLine(_font, int.MaxValue);
                widest = width > widest ? width : widest;
            }

            return widest * _scale;
        }

        private void PaintText(int x, long y, Color color, Color background)
        {
            MonoBitmap strip = _font._strip;
            TextCursor cursor = _cursor;
            BeginMask(strip, color, background);
            for (; cursor.Index < cursor.End && y < _bottom; y += strip._height * _scale)
            {
                long left = x;
                if (_alignment != TextAlignment.Left)
                {
                    int start = cursor.Index;
                    left -= (cursor.MeasureLine(_font, int.MaxValue) * _scale * (int)_alignment) >> 1;
                    cursor.Index = start;
                }

                PaintLine(left, y, cursor.End);
            }
        }

        private void PaintBox(int x, int y, int width, int height, Color color, Color background)
        {
            TextCursor cursor = _cursor;
            BeginMask(_font._strip, color, background);
            SaveClip();
            try
            {
                Narrow(x, y, width, height);
                long top = y;
                while (cursor.Index < cursor.End && top < _bottom && _left < _right)
                {
                    int start = cursor.Index;
                    int length = cursor.MeasureLine(_font, width / _scale) * _scale;
                    int next = cursor.Index;
                    long left = x + ((((long)width - length) * (int)_alignment) >> 1);
                    long bottom = top + (_font.Height * _scale);
                    FillClipped(_left, top, left, bottom, (int)background);
                    cursor.Index = start;
                    PaintLine(left, top, cursor.LineEnd);
                    FillClipped(left + length, top, _right, bottom, (int)background);
                    cursor.Index = next;
                    top = bottom;
                }

                FillClipped(_left, top, _right, _bottom, (int)background);
            }
            finally
            {
                RestoreClip();
            }
        }

        /// <summary>Paints from the cursor up to end, or past a line feed if one comes first.</summary>
        private void PaintLine(long x, long y, int end)
        {
            Font font = _font;
            TextCursor cursor = _cursor;
            Mask mask = _mask;
            int scale = _scale;
            int height = font._strip._height;
            if (scale == 1 && x >= _left && x < _right && y >= _top && y + height <= _bottom)
            {
                x = _surface.WriteText(cursor, end, font, (int)x, (int)y, _right, mask.Foreground, mask.Background);
                if (cursor.Index >= end)
                {
                    return;
                }
            }

            // The visible part of the line, in the font's own pixels.
            int skip = 0;
            int limit = 0;
            if (x > -Horizon && x < _right && y < _bottom && y + (height * scale) > _top && _top < _bottom && _left < _right)
            {
                int firstRow = y < _top ? (_top - (int)y) / scale : 0;
                int rows = (_bottom - (int)y + scale - 1) / scale;
                skip = x < _left ? (_left - (int)x) / scale : 0;
                limit = (_right - (int)x + scale - 1) / scale;
                mask.SourceY = firstRow;
                mask.Height = (rows < height ? rows : height) - firstRow;
                mask.X = (int)x + (skip * scale);
                mask.Y = (int)y + (firstRow * scale);
            }

            string text = cursor.Text;
            char[] chars = cursor.Chars;
            int[] pieces = mask.Pieces;
            int count = 0;
            int pen = 0;
            int painted = skip;
            int index = cursor.Index;

            // In a fixed font, a character of the first range turns into its piece with one multiplication.
            int fixedWidth = font._fixedWidth;
            int first = font._firstCharacter;
            int quickCount = fixedWidth == 0 ? 0 : font._firstRangeCount;
            int step = fixedWidth << 16;
            while (index < end)
            {
                int piece = (text != null ? text[index] : chars[index]) - first;
                int start = pen;
                if ((uint)piece < (uint)quickCount)
                {
                    piece = (piece * step) + fixedWidth;
                    pen += fixedWidth;
                    index++;
                }
                else
                {
                    cursor.Index = index;
                    char character = cursor.Next();
                    index = cursor.Index;
                    if (character == '\n')
                    {
                        break;
                    }

                    if (character == '\r' || pen >= limit)
                    {
                        continue;
                    }

                    piece = font.PieceOf(character);
                    pen += piece & 0xFFFF;
                }

                if (start < skip || pen > limit)
                {
                    int cut = start < skip ? skip - start : 0;
                    int width = (pen < limit ? pen : limit) - start - cut;
                    if (width <= 0)
                    {
                        continue;
                    }

                    piece = (((piece >> 16) + cut) << 16) | width;
                }

                pieces[count] = piece;
                if (++count == MostPieces)
                {
                    painted = PaintPieces(count, painted, pen < limit ? pen : limit);
                    count = 0;
                }
            }

            cursor.Index = index;
            if (count > 0)
            {
                PaintPieces(count, painted, pen < limit ? pen : limit);
            }
        }

        private int PaintPieces(int count, int from, int to)
        {
            Mask mask = _mask;
            mask.Count = count;
            mask.Width = to - from;
            PaintMask(_scale);
            mask.X += (to - from) * _scale;
            return to;
        }
    }
}
