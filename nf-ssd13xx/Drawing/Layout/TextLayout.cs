namespace NfSsd13xx
{
    /// <summary>Places the lines of the cursor's text, and turns each into pieces of the font's strip.</summary>
    internal sealed class TextLayout
    {
        // Text that starts further away than this cannot reach the surface.
        private const int Horizon = 1 << 29;

        public readonly TextCursor Cursor = new TextCursor();
        public readonly Clip Clip;
        public Font Font;
        public int Scale = 1;
        public TextAlignment Alignment;
        public Rotation Rotation;

        private readonly MaskPainter _masks;

        public TextLayout(Clip clip, MaskPainter masks, Font font)
        {
            Clip = clip;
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

        /// <summary>Checks the colours and keeps them for the lines that follow.</summary>
        public void Begin(Color color, Color background)
        {
            Clip.Begin(color, background);
            Mask mask = _masks.Mask;
            mask.Foreground = (int)color;
            mask.Background = (int)background;
        }

        /// <summary>Draws all the cursor's text. One upright line that is wholly visible, as most are, is read once and painted at once.</summary>
        public void Draw(int x, int y, Color color, Color background)
        {
            Clip clip = Clip;
            if (clip.Generation != clip.Target.Generation || (uint)color > Clip.HighestColor || (uint)(background + 1) > Clip.HighestColor + 1)
            {
                clip.Begin(color, background);
            }

            MaskPainter masks = _masks;
            Mask mask = masks.Mask;
            Font font = Font;
            MonoBitmap strip = font._strip;
            int scale = Scale;
            int height = strip._height;
            mask.Foreground = (int)color;
            mask.Background = (int)background;
            if (Rotation != Rotation.None || x < clip.Left || x > clip.Right || y < clip.Top || y > clip.Bottom - (height * scale))
            {
                DrawLines(TextSpace.Start(Rotation, x, y, 0, 0), TextSpace.Top(Rotation, x, y, 0, 0));
                return;
            }

            TextCursor cursor = Cursor;
            int end = cursor.End;
            int width;
            if (Alignment == TextAlignment.Left)
            {
                width = cursor.ReadGlyphs(font, mask, end, (clip.Right - x) / scale) * scale;
            }
            else
            {
                int start = cursor.Index;
                width = cursor.ReadGlyphs(font, mask, end, short.MaxValue) * scale;
                int left = x - ((width * (int)Alignment) >> 1);
                if (cursor.Index < end || left < clip.Left || left + width > clip.Right)
                {
                    cursor.Index = start;
                    DrawLines(x, y);
                    return;
                }

                x = left;
            }

            if (width > 0)
            {
                mask.Source = strip;
                mask.SourceY = 0;
                mask.X = x;
                mask.Y = y;
                mask.Height = height;
                mask.IsGlyphs = scale == 1;
                masks.Paint(scale);
            }

            if (cursor.Index < end)
            {
                PaintLine(x + width, y, end);
                if (TryStartLine(y + (height * scale)))
                {
                    DrawLines(x, y + (height * scale));
                }
            }
        }

        /// <summary>Paints from the cursor up to end or a line feed, and may stop where nothing more is visible. The place is in <see cref="TextSpace"/>.</summary>
        public void PaintLine(long x, long y, int end)
        {
            Clip clip = Clip;
            if (clip.Left == clip.Right || clip.Top == clip.Bottom)
            {
                return;
            }

            if (Rotation != Rotation.None)
            {
                for (int piece; (piece = Cursor.ReadGlyph(Font, end)) != 0; x += (piece & 0xFFFF) * Scale)
                {
                    TurnedGlyphs.Paint(clip, _masks, Font._strip, piece, x, y, Scale, Rotation);
                }
            }
            else if (x > -Horizon && x < clip.Right && y < clip.Bottom && y + (Font._strip._height * Scale) > clip.Top)
            {
                PaintUpright(clip, (int)x, (int)y, end);
            }
        }

        /// <summary>Fills a rectangle in <see cref="TextSpace"/> with the background. End and bottom are exclusive.</summary>
        public void FillBackground(long start, long top, long end, long bottom)
        {
            if (start < end && top < bottom && _masks.Mask.Background != DrawTarget.Transparent)
            {
                TextSpace.Fill(Clip, Rotation, start, top, end, bottom, _masks.Mask.Background);
            }
        }

        /// <summary>Whether neither a line with this top nor any after it can be visible.</summary>
        public bool IsPastClip(long top) => top >= Clip.Bottom && Rotation == Rotation.None;

        private void DrawLines(long x, long y)
        {
            TextCursor cursor = Cursor;
            do
            {
                long left = x;
                if (Alignment != TextAlignment.Left)
                {
                    int start = cursor.Index;
                    left -= (cursor.MeasureLine(Font, int.MaxValue) * Scale * (int)Alignment) >> 1;
                    cursor.Index = start;
                }

                PaintLine(left, y, cursor.End);
                y += Font._strip._height * Scale;
            }
            while (TryStartLine(y));
        }

        /// <summary>Moves the cursor to the next line, if there is one and it may be visible with this top. Reading a long string is slow.</summary>
        private bool TryStartLine(long top)
        {
            if (IsPastClip(top))
            {
                return false;
            }

            Cursor.SkipLine();
            return Cursor.Index < Cursor.End;
        }

        /// <summary>Whole glyphs go together. One that the clip rectangle cuts, at either side, goes by itself.</summary>
        private void PaintUpright(Clip clip, int x, int y, int end)
        {
            Font font = Font;
            TextCursor cursor = Cursor;
            Mask mask = _masks.Mask;
            int scale = Scale;
            int height = font._strip._height;

            // The visible part of the line, in the font's own pixels.
            int firstRow = y < clip.Top ? (clip.Top - y) / scale : 0;
            int rows = (clip.Bottom - y + scale - 1) / scale;
            int skip = x < clip.Left ? (clip.Left - x) / scale : 0;
            int limit = (clip.Right - x + scale - 1) / scale;
            rows = (rows < height ? rows : height) - firstRow;
            mask.Source = font._strip;
            mask.SourceY = firstRow;
            mask.Y = y + (firstRow * scale);
            mask.Height = rows;
            for (int pen = 0, width; pen < limit && cursor.Index < end; pen += width)
            {
                width = cursor.ReadGlyphs(font, mask, end, (pen < skip ? skip : limit) - pen);
                if (width > 0)
                {
                    if (pen >= skip)
                    {
                        mask.X = x + (pen * scale);
                        mask.IsGlyphs = scale == 1 && rows == height;
                        _masks.Paint(scale);
                    }

                    continue;
                }

                int piece = cursor.ReadGlyph(font, end);
                if (piece == 0)
                {
                    return;
                }

                width = piece & 0xFFFF;
                int from = pen < skip ? skip : pen;
                int to = pen + width < limit ? pen + width : limit;
                mask.Pieces[0] = (((piece >> 16) + from - pen) << 16) | (to - from);
                mask.Count = 1;
                mask.X = x + (from * scale);
                mask.Width = to - from;
                mask.IsGlyphs = false;
                _masks.Paint(scale);
            }
        }
    }
}
