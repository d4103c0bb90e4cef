namespace NfSsd13xx
{
    /// <summary>
    /// Draws on any <see cref="Surface"/> without allocating. (0, 0) is the top left. Any int is safe as a coordinate or size:
    /// what falls outside is clipped, and a size below 1 draws nothing. Call <see cref="Flush"/> when a picture is complete.
    /// </summary>
    public sealed partial class Canvas
    {
        private const uint HighestColor = 0xFFFFFF;
        private const int Transparent = (int)Color.Transparent;

        private readonly Surface _surface;
        private int _generation;

        /// <summary>The same while the clip rectangle is the whole surface, and -1 otherwise.</summary>
        private int _unclippedGeneration;

        // The clip rectangle. Right and bottom are exclusive. It always lies on the surface.
        private int _left;
        private int _top;
        private int _right;
        private int _bottom;

        // The caller's clip rectangle, 16 bits an edge, while one call works within a narrower one.
        private long _savedClip;

        /// <summary>Creates a canvas.</summary>
        /// <param name="surface">The display or buffer to draw on.</param>
        /// <param name="font">The first <see cref="Font"/>; null loads <see cref="Font.Small"/>.</param>
        public Canvas(Surface surface, Font font = null)
        {
            _surface = surface ?? throw Error.Null(nameof(surface));
            _font = font ?? Font.Small;
            ResetClip();
        }

        /// <summary>The surface's width.</summary>
        public int Width => _surface._width;

        /// <summary>The surface's height.</summary>
        public int Height => _surface._height;

        /// <summary>Sends what has been drawn and not yet sent. It is right to call on every surface.</summary>
        public void Flush() => _surface.Flush();

        /// <summary>Confines all drawing to a rectangle, until <see cref="ResetClip"/> or until the display turns.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        public void SetClip(int x, int y, int width, int height)
        {
            ResetClip();
            Narrow(x, y, width, height);
            _unclippedGeneration = -1;
        }

        /// <summary>Allows drawing on the whole surface again.</summary>
        public void ResetClip()
        {
            _surface.ThrowIfDisposed();
            _generation = _surface._generation;
            _unclippedGeneration = _generation;
            _left = 0;
            _top = 0;
            _right = _surface._width;
            _bottom = _surface._height;
        }

        /// <summary>Fills the clip rectangle, which is the whole surface unless one is set.</summary>
        /// <param name="color">The colour.</param>
        public void Clear(Color color = Color.Black) => FillRectangle(0, 0, int.MaxValue, int.MaxValue, color);

        /// <summary>Draws one pixel.</summary>
        /// <param name="x">The column.</param>
        /// <param name="y">The row.</param>
        /// <param name="color">The colour.</param>
        public void DrawPixel(int x, int y, Color color)
        {
            Surface surface = _surface;
            if ((_unclippedGeneration != surface._generation || !surface.TryPlot(x, y, color)) && Begin(color) && Contains(x, y))
            {
                surface.Fill(x, y, 1, 1, (int)color);
            }
        }

        /// <summary>Fills a rectangle.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="color">The colour.</param>
        public void FillRectangle(int x, int y, int width, int height, Color color)
        {
            if (Begin(color))
            {
                FillClipped(x, y, (long)x + width, (long)y + height, (int)color);
            }
        }

        private static int Clamp(long value, int min, int max) => value < min ? min : value > max ? max : (int)value;

        /// <summary>Starts every drawing call: follows the surface's changes and checks the colour. False if it draws nothing.</summary>
        private bool Begin(Color color)
        {
            if (_generation != _surface._generation)
            {
                ResetClip();
            }

            if ((uint)color <= HighestColor || (color == Color.Invert && _surface.CanInvert))
            {
                return true;
            }

            return color == Color.Transparent ? false : throw Error.Invalid("A color is 0xRRGGBB, Transparent or, on monochrome, Invert.");
        }

        private void Narrow(int x, int y, int width, int height)
        {
            _left = Clamp(x, _left, _right);
            _top = Clamp(y, _top, _bottom);
            _right = Clamp((long)x + width, _left, _right);
            _bottom = Clamp((long)y + height, _top, _bottom);
        }

        private void SaveClip() => _savedClip = ((long)((_left << 16) | _top) << 32) | (uint)((_right << 16) | _bottom);

        private void RestoreClip()
        {
            _left = (short)(_savedClip >> 48);
            _top = (short)(_savedClip >> 32);
            _right = (short)(_savedClip >> 16);
            _bottom = (short)_savedClip;
        }

        /// <summary>Right and bottom are exclusive.</summary>
        private void FillClipped(long left, long top, long right, long bottom, int color)
        {
            left = left < _left ? _left : left;
            top = top < _top ? _top : top;
            right = right > _right ? _right : right;
            bottom = bottom > _bottom ? _bottom : bottom;
            if (left < right && top < bottom && color != Transparent)
            {
                _surface.Fill((int)left, (int)top, (int)(right - left), (int)(bottom - top), color);
            }
        }
    }
}
