using System;

namespace NfSsd13xx
{
    /// <summary>Copies an area of a gray frame, in the chip's coordinates.</summary>
    internal static class GrayCopies
    {
        /// <summary>Rows that do not start and end on whole bytes pass through the spare buffer, which holds two, each rounded up to 8 bytes.</summary>
        public static void Copy(byte[] pixels, int stride, byte[] spare, int x, int y, int width, int height, int toX, int toY)
        {
            int start = toX >> 1;
            int length = ((toX + width + 1) >> 1) - start;
            if (((x | toX | width) & 1) == 0)
            {
                Bytes.CopyRows(pixels, (y * stride) + (x >> 1), stride, pixels, (toY * stride) + start, stride, length, height);
                return;
            }

            int keepFirst = (toX & 1) * GrayFrame.LeftPixel;
            int keepLast = ((toX + width) & 1) * GrayFrame.RightPixel;
            int second = (length + 7) & ~7;
            int last = length - 1;
            for (int i = 0; i < height; i++)
            {
                int row = toY > y ? height - 1 - i : i;
                int from = ((y + row) * stride) + (x >> 1);
                int to = ((toY + row) * stride) + start;
                if (((x ^ toX) & 1) == 0)
                {
                    Array.Copy(pixels, from, spare, 0, length);
                }
                else
                {
                    // Each byte takes its right pixel from one source byte, and its left from the one before. Neither may be read beyond the frame.
                    int before = toX & 1;
                    int next = from + 1 - before;
                    Array.Copy(pixels, next, spare, 0, next + length > pixels.Length ? last : length);
                    Array.Copy(pixels, from, spare, second + before, length - before);
                    Bytes.Merge(spare, second, 4, 4, GrayFrame.RightPixel);
                }

                spare[0] = (byte)((spare[0] & ~keepFirst) | (pixels[to] & keepFirst));
                spare[last] = (byte)((spare[last] & ~keepLast) | (pixels[to + last] & keepLast));
                Array.Copy(spare, 0, pixels, to, length);
            }
        }
    }
}
