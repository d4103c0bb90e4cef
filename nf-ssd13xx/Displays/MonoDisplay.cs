using System;

namespace NfSsd13xx
{
    /// <summary>A monochrome panel, whose RAM is pages of eight rows. It can also draw with <see cref="Color.Invert"/>.</summary>
    /// <remarks>The frame is in page order as the picture is turned, so drawing is as quick in every rotation; a quarter turn is paid when flushing.</remarks>
    public abstract partial class MonoDisplay : BufferedDisplay
    {
        private const int RamRows = 64;
        private const int White = (int)Color.White;
        private const int LitLuminance = 64;

        // An ink is two bytes: the high one says that a pixel is cleared, the low one that it is then flipped.
        private const int Lit = 0xFFFF;
        private const int Dark = 0xFF00;
        private const int Flipped = 0x00FF;
        private const int Untouched = 0;

        /// <summary>The width, or 0 after a quarter turn, when single pixels take the plain way.</summary>
        private int _plotWidth;

        private protected MonoDisplay(DisplayBus bus, Panel panel, DisplayOptions options, byte[] table, int ramWidth, ChipTraits traits)
            : base(bus, panel, options, table, ramWidth, RamRows, 0, traits)
        {
        }

        internal override bool CanInvert => true;

        internal override bool TryPlot(int x, int y, Color color)
        {
            int width = _plotWidth;
            if (color != Color.White || (uint)x >= (uint)width || (uint)y >= (uint)_height)
            {
                return false;
            }

            _frame[((y >> 3) * width) + x] |= (byte)(1 << (y & 7));
            byte[] dirty = _dirty;
            int endAt = (y >> 2) | 1;
            if (x < dirty[endAt - 1])
            {
                dirty[endAt - 1] = (byte)x;
            }

            if (x >= dirty[endAt])
            {
                dirty[endAt] = (byte)(x + 1);
            }

            return true;
        }

        internal override int GetPixel(int x, int y) => ((_frame[((y >> 3) * _width) + x] >> (y & 7)) & 1) * White;

        internal override void Fill(int x, int y, int width, int height, int color)
        {
            Touch(x, y, width, height);
            byte[] frame = _frame;
            int stride = _width;
            int ink = InkOf(color);
            int last = y + height - 1;
            int mask = (0xFF << (y & 7)) & 0xFF;
            for (int page = y >> 3, at = (page * stride) + x; page <= last >> 3; page++, at += stride, mask = 0xFF)
            {
                if (page == last >> 3)
                {
                    mask &= 0xFF >> (~last & 7);
                }

                int keep = ~(mask & (ink >> 8));
                int flip = mask & ink;
                if (keep != ~0xFF)
                {
                    for (int i = at, end = at + width; i < end; i++)
                    {
                        frame[i] = (byte)((frame[i] & keep) ^ flip);
                    }
                }
                else if (flip == 0)
                {
                    Array.Clear(frame, at, width);
                }
                else
                {
                    frame[at] = 0xFF;
                    Bytes.Repeat(frame, at, 1, width);
                }
            }
        }

        private protected override int Dimmed(int x, int y, int color) => ((x ^ y) & 1) == 0 ? color : 0;

        private protected override void Prepare(DisplayOptions options) => PrepareFrame((_panelHeight >> 3) * ((_panelWidth + 7) & ~7), _panelWidth, 1);

        private protected override void StoreRemap(bool scansReversed)
        {
            Array.Clear(_frame, 0, _frame.Length);
            _plotWidth = _transposed ? 0 : _width;
            Store(Register.Remap, _columnsReversed ? 0xA1 : 0xA0);
            Store(Register.ScanDirection, scansReversed ? 0xC8 : 0xC0);
            Store(Register.ComPins, ((_wiring & PanelWiring.AlternateRows) != 0 ? 0x12 : 0x02) | ((_wiring & PanelWiring.SwappedRowSides) != 0 ? 0x20 : 0));
        }

        private protected override int PutWindow(int start, int end, int line, int lines)
        {
            if ((_traits & ChipTraits.Windowed) != 0)
            {
                return PutRanges(0x21, start, end - start, 0x22, line, lines);
            }

            byte[] command = _command;
            command[0] = (byte)(0xB0 | line); // page
            command[1] = (byte)(start & 15); // the column's low half
            command[2] = (byte)(0x10 | (start >> 4)); // and its high half
            return 3;
        }

        /// <summary>After a quarter turn, eight of the chip's bytes are an 8x8 block of the frame, mirrored in its diagonal.</summary>
        private protected override bool TryGather(int line, int start, int end, int to)
        {
            byte[] packet = _packet;
            while (_transposed && start < end)
            {
                // Exchanges the block's corners at sizes 2, 4 and 8.
                long block = BitConverter.ToInt64(_frame, ((start >> 3) * _width) + (line << 3));
                long swap = (block ^ (block >> 7)) & 0x00AA00AA00AA00AA;
                block ^= swap ^ (swap << 7);
                swap = (block ^ (block >> 14)) & 0x0000CCCC0000CCCC;
                block ^= swap ^ (swap << 14);
                swap = (block ^ (block >> 28)) & 0x00000000F0F0F0F0;
                block = (block ^ swap ^ (swap << 28)) >> ((start & 7) << 3);
                for (int stop = (start | 7) < end ? (start | 7) + 1 : end; start < stop; start++, block >>= 8)
                {
                    packet[to++] = (byte)block;
                }
            }

            return _transposed;
        }

        /// <summary>The three scroll arguments that these chips share: first page, interval, last page.</summary>
        private protected int PackPages(int firstRow, int rowCount, int intervalCode) =>
            (CheckRows(firstRow, rowCount, 8) << 13) | (intervalCode << 8) | (((firstRow + rowCount) >> 3) - 1);

        /// <summary>For the SSD1306's family: sets the area of a diagonal scroll, and returns the scroll's opcode.</summary>
        private protected int OpenScrollArea(bool backwards, ref int rowStep, int fixedTop, int fixedBottom)
        {
            if ((fixedTop | fixedBottom) < 0 || fixedTop >= _panelHeight - fixedBottom)
            {
                throw Error.Invalid("fixedTop and fixedBottom must leave a row to move.");
            }

            int rows = _panelHeight - fixedTop - fixedBottom;
            rowStep = CheckStep(rowStep, rows, fixedTop);
            if (rowStep != 0)
            {
                StopScroll();
                Command(0xA3, (fixedTop << 8) | rows, 2);
            }

            return (rowStep == 0 ? 0x26 : 0x29) + (backwards ? 1 : 0);
        }

        private static int InkOf(int color) =>
            color == White ? Lit
            : color == 0 ? Dark
            : color < 0 ? (color == (int)Color.Invert ? Flipped : Untouched)
            : Colors.Luminance(color) >= LitLuminance ? Lit : Dark;

        private void Touch(int x, int y, int width, int height)
        {
            if (_transposed)
            {
                MarkDirty(y, y + height, x, x + width - 1);
            }
            else
            {
                MarkDirty(x, x + width, y, y + height - 1);
            }
        }
    }
}
