namespace NfSsd13xx
{
    /// <summary>Something a <see cref="Canvas"/> draws on: a display or an <see cref="OffscreenBuffer"/>.</summary>
    /// <remarks>
    /// The canvas clips first, so every operation here gets an area that is not empty and lies on the surface.
    /// Colours arrive as 0xRRGGBB, or as <see cref="Color.Invert"/> on a surface that can invert.
    /// </remarks>
    public abstract class Surface
    {
        internal int _width;
        internal int _height;

        /// <summary>Changes when the surface turns or is disposed, so that a canvas notices both with one comparison.</summary>
        internal int _generation;

        private protected Surface()
        {
        }

        /// <summary>The width in pixels, as rotated.</summary>
        public int Width => _width;

        /// <summary>The height in pixels, as rotated.</summary>
        public int Height => _height;

        internal virtual bool CanCopy => true;

        internal virtual bool CanInvert => false;

        /// <summary>Sends what has been drawn and not yet sent. It sends nothing when there is nothing.</summary>
        public virtual void Flush()
        {
        }

        internal virtual void ThrowIfDisposed()
        {
        }

        internal abstract void Fill(int x, int y, int width, int height, int color);

        /// <summary>The short cut for one pixel, with nothing checked beforehand. False if the surface leaves it to <see cref="Fill"/>.</summary>
        internal virtual bool TryPlot(int x, int y, Color color) => false;

        /// <summary>Only surfaces that rely on the default <see cref="Copy"/> or <see cref="Dim"/> override this.</summary>
        internal virtual int GetPixel(int x, int y) => 0;

        /// <summary>Draws a shape by the chip's own command, if it has one. Both corners are inclusive.</summary>
        internal virtual bool TryDraw(Shape shape, int x0, int y0, int x1, int y1, int color) => false;

        /// <summary>Moves the whole picture up (down if negative) without copying, if the chip can.</summary>
        internal virtual bool TryRoll(int rows) => false;

        /// <summary>Whether <see cref="WriteMask"/> is the cheap way to paint this mask. If not, the canvas fills its runs.</summary>
        internal virtual bool TakesMask(Mask mask, int scale) => false;

        internal virtual void WriteMask(Mask mask)
        {
        }

        /// <summary>
        /// The short cut for unscaled text whose rows are all visible: writes whole glyphs from the cursor on, for as long as that is easy,
        /// and returns the x that it reached. The canvas paints the rest as a mask.
        /// </summary>
        internal virtual int WriteText(TextCursor cursor, int end, Font font, int x, int y, int right, int foreground, int background) => x;

        /// <summary>Writes RGB565 pixels; stride is the bytes from one row to the next.</summary>
        internal virtual void WritePixels(int x, int y, int width, int height, byte[] pixels, int offset, int stride)
        {
            for (int row = 0; row < height; row++, offset += stride)
            {
                for (int column = 0, at = offset; column < width; column++, at += 2)
                {
                    Fill(x + column, y + row, 1, 1, Colors.FromRgb565((pixels[at] << 8) | pixels[at + 1]));
                }
            }
        }

        /// <summary>Copies an area, which may overlap its destination.</summary>
        internal virtual void Copy(int x, int y, int width, int height, int toX, int toY, bool invert)
        {
            for (int i = 0; i < height; i++)
            {
                int row = toY > y ? height - 1 - i : i;
                for (int j = 0; j < width; j++)
                {
                    int column = toX > x ? width - 1 - j : j;
                    Fill(toX + column, toY + row, 1, 1, GetPixel(x + column, y + row) ^ (invert ? 0xFFFFFF : 0));
                }
            }
        }

        internal virtual void Dim(int x, int y, int width, int height)
        {
            for (int row = y; row < y + height; row++)
            {
                for (int column = x; column < x + width; column++)
                {
                    Fill(column, row, 1, 1, Dimmed(column, row, GetPixel(column, row)));
                }
            }
        }

        /// <summary>The chips' rule: a part at a quarter of full or more drops to a quarter of itself.</summary>
        private protected virtual int Dimmed(int x, int y, int color)
        {
            int dimmed = 0;
            for (int shift = 0; shift < 24; shift += 8)
            {
                int part = (color >> shift) & 0xFF;
                dimmed |= (part < 64 ? part : part >> 2) << shift;
            }

            return dimmed;
        }
    }
}
