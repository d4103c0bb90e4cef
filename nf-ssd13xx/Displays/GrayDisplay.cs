using System;

namespace NfSsd13xx
{
    /// <summary>A panel with 16 grey levels, two pixels a byte. A colour shows as its luminance.</summary>
    /// <remarks>The frame lies as the chip's RAM does, left pixel in the high half; a quarter turn exchanges x and y when drawing.</remarks>
    public abstract class GrayDisplay : BufferedDisplay
    {
        private protected GrayDisplay(DisplayBus bus, Panel panel, DisplayOptions options, byte[] table, int ramWidth, int ramHeight, ChipTraits traits)
            : base(bus, panel, options, table, ramWidth, ramHeight, 15, traits | ChipTraits.Windowed)
        {
        }

        internal override void Fill(int x, int y, int width, int height, int color)
        {
            int left = _transposed ? y : x;
            int top = _transposed ? x : y;
            int right = left + (_transposed ? height : width);
            int rows = _transposed ? width : height;
            int stride = _panelWidth >> 1;
            int pair = (Colors.Luminance(color) >> 4) * 0x11;
            MarkDirty(left >> 1, (right + 1) >> 1, top, top + rows - 1);
            top *= stride;
            if ((left & 1) != 0)
            {
                FillHalves(top + (left++ >> 1), rows, 0xF0, pair & 0x0F);
            }

            if ((right & 1) != 0)
            {
                FillHalves(top + (right >> 1), rows, 0x0F, pair & 0xF0);
            }

            int at = top + (left >> 1);
            int length = (right - left) >> 1;
            if (length > 0)
            {
                _frame[at] = (byte)pair;
                Bytes.Repeat(_frame, at, 1, length);
                Bytes.CopyRows(_frame, at, 0, _frame, at + stride, stride, length, rows - 1);
            }
        }

        internal override int GetPixel(int x, int y)
        {
            int pixel = _transposed ? (x * _panelWidth) + y : (y * _panelWidth) + x;
            return ((_frame[pixel >> 1] >> ((~pixel & 1) << 2)) & 15) * 0x111111;
        }

        internal override void Copy(int x, int y, int width, int height, int toX, int toY, bool invert)
        {
            if (invert)
            {
                base.Copy(x, y, width, height, toX, toY, true);
            }
            else if (_transposed)
            {
                CopyRows(y, x, height, width, toY, toX);
            }
            else
            {
                CopyRows(x, y, width, height, toX, toY);
            }
        }

        private protected override void Prepare(DisplayOptions options)
        {
            if (((_panelWidth | _firstSegment) & 1) != 0)
            {
                throw Error.Invalid("The panel's width and column offset must be even.");
            }

            PrepareFrame(_panelWidth * _panelHeight / 2, _panelWidth / 2, 8);
        }

        private protected override void StoreRemap(bool scansReversed)
        {
            Array.Clear(_frame, 0, _frame.Length);

            // Reversing the columns also exchanges a byte's halves; where they are not reversed, the nibble remap does that.
            Store(Register.Remap, (_columnsReversed ? 0x01 : 0x02) | (scansReversed ? 0x10 : 0) | ((_wiring & PanelWiring.AlternateRows) != 0 ? 0x40 : 0));
        }

        private protected override int PutWindow(int start, int end, int line, int lines) => PutRanges(0x15, start, end - start, 0x75, line, lines);

        private void FillHalves(int at, int rows, int keep, int bits)
        {
            byte[] frame = _frame;
            for (int stride = _panelWidth >> 1; rows > 0; rows--, at += stride)
            {
                frame[at] = (byte)((frame[at] & keep) | bits);
            }
        }

        /// <summary>In the chip's coordinates. Each row passes through the packet, where it is shifted if the two x differ in parity.</summary>
        private void CopyRows(int x, int y, int width, int height, int toX, int toY)
        {
            byte[] frame = _frame;
            byte[] row = _packet;
            int stride = _panelWidth >> 1;
            int start = toX >> 1;
            int length = ((toX + width + 1) >> 1) - start;
            int keepFirst = (toX & 1) * 0xF0;
            int keepLast = ((toX + width) & 1) * 0x0F;

            // The source row goes one byte into the packet, so that the pixel before its first can be read too.
            int pixel = x + 2 - (toX & 1);
            int from = pixel >> 1;
            MarkDirty(start, start + length, toY, toY + height - 1);
            for (int i = 0; i < height; i++)
            {
                int line = toY > y ? height - 1 - i : i;
                int to = ((toY + line) * stride) + start;
                Array.Copy(frame, (y + line) * stride, row, 1, stride);
                for (int at = from; (pixel & 1) != 0 && at < from + length; at++)
                {
                    row[at] = (byte)((row[at] << 4) | (row[at + 1] >> 4));
                }

                row[from] = (byte)((row[from] & ~keepFirst) | (frame[to] & keepFirst));
                row[from + length - 1] = (byte)((row[from + length - 1] & ~keepLast) | (frame[to + length - 1] & keepLast));
                Array.Copy(row, from, frame, to, length);
            }
        }
    }
}
