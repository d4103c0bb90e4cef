namespace NfSsd13xx
{
    /// <summary>
    /// Lines one pixel thick: Bresenham's, drawn from the upper end. Each visible run is worked out directly,
    /// so time depends on the clip rectangle, not on the line.
    /// </summary>
    internal static class Lines
    {
        /// <summary>Fills a line's runs, without offering it to the target whole.</summary>
        public static void Fill(RunBatch batch, int x0, int y0, int x1, int y1, int color)
        {
            long left = x0 < x1 ? x0 : x1;
            long top = y0 < y1 ? y0 : y1;
            long right = (x0 < x1 ? x1 : x0) + 1L;
            long bottom = (y0 < y1 ? y1 : y0) + 1L;
            if (x0 == x1 || y0 == y1)
            {
                batch.Clip.Fill(left, top, right, bottom, color);
            }
            else if (batch.Begin(left, top, right, bottom, color))
            {
                if (!RunBatch.IsNear(left, top, right, bottom))
                {
                    FillFar(batch, x0, y0, x1, y1);
                }
                else if (y0 < y1)
                {
                    FillNear(batch, x0, y0, x1 - x0, y1 - y0);
                }
                else
                {
                    FillNear(batch, x1, y1, x0 - x1, y0 - y1);
                }
            }
        }

        /// <summary>The columns that a line has on one of its rows, cut to what a surface can have. Right is exclusive.</summary>
        public static void Trace(long x0, long y0, long x1, long y1, long y, out int left, out int right)
        {
            long start = y0 <= y1 ? x0 : x1;
            long end = y0 <= y1 ? x1 : x0;

            // Unsigned, because the product of two distances needs all 64 bits.
            ulong across = (ulong)(end > start ? end - start : start - end);
            ulong down = (ulong)(y0 <= y1 ? y1 - y0 : y0 - y1);
            ulong row = (ulong)(y - (y0 <= y1 ? y0 : y1));
            long near;
            long far;
            if (across < down)
            {
                near = far = (long)(((row * across) + (down >> 1)) / down);
            }
            else
            {
                ulong along = (row * across) - (across >> 1) - 1;
                near = row == 0 ? 0 : (long)(along / down) + 1;
                far = (long)(row == down ? across : (along + across) / down);
            }

            start = end > start ? start + near : start - far;
            end = start + far - near + 1;
            left = start < 0 ? 0 : start > short.MaxValue ? short.MaxValue : (int)start;
            right = end < 0 ? 0 : end > short.MaxValue ? short.MaxValue : (int)end;
        }

        private static void FillFar(RunBatch batch, int x0, int y0, int x1, int y1)
        {
            for (int y = batch.Runs.Top; y < batch.Runs.Bottom; y++)
            {
                Trace(x0, y0, x1, y1, y, out int left, out int right);
                batch.Add(left, y, right, y + 1);
            }

            batch.End();
        }

        /// <summary>A run for each visible step along the shorter axis. One division gives its end on the longer.</summary>
        private static void FillNear(RunBatch batch, int x, int y, int dx, int down)
        {
            RunList runs = batch.Runs;
            short[] edges = runs.Edges;
            int across = dx < 0 ? -dx : dx;
            bool isSteep = across < down;
            int longer = isSteep ? down : across;
            int shorter = isSteep ? across : down;
            int step = !isSteep ? runs.Top - y : dx > 0 ? runs.Left - x : x + 1 - runs.Right;
            int stop = !isSteep ? runs.Bottom - y : dx > 0 ? runs.Right - x : x + 1 - runs.Left;
            int along = (step * longer) - (longer >> 1) - 1 + shorter;
            int length = 0;
            for (int start = step == 0 ? 0 : along / shorter, end; step < stop; step++, start = end)
            {
                end = step == shorter ? longer + 1 : (along += longer) / shorter;
                if (length == RunBatch.Capacity)
                {
                    batch.Send(length);
                    length = 0;
                }

                if (isSteep)
                {
                    int column = dx > 0 ? x + step : x - step;
                    edges[length] = (short)column;
                    edges[length + 1] = (short)(y + start);
                    edges[length + 2] = (short)(column + 1);
                    edges[length + 3] = (short)(y + end);
                }
                else
                {
                    int left = dx > 0 ? x + start : x + 1 - end;
                    edges[length] = (short)left;
                    edges[length + 1] = (short)(y + step);
                    edges[length + 2] = (short)(left + end - start);
                    edges[length + 3] = (short)(y + step + 1);
                }

                length += RunList.NumbersPerRun;
            }

            batch.Send(length);
        }
    }
}
