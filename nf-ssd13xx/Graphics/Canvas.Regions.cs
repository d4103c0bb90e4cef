namespace NfSsd13xx
{
    // Operations on what is already drawn. The chip does them where it can; otherwise they need a frame buffer.
    public sealed partial class Canvas
    {
        /// <summary>
        /// Whether the surface can <see cref="Copy"/>, <see cref="Move"/>, <see cref="Scroll"/> and <see cref="Dim"/>.
        /// The SSD1351 cannot: it has no such commands and cannot be read.
        /// </summary>
        public bool CanCopy => _surface.CanCopy;

        /// <summary>Copies a rectangle. It may overlap its destination. Only the destination is confined to the clip rectangle.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="toX">The destination's left edge.</param>
        /// <param name="toY">The destination's top edge.</param>
        /// <param name="invert">True to copy the negative.</param>
        public void Copy(int x, int y, int width, int height, int toX, int toY, bool invert = false)
        {
            BeginRegion(Color.Black);
            CopyClipped(x, y, (long)x + width, (long)y + height, (long)toX - x, (long)toY - y, invert, Transparent);
        }

        /// <summary>Copies a rectangle, then fills the part of it that the copy does not cover.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="toX">The destination's left edge.</param>
        /// <param name="toY">The destination's top edge.</param>
        /// <param name="background">The colour for what is uncovered.</param>
        public void Move(int x, int y, int width, int height, int toX, int toY, Color background = Color.Black)
        {
            BeginRegion(background);
            CopyClipped(x, y, (long)x + width, (long)y + height, (long)toX - x, (long)toY - y, false, (int)background);
        }

        /// <summary>Shifts the contents of a rectangle's visible part within it. An SSD1351 can do this for the whole screen, up or down, at 0 and 180 degrees.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="dx">Pixels to the right; negative is left.</param>
        /// <param name="dy">Pixels down; negative is up.</param>
        /// <param name="background">The colour for what is uncovered.</param>
        public void Scroll(int x, int y, int width, int height, int dx, int dy, Color background = Color.Black)
        {
            Begin(background);
            SaveClip();
            try
            {
                Narrow(x, y, width, height);
                if (!TryScrollClip(dx, dy, (int)background))
                {
                    throw CannotCopy();
                }
            }
            finally
            {
                RestoreClip();
            }
        }

        /// <summary>Darkens a rectangle: each colour part at a quarter of full or more drops to a quarter of itself. Monochrome loses every second pixel.</summary>
        /// <remarks>The SSD1338 leaves out an area that is only one pixel thick: its command needs two.</remarks>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        public void Dim(int x, int y, int width, int height)
        {
            BeginRegion(Color.Black);
            SaveClip();
            Narrow(x, y, width, height);
            x = _left;
            y = _top;
            width = _right - x;
            height = _bottom - y;
            RestoreClip();
            if (width > 0 && height > 0)
            {
                _surface.Dim(x, y, width, height);
            }
        }

        /// <summary>Scrolls the clip rectangle the cheapest way that the surface has. False if it has none.</summary>
        internal bool TryScrollClip(int dx, int dy, int background)
        {
            int height = _surface._height;
            if (dx == 0 && _right - _left == _surface._width && _bottom - _top == height && _surface.TryRoll(-Clamp(dy, -height, height)))
            {
                FillClipped(0, dy < 0 ? (long)height + dy : 0, _right, dy < 0 ? height : dy, background);
                return true;
            }

            if (_surface.CanCopy)
            {
                CopyClipped(_left, _top, _right, _bottom, dx, dy, false, background);
            }

            return _surface.CanCopy;
        }

        private static System.Exception CannotCopy() => Error.Unsupported("This chip cannot copy; ask CanCopy first.");

        private void BeginRegion(Color background)
        {
            Begin(background);
            if (!_surface.CanCopy)
            {
                throw CannotCopy();
            }
        }

        private void CopyClipped(long left, long top, long right, long bottom, long dx, long dy, bool invert, int background)
        {
            left = Clamp(left, 0, _surface._width);
            top = Clamp(top, 0, _surface._height);
            right = Clamp(right, (int)left, _surface._width);
            bottom = Clamp(bottom, (int)top, _surface._height);
            int toLeft = Clamp(left + dx, _left, _right);
            int toTop = Clamp(top + dy, _top, _bottom);
            int toRight = Clamp(right + dx, toLeft, _right);
            int toBottom = Clamp(bottom + dy, toTop, _bottom);
            if (toLeft < toRight && toTop < toBottom && (invert || (dx | dy) != 0))
            {
                _surface.Copy((int)(toLeft - dx), (int)(toTop - dy), toRight - toLeft, toBottom - toTop, toLeft, toTop, invert);
            }

            // What is uncovered is a band above or below, and a band beside.
            int keptTop = Clamp(top + dy, (int)top, (int)bottom);
            int keptBottom = Clamp(bottom + dy, (int)top, (int)bottom);
            FillClipped(left, dy < 0 ? keptBottom : top, right, dy < 0 ? bottom : keptTop, background);
            int keptEdge = Clamp((dx < 0 ? right : left) + dx, (int)left, (int)right);
            FillClipped(dx < 0 ? keptEdge : left, keptTop, dx < 0 ? right : keptEdge, keptBottom, background);
        }
    }
}
