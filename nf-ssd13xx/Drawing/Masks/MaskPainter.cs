namespace NfSsd13xx
{
    /// <summary>Paints 1-bit pixels, scaled or not: as a mask where the target likes that, and otherwise as runs.</summary>
    internal sealed class MaskPainter
    {
        public const int MostPieces = 32;
        private const int BandWidth = 132;
        private const int RowsPerRead = 24;

        public readonly Mask Mask = new Mask(MostPieces);

        private readonly Clip _clip;

        // Scaled text reaches the surface eight rows at a time, through this band. No display is wider.
        private readonly Mask _band = new Mask(1) { Source = new MonoBitmap(BandWidth, 8, new byte[BandWidth]), Count = 1 };

        public MaskPainter(Clip clip)
        {
            _clip = clip;
        }

        public void Begin(MonoBitmap source, Color color, Color background)
        {
            if (_clip.Generation != _clip.Target.Generation || (uint)(color | background) > Clip.HighestColor)
            {
                _clip.Begin(color);
                _clip.Begin(background);
            }

            Mask mask = Mask;
            mask.Source = source;
            mask.IsGlyphs = false;
            mask.Foreground = (int)color;
            mask.Background = (int)background;
        }

        /// <summary>The mask is clipped in its own pixels, so when scaled it may still overhang by less than one of them.</summary>
        public void Paint(int scale)
        {
            if (!_clip.Target.TakesMask(Mask, scale))
            {
                PaintRuns(Mask, scale);
            }
            else if (scale == 1)
            {
                _clip.Target.WriteMask(Mask);
            }
            else
            {
                PaintBands(Mask, scale);
            }
        }

        /// <summary>Fills the background, then each vertical run. Equal columns go as one.</summary>
        private void PaintRuns(Mask mask, int scale)
        {
            int color = mask.Foreground;
            int flip = 0;
            if (color == DrawTarget.Transparent)
            {
                color = mask.Background;
                flip = -1;
            }
            else
            {
                _clip.Fill(mask.X, mask.Y, mask.X + (mask.Width * scale), mask.Y + (mask.Height * scale), mask.Background);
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

                _clip.Fill(left, top, right, y, color);
            }
        }

        private void PaintBands(Mask mask, int scale)
        {
            Mask band = _band;
            byte[] bytes = band.Source._data;
            int left = Clip.Clamp(mask.X, _clip.Left, _clip.Right);
            int width = Clip.Clamp(mask.X + (mask.Width * scale), left, _clip.Right) - left;
            int bottom = Clip.Clamp(mask.Y + (mask.Height * scale), _clip.Top, _clip.Bottom);
            band.X = left;
            band.Width = width;
            band.Pieces[0] = width;
            band.Foreground = mask.Foreground;
            band.Background = mask.Background;

            // Bands end where a monochrome page does.
            for (int y = Clip.Clamp(mask.Y, _clip.Top, _clip.Bottom); y < bottom; y += band.Height)
            {
                band.Y = y;
                band.Height = Clip.Clamp((y | 7) + 1, y, bottom) - y;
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

                _clip.Target.WriteMask(band);
            }
        }

        /// <summary>Makes the mask the one piece of a bitmap that is visible. False if none is.</summary>
        public bool Crop(int x, int y, int bitmapWidth, int bitmapHeight, int sourceX, int sourceY, int width, int height)
        {
            long dx = (long)x - sourceX;
            long dy = (long)y - sourceY;
            Mask mask = Mask;
            mask.X = Clip.Clamp(Clip.Clamp(sourceX, 0, bitmapWidth) + dx, _clip.Left, _clip.Right);
            mask.Y = Clip.Clamp(Clip.Clamp(sourceY, 0, bitmapHeight) + dy, _clip.Top, _clip.Bottom);
            mask.Width = Clip.Clamp(Clip.Clamp((long)sourceX + width, 0, bitmapWidth) + dx, _clip.Left, _clip.Right) - mask.X;
            mask.Height = Clip.Clamp(Clip.Clamp((long)sourceY + height, 0, bitmapHeight) + dy, _clip.Top, _clip.Bottom) - mask.Y;
            mask.SourceY = (int)(mask.Y - dy);
            mask.Pieces[0] = ((int)(mask.X - dx) << 16) | mask.Width;
            mask.Count = 1;
            return mask.Width > 0 && mask.Height > 0;
        }
    }
}
