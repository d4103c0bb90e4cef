namespace NfSsd13xx
{
    // Lines and triangles. Each visible row's run is worked out directly, so time depends on the clip rectangle, not on the shape.
    public sealed partial class Canvas
    {
        // The columns, both inclusive, that the edges traced so far cover on the current row.
        private long _spanLeft;
        private long _spanRight;

        /// <summary>Draws a line, both ends included. A chip that draws it itself may pick pixels one away from the library's.</summary>
        /// <param name="x0">The column of one end.</param>
        /// <param name="y0">The row of that end.</param>
        /// <param name="x1">The column of the other end.</param>
        /// <param name="y1">The row of that end.</param>
        /// <param name="color">The colour.</param>
        public void DrawLine(int x0, int y0, int x1, int y1, Color color)
        {
            if (!Begin(color))
            {
                return;
            }

            if (x0 == x1 || y0 == y1)
            {
                FillClipped(x0 < x1 ? x0 : x1, y0 < y1 ? y0 : y1, (x0 < x1 ? x1 : x0) + 1L, (y0 < y1 ? y1 : y0) + 1L, (int)color);
            }
            else if (!TryOnChip(Shape.Line, x0, y0, x1, y1, (int)color))
            {
                FillHull(x0, y0, x1, y1, x1, y1, (int)color);
            }
        }

        /// <summary>Draws a triangle's outline as three lines. With <see cref="Color.Invert"/>, pixels that two share flip twice.</summary>
        /// <param name="x0">The first corner's column.</param>
        /// <param name="y0">The first corner's row.</param>
        /// <param name="x1">The second corner's column.</param>
        /// <param name="y1">The second corner's row.</param>
        /// <param name="x2">The third corner's column.</param>
        /// <param name="y2">The third corner's row.</param>
        /// <param name="color">The colour.</param>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Color color)
        {
            DrawLine(x0, y0, x1, y1, color);
            DrawLine(x1, y1, x2, y2, color);
            DrawLine(x2, y2, x0, y0, color);
        }

        /// <summary>Fills a triangle, its outline included.</summary>
        /// <param name="x0">The first corner's column.</param>
        /// <param name="y0">The first corner's row.</param>
        /// <param name="x1">The second corner's column.</param>
        /// <param name="y1">The second corner's row.</param>
        /// <param name="x2">The third corner's column.</param>
        /// <param name="y2">The third corner's row.</param>
        /// <param name="color">The colour.</param>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Color color)
        {
            if (Begin(color))
            {
                FillHull(x0, y0, x1, y1, x2, y2, (int)color);
            }
        }

        /// <summary>The chips wrap rather than clip, so they get only shapes that lie wholly inside the clip rectangle.</summary>
        private bool TryOnChip(Shape shape, long x0, long y0, long x1, long y1, int color) =>
            Contains(x0, y0) && Contains(x1, y1) && _surface.TryDraw(shape, (int)x0, (int)y0, (int)x1, (int)y1, color);

        private bool Contains(long x, long y) => x >= _left && x < _right && y >= _top && y < _bottom;

        /// <summary>Fills between the edges of a triangle, or of a line when the last two corners are one. Equal rows go as one rectangle.</summary>
        private void FillHull(int x0, int y0, int x1, int y1, int x2, int y2, int color)
        {
            int first = Clamp(y0 < y1 ? (y0 < y2 ? y0 : y2) : (y1 < y2 ? y1 : y2), _top, _bottom);
            int end = Clamp((y0 > y1 ? (y0 > y2 ? y0 : y2) : (y1 > y2 ? y1 : y2)) + 1L, _top, _bottom);
            long left = 0;
            long right = -1;
            for (int y = first; y < end; y++)
            {
                _spanLeft = long.MaxValue;
                _spanRight = long.MinValue;
                TraceEdge(x0, y0, x1, y1, y);
                if (x1 != x2 || y1 != y2)
                {
                    TraceEdge(x1, y1, x2, y2, y);
                    TraceEdge(x2, y2, x0, y0, y);
                }

                if (_spanLeft != left || _spanRight != right)
                {
                    FillClipped(left, first, right + 1, y, color);
                    left = _spanLeft;
                    right = _spanRight;
                    first = y;
                }
            }

            FillClipped(left, first, right + 1, end, color);
        }

        /// <summary>Widens the span by the pixels that Bresenham's line, drawn downwards, has on row y.</summary>
        private void TraceEdge(long x0, long y0, long x1, long y1, long y)
        {
            if (y0 > y1)
            {
                TraceEdge(x1, y1, x0, y0, y);
                return;
            }

            if (y < y0 || y > y1)
            {
                return;
            }

            // Unsigned, because the product of two distances needs all 64 bits.
            ulong across = (ulong)(x1 > x0 ? x1 - x0 : x0 - x1);
            ulong down = (ulong)(y1 - y0);
            ulong along = (ulong)(y - y0) * across;
            long near;
            long far;
            if (across < down)
            {
                near = far = (long)((along + (down >> 1)) / down);
            }
            else
            {
                near = y == y0 ? 0 : (long)((along - (across >> 1) - 1) / down) + 1;
                far = (long)(y == y1 ? across : (along + across - (across >> 1) - 1) / down);
            }

            long left = x1 > x0 ? x0 + near : x0 - far;
            long right = left + far - near;
            _spanLeft = left < _spanLeft ? left : _spanLeft;
            _spanRight = right > _spanRight ? right : _spanRight;
        }
    }
}
