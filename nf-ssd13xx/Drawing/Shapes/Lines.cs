namespace NfSsd13xx
{
    /// <summary>Lines and triangles. Each visible row's run is worked out directly, so time depends on the clip rectangle, not on the shape.</summary>
    internal static class Lines
    {
        public static void Draw(Clip clip, int x0, int y0, int x1, int y1, int color)
        {
            if (x0 == x1 || y0 == y1)
            {
                clip.Fill(x0 < x1 ? x0 : x1, y0 < y1 ? y0 : y1, (x0 < x1 ? x1 : x0) + 1L, (y0 < y1 ? y1 : y0) + 1L, color);
            }
            else if (!clip.TryDraw(Shape.Line, x0, y0, x1, y1, color))
            {
                FillHull(clip, x0, y0, x1, y1, x1, y1, color);
            }
        }

        /// <summary>Fills between the edges of a triangle, or of a line when the last two corners are one. Equal rows go as one rectangle.</summary>
        public static void FillHull(Clip clip, int x0, int y0, int x1, int y1, int x2, int y2, int color)
        {
            int first = Clip.Clamp(y0 < y1 ? (y0 < y2 ? y0 : y2) : (y1 < y2 ? y1 : y2), clip.Top, clip.Bottom);
            int end = Clip.Clamp((y0 > y1 ? (y0 > y2 ? y0 : y2) : (y1 > y2 ? y1 : y2)) + 1L, clip.Top, clip.Bottom);
            long left = 0;
            long right = -1;
            for (int y = first; y < end; y++)
            {
                long spanLeft = long.MaxValue;
                long spanRight = long.MinValue;
                TraceEdge(x0, y0, x1, y1, y, ref spanLeft, ref spanRight);
                if (x1 != x2 || y1 != y2)
                {
                    TraceEdge(x1, y1, x2, y2, y, ref spanLeft, ref spanRight);
                    TraceEdge(x2, y2, x0, y0, y, ref spanLeft, ref spanRight);
                }

                if (spanLeft != left || spanRight != right)
                {
                    clip.Fill(left, first, right + 1, y, color);
                    left = spanLeft;
                    right = spanRight;
                    first = y;
                }
            }

            clip.Fill(left, first, right + 1, end, color);
        }

        /// <summary>Widens the span by the pixels that Bresenham's line, drawn downwards, has on row y.</summary>
        private static void TraceEdge(long x0, long y0, long x1, long y1, long y, ref long spanLeft, ref long spanRight)
        {
            if (y0 > y1)
            {
                TraceEdge(x1, y1, x0, y0, y, ref spanLeft, ref spanRight);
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
            spanLeft = left < spanLeft ? left : spanLeft;
            spanRight = right > spanRight ? right : spanRight;
        }
    }
}
