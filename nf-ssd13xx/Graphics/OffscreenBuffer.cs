namespace NfSsd13xx
{
    /// <summary>
    /// An RGB565 picture in RAM, two bytes a pixel. Draw on it through a canvas of its own, then draw its
    /// <see cref="Bitmap"/> on the display: the panel changes in one go, without flicker.
    /// </summary>
    public sealed class OffscreenBuffer : Surface
    {
        private const int LongestSide = 1024;

        private readonly byte[] _pixels;

        /// <summary>Creates a black buffer.</summary>
        /// <param name="width">1 to 1,024.</param>
        /// <param name="height">1 to 1,024.</param>
        public OffscreenBuffer(int width, int height)
        {
            if ((uint)(width - 1) >= LongestSide || (uint)(height - 1) >= LongestSide)
            {
                throw Error.Range("width and height", 1, LongestSide);
            }

            _width = width;
            _height = height;
            _pixels = new byte[width * height * 2];
            Bitmap = new ColorBitmap(width, height, _pixels);
        }

        /// <summary>The buffer's pixels, not a copy.</summary>
        public ColorBitmap Bitmap { get; }

        internal override void Fill(int x, int y, int width, int height, int color)
        {
            int stride = _width * 2;
            int first = (y * stride) + (x * 2);
            color = Colors.ToRgb565(color);
            _pixels[first] = (byte)(color >> 8);
            _pixels[first + 1] = (byte)color;
            Bytes.Repeat(_pixels, first, 2, width * 2);
            Bytes.CopyRows(_pixels, first, 0, _pixels, first + stride, stride, width * 2, height - 1);
        }

        internal override int GetPixel(int x, int y)
        {
            int at = ((y * _width) + x) * 2;
            return Colors.FromRgb565((_pixels[at] << 8) | _pixels[at + 1]);
        }

        internal override void WritePixels(int x, int y, int width, int height, byte[] pixels, int offset, int stride) =>
            Bytes.CopyRows(pixels, offset, stride, _pixels, ((y * _width) + x) * 2, _width * 2, width * 2, height);

        internal override void Copy(int x, int y, int width, int height, int toX, int toY, bool invert)
        {
            if (invert)
            {
                base.Copy(x, y, width, height, toX, toY, true);
            }
            else
            {
                WritePixels(toX, toY, width, height, _pixels, ((y * _width) + x) * 2, _width * 2);
            }
        }
    }
}
