namespace NfSsd13xx
{
    /// <summary>Places the lines of the cursor's text, and turns each into pieces of the font's strip.</summary>
    internal sealed class TextLayout
    {
        // Text that starts further away than this cannot reach the surface.
        private const int Horizon = 1 << 29;

        public readonly TextCursor Cursor = new TextCursor();
        public Font Font;
        public int Scale = 1;
        public TextAlignment Alignment;

        private readonly Clip _clip;
        private readonly MaskPainter _masks;

        public TextLayout(Clip clip, MaskPainter masks, Font font)
        {
            _clip = clip;
            _masks = masks;
            Font = font;
        }

        public int MeasureWidest()
        {
            int widest = 0;
            while (Cursor.Index < Cursor.End)
            {
                int width = Cursor.MeasureLine(Font, int.MaxValue);
                widest = width > widest ? width : widest;
            }

            return widest * Scale;
        }

        public int MeasureHeight(int width)
        {
            int lines = 0;
            for (; Cursor.Index < Cursor.End; lines++)
            {
                Cursor.MeasureLine(Font, width / Scale);
            }

            return lines * Font.Height * Scale;
        }

        public void Draw(int x, long y, Color color, Color background)
        {
            MonoBitmap strip = Font._strip;
            TextCursor cursor = Cursor;
            _masks.Begin(strip, color, background);
            for (; cursor.Index < cursor.End && y < _clip.Bottom; y += strip._height * Scale)
            {
                long left = x;
                if (Alignment != TextAlignment.Left)
                {
                    int start = cursor.Index;
                    left -= (cursor.MeasureLine(Font, int.MaxValue) * Scale * (int)Alignment) >> 1;
                    cursor.Index = start;
                }

                PaintLine(left, y, cursor.End);
            }
        }

        public void DrawBox(int x, int y, int width, int height, Color color, Color background)
        {
            TextCursor cursor = Cursor;
            _masks.Begin(Font._strip, color, background);
            _clip.Enter(x, y, width, height);
            try
            {
                long top = y;
                while (cursor.Index < cursor.End && top < _clip.Bottom && _clip.Left < _clip.Right)
                {
                    int start = cursor.Index;
                    int length = cursor.MeasureLine(Font, width / Scale) * Scale;
                    int next = cursor.Index;
                    long left = x + ((((long)width - length) * (int)Alignment) >> 1);
                    long bottom = top + (Font.Height * Scale);
                    _clip.Fill(_clip.Left, top, left, bottom, (int)background);
                    cursor.Index = start;
                    PaintLine(left, top, cursor.LineEnd);
                    _clip.Fill(left + length, top, _clip.Right, bottom, (int)background);
                    cursor.Index = next;
                    top = bottom;
                }

                _clip.Fill(_clip.Left, top, _clip.Right, _clip.Bottom, (int)background);
            }
            finally
            {
                _clip.Leave();
            }
        }

        /// <summary>Paints from the cursor up to end, or past a line feed if one comes first.</summary>
        private void PaintLine(long x, long y, int end)
        {
            Font font = Font;
            TextCursor cursor = Cursor;
            Mask mask = _masks.Mask;
            int scale = Scale;
            int height = font._strip._height;
            if (scale == 1 && x >= _clip.Left && x < _clip.Right && y >= _clip.Top && y + height <= _clip.Bottom)
            {
                x = PaintWholeGlyphs((int)x, (int)y, end);
                if (cursor.Index >= end)
                {
                    return;
                }
            }

            // The visible part of the line, in the font's own pixels.
            int skip = 0;
            int limit = 0;
            if (x > -Horizon && x < _clip.Right && y < _clip.Bottom && y + (height * scale) > _clip.Top && _clip.Top < _clip.Bottom && _clip.Left < _clip.Right)
            {
                int firstRow = y < _clip.Top ? (_clip.Top - (int)y) / scale : 0;
                int rows = (_clip.Bottom - (int)y + scale - 1) / scale;
                skip = x < _clip.Left ? (_clip.Left - (int)x) / scale : 0;
                limit = (_clip.Right - (int)x + scale - 1) / scale;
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
                if (++count == MaskPainter.MostPieces)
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

        /// <summary>Paints unscaled glyphs up to the clip rectangle's edge or a control character, and returns the x that it reached.</summary>
        private int PaintWholeGlyphs(int x, int y, int end)
        {
            Mask mask = _masks.Mask;
            mask.Y = y;
            mask.SourceY = 0;
            mask.Height = Font._strip._height;
            mask.IsGlyphs = true;
            while (Cursor.Index < end)
            {
                int count = 0;
                int width = 0;
                for (; Cursor.Index < end && count < MaskPainter.MostPieces; Cursor.Index++)
                {
                    char character = Cursor.Text != null ? Cursor.Text[Cursor.Index] : Cursor.Chars[Cursor.Index];
                    int piece = Font.PieceOf(character);
                    if (character < ' ' || (character & 0xF800) == 0xD800 || x + width + (piece & 0xFFFF) > _clip.Right)
                    {
                        break;
                    }

                    mask.Pieces[count++] = piece;
                    width += piece & 0xFFFF;
                }

                if (count == 0)
                {
                    break;
                }

                mask.X = x;
                mask.Count = count;
                mask.Width = width;
                _masks.Paint(1);
                x += width;
            }

            mask.IsGlyphs = false;
            return x;
        }

        private int PaintPieces(int count, int from, int to)
        {
            Mask mask = _masks.Mask;
            mask.Count = count;
            mask.Width = to - from;
            _masks.Paint(Scale);
            mask.X += (to - from) * Scale;
            return to;
        }
    }
}
