namespace NfSsd13xx
{
    // Paints 1-bit pixels, scaled or not: as a mask where the surface likes that, and otherwise as runs.
    public sealed partial class Canvas
    {
        private const int MostPieces = 21;
        private const int BandWidth = 132;
        private const int RowsPerRead = 24;

        private readonly Mask _mask = new Mask(MostPieces);

        // Scaled text reaches the surface eight rows at a time, through this band. No display is wider.
        private readonly Mask _band = new Mask(1) { Source = new MonoBitmap(BandWidth, 8, new byte[BandWidth]), Count = 1 };

        private void BeginMask(MonoBitmap source, Color color, Color background)
        {
            if (_generation != _surface._generation || (uint)(color | background) > HighestColor)
            {
                Begin(color);
                Begin(background);
            }

            Mask mask = _mask;
            mask.Source = source;
            mask.Foreground = (int)color;
            mask.Background = (int)background;
        }

        /// <summary>The mask is clipped in its own pixels, so when scaled it may still overhang by less than one of them.</summary>
        private void PaintMask(int scale)
        {
            if (!_surface.TakesMask(_mask, scale))
            {
                PaintRuns(_mask, scale);
            }
            else if (scale == 1)
            {
                _surface.WriteMask(_mask);
            }
            else
            {
                PaintBands(_mask, scale);
            }
        }

        /// <summary>Fills the background, then each vertical run. Equal columns go as one.</summary>
        private void PaintRuns(Mask mask, int scale)
        {
            int color = mask.Foreground;
            int flip = 0;
            if (color == Transparent)
            {
                color = mask.Background;
                flip = -1;
            }
            else
            {
                FillClipped(mask.X, mask.Y, mask.X + (mask.Width * scale), mask.Y + (mask.Height * scale), mask.Background);
            }

            for (int row = 0; row < mask.Height; row += RowsPerRead)
            {
                int rows = mask.Height - row < RowsPerRead ? mask.Height - row : RowsPerRead;
                int top = mask.Y + (row * scale);
                int left = mask.X;
                int x = left;
                int last = 0;
                for (int i = 0; i < mask.Count; i++)
                {
                    int column = mask.Pieces[i] >> 16;
                    for (int end = column + (mask.Pieces[i] & 0xFFFF); column < end; column++, x += scale)
                    {
                        int bits = (mask.Source.ReadColumn(column, mask.SourceY + row, rows) ^ flip) & ((1 << rows) - 1);
                        if (bits != last)
                        {
                            FillColumn(left, x, top, last, scale, color);
                            last = bits;
                            left = x;
                        }
                    }
                }

                FillColumn(left, x, top, last, scale, color);
            }
        }

        private void FillColumn(int left, int right, int y, int bits, int scale, int color)
        {
            while (bits != 0)
            {
                for (; (bits & 1) == 0; bits >>= 1)
                {
                    y += scale;
                }

                int top = y;
                for (; (bits & 1) != 0; bits >>= 1)
                {
                    y += scale;
                }

                FillClipped(left, top, right, y, color);
            }
        }

        private void PaintBands(Mask mask, int scale)
        {
            Mask band = _band;
            byte[] bytes = band.Source._data;
            int left = Clamp(mask.X, _left, _right);
            int width = Clamp(mask.X + (mask.Width * scale), left, _right) - left;
            int bottom = Clamp(mask.Y + (mask.Height * scale), _top, _bottom);
            band.X = left;
            band.Width = width;
            band.Pieces[0] = width;
            band.Foreground = mask.Foreground;
            band.Background = mask.Background;

            // Bands end where a monochrome page does.
            for (int y = Clamp(mask.Y, _top, _bottom); y < bottom; y += band.Height)
            {
                band.Y = y;
                band.Height = Clamp((y | 7) + 1, y, bottom) - y;
                int row = (y - mask.Y) / scale;
                int rows = ((y + band.Height - 1 - mask.Y) / scale) - row + 1;
                int firstSpan = scale - ((y - mask.Y) % scale);
                firstSpan = firstSpan < 8 ? firstSpan : 8;
                int firstBits = (1 << firstSpan) - 1;
                int secondBits = ((1 << (scale < 8 ? scale : 8)) - 1) << firstSpan;
                int next = mask.X - left;
                int at = 0;
                for (int i = 0; i < mask.Count; i++)
                {
                    int column = mask.Pieces[i] >> 16;
                    for (int end = column + (mask.Pieces[i] & 0xFFFF); column < end; column++)
                    {
                        int bits = mask.Source.ReadColumn(column, mask.SourceY + row, rows);
                        int stretched = (bits & 1) * firstBits;
                        for (int span = secondBits; (bits >>= 1) != 0; span <<= scale)
                        {
                            stretched |= (bits & 1) * span;
                        }

                        for (next += scale; at < next && at < width; at++)
                        {
                            bytes[at] = (byte)stretched;
                        }
                    }
                }

                _surface.WriteMask(band);
            }
        }
    }
}
