namespace NfSsd13xx
{
    /// <summary>Outlines, circles, ellipses and rounded rectangles: all are a box whose corners are quarters of an ellipse. No pixel is drawn twice.</summary>
    internal static class RoundedBox
    {
        public static void DrawBox(Clip clip, int x, int y, int width, int height, int radius, bool fill, Color color)
        {
            int side = width < height ? width : height;
            radius = side < 1 ? -1 : Clip.Clamp(radius, 0, (side - 1) >> 1);
            Draw(clip, (long)x + radius, (long)y + radius, (long)x + width - 1 - radius, (long)y + height - 1 - radius, radius, radius, fill, color);
        }

        /// <summary>Left, top, right and bottom are the centres of the corners. Equal rows go as one rectangle.</summary>
        public static void Draw(Clip clip, long left, long top, long right, long bottom, int radiusX, int radiusY, bool fill, Color color)
        {
            if (!clip.Begin(color) || (radiusX | radiusY) < 0)
            {
                return;
            }

            bool isCircle = radiusX == radiusY && radiusX > 0 && left == right && top == bottom;
            bool isOutline = (radiusX | radiusY) == 0 && !fill && left < right && top < bottom;
            if ((isCircle || isOutline)
                && clip.TryDraw(isOutline ? Shape.Rectangle : fill ? Shape.FilledCircle : Shape.Circle, left - radiusX, top - radiusY, right + radiusX, bottom + radiusY, (int)color))
            {
                return;
            }

            int y = Clip.Clamp(top - radiusY, clip.Top, clip.Bottom);
            int end = Clip.Clamp(bottom + radiusY + 1, clip.Top, clip.Bottom);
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
                    next = Clip.Clamp(bottom, next, end);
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
                        clip.Fill(left - lastOuter, first, left - lastInner + 1, y, (int)color);
                    }

                    clip.Fill(lastInner < 0 ? left - lastOuter : right + lastInner, first, right + lastOuter + 1, y, (int)color);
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
    }
}
