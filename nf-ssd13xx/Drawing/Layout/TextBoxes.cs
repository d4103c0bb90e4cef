namespace NfSsd13xx
{
    /// <summary>Text that replaces a whole area. The background is filled around the glyphs, never under them, so nothing flickers.</summary>
    internal static class TextBoxes
    {
        private const char Ellipsis = '…';
        private const int DotsInEllipsis = 3;

        /// <summary>Draws the cursor's text in a box on the surface: wrapped from the top, or as a label.</summary>
        public static void Draw(TextLayout text, int x, int y, int width, int height, bool isLabel)
        {
            Clip clip = text.Clip;
            clip.Enter(x, y, width, height);
            try
            {
                if (clip.Left < clip.Right && clip.Top < clip.Bottom)
                {
                    long left = TextSpace.Start(text.Rotation, x, y, width, height);
                    long top = TextSpace.Top(text.Rotation, x, y, width, height);
                    bool isSideways = TextSpace.IsSideways(text.Rotation);
                    if (isLabel)
                    {
                        DrawLabel(text, left, top, isSideways ? height : width, isSideways ? width : height);
                    }
                    else
                    {
                        DrawWrapped(text, left, top, isSideways ? height : width, top + (isSideways ? width : height));
                    }
                }
            }
            finally
            {
                clip.Leave();
            }
        }

        /// <summary>Draws the cursor's one line at the right of a field that is at least that wide in the font's pixels, and aligns the field.</summary>
        public static void DrawField(TextLayout text, int x, int y, int field)
        {
            TextCursor cursor = text.Cursor;
            int start = cursor.Index;
            int length = cursor.MeasureLine(text.Font, int.MaxValue) * text.Scale;
            cursor.Index = start;
            field = field * text.Scale > length ? field * text.Scale : length;
            long left = TextSpace.Start(text.Rotation, x, y, 0, 0) - ((field * (int)text.Alignment) >> 1);
            long top = TextSpace.Top(text.Rotation, x, y, 0, 0);
            text.FillBackground(left, top, left + field - length, top + (text.Font.Height * text.Scale));
            text.PaintLine(left + field - length, top, cursor.End);
        }

        private static void DrawWrapped(TextLayout text, long left, long top, int width, long bottom)
        {
            TextCursor cursor = text.Cursor;
            Font font = text.Font;
            int scale = text.Scale;
            while (cursor.Index < cursor.End && top < bottom && !text.IsPastClip(top))
            {
                int start = cursor.Index;
                int length = cursor.MeasureLine(font, width / scale) * scale;
                int next = cursor.Index;
                long x = left + ((((long)width - length) * (int)text.Alignment) >> 1);
                long below = top + (font._strip._height * scale);
                text.FillBackground(left, top, x, below);
                cursor.Index = start;
                text.PaintLine(x, top, cursor.LineEnd);
                text.FillBackground(x + length, top, left + width, below);
                cursor.Index = next;
                top = below;
            }

            text.FillBackground(left, top, left + width, bottom);
        }

        private static void DrawLabel(TextLayout text, long left, long top, int width, int height)
        {
            TextCursor cursor = text.Cursor;
            Font font = text.Font;
            int scale = text.Scale;
            int length = cursor.MeasureFitting(font, width / scale);
            int end = cursor.LineEnd;
            char dot = Ellipsis;
            int dots = 0;
            int dotWidth = 0;
            if (cursor.Index < cursor.End)
            {
                dot = font.Has(Ellipsis) ? Ellipsis : '.';
                dots = dot == Ellipsis ? 1 : font.Has(dot) ? DotsInEllipsis : 0;
                dotWidth = font.PieceOf(dot) & 0xFFFF;
                cursor.Index = 0;
                length = cursor.MeasureFitting(font, (width / scale) - (dots * dotWidth));
                end = cursor.LineEnd;
            }

            int total = (length + (dots * dotWidth)) * scale;
            long x = left + ((((long)width - total) * (int)text.Alignment) >> 1);
            long y = top + (((long)height - (font.Height * scale)) >> 1);
            long below = y + (font.Height * scale);
            text.FillBackground(left, top, left + width, y);
            text.FillBackground(left, below, left + width, top + height);
            text.FillBackground(left, y, x, below);
            text.FillBackground(x + total, y, left + width, below);
            cursor.Index = 0;
            text.PaintLine(x, y, end);
            if (dots > 0)
            {
                for (int i = 1; i <= dots; i++)
                {
                    cursor.Buffer[NumberText.BufferLength - i] = dot;
                }

                cursor.OpenBuffer(NumberText.BufferLength - dots);
                text.PaintLine(x + (length * scale), y, cursor.End);
            }
        }
    }
}
