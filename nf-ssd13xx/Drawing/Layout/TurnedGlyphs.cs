namespace NfSsd13xx
{
    /// <summary>Paints a glyph that is not upright: turns what is visible of it, eight rows at a time, and paints that like any mask.</summary>
    internal static class TurnedGlyphs
    {
        /// <summary>Start and top are in <see cref="TextSpace"/>, and the piece is one of the strip.</summary>
        public static void Paint(Clip clip, MaskPainter masks, MonoBitmap strip, int piece, long start, long top, int scale, Rotation rotation)
        {
            int width = piece & 0xFFFF;
            Rotation back = TextSpace.Reverse(rotation);
            long x = TextSpace.Start(back, start, top, width * scale, strip._height * scale);
            long y = TextSpace.Top(back, start, top, width * scale, strip._height * scale);
            bool isSideways = TextSpace.IsSideways(rotation);
            int columns = isSideways ? strip._height : width;
            int rows = isSideways ? width : strip._height;
            if (x >= clip.Right || y >= clip.Bottom || x + (columns * scale) <= clip.Left || y + (rows * scale) <= clip.Top)
            {
                return;
            }

            // The visible part of the turned glyph, in the font's own pixels.
            int firstColumn = x < clip.Left ? (clip.Left - (int)x) / scale : 0;
            int firstRow = y < clip.Top ? (clip.Top - (int)y) / scale : 0;
            int endColumn = Clip.Clamp((clip.Right - x + scale - 1) / scale, 0, columns);
            int endRow = Clip.Clamp((clip.Bottom - y + scale - 1) / scale, 0, rows);
            Mask mask = masks.Mask;
            mask.Source = masks.Spare;
            mask.SourceY = 0;
            mask.IsGlyphs = false;
            for (int row = firstRow; row < endRow; row += 8)
            {
                for (int column = firstColumn; column < endColumn; column += MaskPainter.SpareColumns)
                {
                    int across = endColumn - column < MaskPainter.SpareColumns ? endColumn - column : MaskPainter.SpareColumns;
                    int down = endRow - row < 8 ? endRow - row : 8;
                    Turn(strip, piece >> 16, width, rotation, column, row, across, down, mask.Source._data);
                    mask.X = (int)x + (column * scale);
                    mask.Y = (int)y + (row * scale);
                    mask.Width = across;
                    mask.Height = down;
                    mask.Pieces[0] = (MaskBands.BandWidth << 16) | across;
                    mask.Count = 1;
                    masks.Paint(scale);
                }
            }
        }

        /// <summary>Puts a part of the turned glyph into the spare columns. The glyph starts at that column of the strip.</summary>
        private static void Turn(MonoBitmap strip, int glyph, int width, Rotation rotation, int column, int row, int across, int down, byte[] spare)
        {
            byte[] data = strip._data;
            int lastRow = strip._height - 1;
            int step = rotation == Rotation.Clockwise90 ? 1 : -1;
            int firstColumn = strip._offset + glyph + (step > 0 ? row : width - 1 - row);
            for (int to = MaskBands.BandWidth, end = to + across, limit = 1 << down; to < end; to++, column++)
            {
                int turned = 0;
                if (rotation == Rotation.Clockwise180)
                {
                    for (int bits = strip.ReadColumn(glyph + width - 1 - column, lastRow + 1 - row - down, down), bit = limit; bits != 0; bits >>= 1)
                    {
                        turned |= (bits & 1) * (bit >>= 1);
                    }
                }
                else
                {
                    int sourceRow = step > 0 ? lastRow - column : column;
                    int sourceBit = 1 << (sourceRow & 7);
                    for (int at = firstColumn + ((sourceRow >> 3) * strip._width), bit = 1; bit < limit; bit += bit, at += step)
                    {
                        if ((data[at] & sourceBit) != 0)
                        {
                            turned |= bit;
                        }
                    }
                }

                spare[to] = (byte)turned;
            }
        }
    }
}
