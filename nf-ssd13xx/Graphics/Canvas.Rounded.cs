namespace NfSsd13xx
{
    // Outlines, circles, ellipses and rounded rectangles: all are a box whose corners are quarters of an ellipse.
    // No pixel is drawn twice, so Color.Invert works.
    public sealed partial class Canvas
    {
        /// <summary>Draws a rectangle's outline, one pixel wide, inside the given size.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="color">The colour.</param>
        public void DrawRectangle(int x, int y, int width, int height, Color color) => RoundedBox(x, y, width, height, 0, false, color);

        /// <summary>Draws the outline of a rectangle with round corners.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. It is kept between 0 and what fits.</param>
        /// <param name="color">The colour.</param>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, Color color) => RoundedBox(x, y, width, height, radius, false, color);

        /// <summary>Fills a rectangle with round corners.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. It is kept between 0 and what fits.</param>
        /// <param name="color">The colour.</param>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, Color color) => RoundedBox(x, y, width, height, radius, true, color);

        /// <summary>Draws a circle's outline. A chip that draws it itself may pick pixels one away from the library's.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radius">The radius; 0 is one pixel.</param>
        /// <param name="color">The colour.</param>
        public void DrawCircle(int x, int y, int radius, Color color) => Rounded(x, y, x, y, radius, radius, false, color);

        /// <summary>Fills a circle.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radius">The radius; 0 is one pixel.</param>
        /// <param name="color">The colour.</param>
        public void FillCircle(int x, int y, int radius, Color color) => Rounded(x, y, x, y, radius, radius, true, color);

        /// <summary>Draws an ellipse's outline.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radiusX">The radius across.</param>
        /// <param name="radiusY">The radius down.</param>
        /// <param name="color">The colour.</param>
        public void DrawEllipse(int x, int y, int radiusX, int radiusY, Color color) => Rounded(x, y, x, y, radiusX, radiusY, false, color);

        /// <summary>Fills an ellipse.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="radiusX">The radius across.</param>
        /// <param name="radiusY">The radius down.</param>
        /// <param name="color">The colour.</param>
        public void FillEllipse(int x, int y, int radiusX, int radiusY, Color color) => Rounded(x, y, x, y, radiusX, radiusY, true, color);

        /// <summary>
        /// How far a row reaches from the centre, where a pixel is inside if its centre lies in the ellipse whose radii are
        /// half a pixel longer. Newton's square root needs few steps from the neighbouring row's answer.
        /// </summary>
        private static long Reach(long row, long radiusX, long radiusY, long guess)
        {
            long across = radiusX + radiusX + 1;
            long down = radiusY + radiusY + 1;
            double ratio = across / (2.0 * down);
            long square = (long)(ratio * ratio * (down - row - row) * (down + row + row));
            if (square <= 0)
            {
                return 0;
            }

            guess++;
            long next = (guess + (square / guess)) >> 1;
            do
            {
                guess = next;
                next = (guess + (square / guess)) >> 1;
            }
            while (next < guess);
            return guess;
        }

        private void RoundedBox(int x, int y, int width, int height, int radius, bool fill, Color color)
        {
            int side = width < height ? width : height;
            radius = side < 1 ? -1 : Clamp(radius, 0, (side - 1) >> 1);
            Rounded((long)x + radius, (long)y + radius, (long)x + width - 1 - radius, (long)y + height - 1 - radius, radius, radius, fill, color);
        }

        /// <summary>Left, top, right and bottom are the centres of the corners. Equal rows go as one rectangle.</summary>
        private void Rounded(long left, long top, long right, long bottom, int radiusX, int radiusY, bool fill, Color color)
        {
            if (!Begin(color) || (radiusX | radiusY) < 0)
            {
                return;
            }

            bool isCircle = radiusX == radiusY && radiusX > 0 && left == right && top == bottom;
            bool isOutline = (radiusX | radiusY) == 0 && !fill && left < right && top < bottom;
            if ((isCircle || isOutline)
                && TryOnChip(isOutline ? Shape.Rectangle : fill ? Shape.FilledCircle : Shape.Circle, left - radiusX, top - radiusY, right + radiusX, bottom + radiusY, (int)color))
            {
                return;
            }

            int y = Clamp(top - radiusY, _top, _bottom);
            int end = Clamp(bottom + radiusY + 1, _top, _bottom);
            int first = y;
            long lastOuter = 0;
            long lastInner = 0;
            while (true)
            {
                // A row runs from outer to inner on each side; an inner of -1 joins the two sides.
                long outer = -1;
                long inner = -1;
                int next = y + 1;
                if (y < end && y > top && y < bottom)
                {
                    outer = radiusX;
                    inner = outer;
                    next = Clamp(bottom, next, end);
                }
                else if (y < end)
                {
                    long row = y <= top ? top - y : y - bottom;
                    outer = Reach(row, radiusX, radiusY, lastOuter);
                    if (!fill && row < radiusY)
                    {
                        inner = Reach(row + 1, radiusX, radiusY, outer) + 1;
                        inner = inner < outer ? inner : outer;
                    }
                }

                if (fill || right - left + inner + inner <= 1)
                {
                    inner = -1;
                }

                if (outer != lastOuter || inner != lastInner)
                {
                    if (lastInner >= 0)
                    {
                        FillClipped(left - lastOuter, first, left - lastInner + 1, y, (int)color);
                    }

                    FillClipped(lastInner < 0 ? left - lastOuter : right + lastInner, first, right + lastOuter + 1, y, (int)color);
                    lastOuter = outer;
                    lastInner = inner;
                    first = y;
                }

                if (y >= end)
                {
                    return;
                }

                y = next;
            }
        }
    }
}
