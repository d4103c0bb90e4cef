using System;

namespace NfSsd13xx
{
    /// <summary>Sends a <see cref="GrayFrame"/> to a chip whose column address counts bytes.</summary>
    internal sealed class GrayMemory : FrameMemory
    {
        // Bits of the remap register.
        private const int ReverseColumns = 0x01;
        private const int SwapHalves = 0x02;
        private const int ReverseScan = 0x10;
        private const int AlternateRows = 0x40;

        // Four of the longest I2C transfers.
        private const int PacketBytes = 1016;

        // Eight bytes more in each of a band's rows cost about as much as a window of its own.
        private const int Slack = 8;

        private readonly Chip _chip;
        private readonly GrayFrame _frame;
        private readonly AddressWindow _window;

        /// <summary>Where parts of rows are gathered to go in one transfer.</summary>
        private readonly byte[] _packet = new byte[PacketBytes];

        public GrayMemory(Chip chip, GrayFrame frame)
            : base(chip.Link, frame, Slack)
        {
            _chip = chip;
            _frame = frame;
            _window = new AddressWindow(chip.Wire, chip.Description);
        }

        public override void StoreRemap()
        {
            // Reversing the columns also exchanges a byte's halves; where they are not reversed, the nibble remap does that.
            PanelGeometry geometry = _chip.Geometry;
            _chip.Registers.Write(
                Register.Remap,
                (geometry.ColumnsReversed ? ReverseColumns : SwapHalves)
                | (geometry.ScanReversed ? ReverseScan : 0)
                | (geometry.Has(PanelWiring.AlternateRows) ? AlternateRows : 0));
        }

        public override void Forget() => _window.Forget();

        protected override void ClearBesideGlass()
        {
            PanelGeometry geometry = _chip.Geometry;
            int length = geometry.RamColumns / 2;
            Array.Clear(_packet, 0, length);
            for (int row = 0; row < geometry.RamRows && !geometry.CoversRam; row++)
            {
                _window.Write(0, row, length - 1, row, _packet, 0, length);
            }
        }

        protected override void SendArea(int start, int end, int firstBand, int endBand)
        {
            GrayFrame frame = _frame;
            frame.GetChangedRows(firstBand, endBand, out int top, out int bottom);
            int stride = frame.Stride;
            int length = end - start;
            int column = start + (_chip.Geometry.FirstColumn / 2);
            int from = (top * stride) + start;
            if (length == stride)
            {
                _window.Write(column, top, column + length - 1, bottom - 1, frame.Pixels, from, (bottom - top) * length);
            }
            else
            {
                for (int row = top, rows = PacketBytes / length; row < bottom; row += rows, from += rows * stride)
                {
                    rows = bottom - row < rows ? bottom - row : rows;
                    Bytes.CopyRows(frame.Pixels, from, stride, _packet, 0, length, length, rows);
                    if (row == top)
                    {
                        _window.Write(column, top, column + length - 1, bottom - 1, _packet, 0, rows * length);
                    }
                    else
                    {
                        _chip.Wire.SendData(_packet, 0, rows * length);
                    }
                }
            }

            frame.NoteSent(bottom);
        }
    }
}
