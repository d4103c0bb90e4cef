using System;

namespace NfSsd13xx
{
    /// <summary>Copies rows of a monochrome frame to another page, shifting them where they do not start on one.</summary>
    internal static class PageCopies
    {
        /// <summary>Copies the eight rows from top on, of which those outside the frame are not among the given ones, to a stretch of one page.</summary>
        public static void CopyPage(MonoFrame frame, int x, int top, int to, int width, int rows)
        {
            byte[] pixels = frame.Pixels;
            byte[] spare = frame.Spare;
            int stride = frame.Width;
            int upper = ((top >> 3) * stride) + x;
            int shift = top & 7;
            if (shift == 0 && rows == 0xFF)
            {
                Array.Copy(pixels, upper, pixels, to, width);
                return;
            }

            // The source's two pages go side by side into the spare bytes, since they may overlap the destination.
            int second = (width + 7) & ~7;
            if (top >= 0)
            {
                Array.Copy(pixels, upper, spare, 0, width);
            }

            if (top + 8 - shift < frame.Height)
            {
                Array.Copy(pixels, upper + stride, spare, second, width);
            }

            Bytes.Merge(spare, second, shift, 8 - shift, 0xFF >> shift);
            if (rows != 0xFF)
            {
                Array.Copy(pixels, to, spare, second, width);
                Bytes.Merge(spare, second, 0, 0, rows);
            }

            Array.Copy(spare, 0, pixels, to, width);
        }
    }
}
