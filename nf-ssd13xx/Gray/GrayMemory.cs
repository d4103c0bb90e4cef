using System;

namespace NfSsd13xx
{
    /// <summary>Sends a <see cref="GrayFrame"/> to a chip whose column address counts bytes, or pairs of them.</summary>
    internal sealed class GrayMemory : FrameMemory
    {
        // A bit of the remap command's first argument, and one of its second.
        private const int ReverseScan = 0x10;
        private const int PairedRowPins = 0x10;

        // Three of the longest I2C transfers. A chip without I2C gets less, since the SPI bus takes more RAM.
        private const int I2cPacketBytes = 762;
        private const int SpiPacketBytes = 384;

        // This many bytes more in each of a band's rows cost about as much as a window of its own.
        private const int Slack = 16;

        private readonly Chip _chip;
        private readonly GrayFrame _frame;
        private readonly AddressWindow _window;

        /// <summary>1 if a column address counts two bytes, else 0. So it is both the shift from bytes to addresses and the mask of a byte within one.</summary>
        private readonly int _pairsBytes;

        /// <summary>Where parts of rows are gathered to go in one transfer.</summary>
        private readonly byte[] _packet;

        /// <summary>Where the glass starts in a row of RAM.</summary>
        private int _firstByte;

        public GrayMemory(Chip chip, GrayFrame frame)
            : base(chip.Link, frame, Slack)
        {
            _chip = chip;
            _frame = frame;
            _packet = new byte[chip.Description.Has(ChipFeatures.I2c) ? I2cPacketBytes : SpiPacketBytes];
            _window = new AddressWindow(chip.Wire, chip.Description);
            _pairsBytes = chip.Description.GrayAddressing.PixelsPerColumnAddress / 4;
        }

        public override void StoreRemap()
        {
            PanelGeometry geometry = _chip.Geometry;
            GrayAddressing addressing = _chip.Description.GrayAddressing;
            _firstByte = geometry.FirstColumn / 2;
            _chip.Registers.WriteArgument(
                Register.Remap,
                0,
                (geometry.SegmentsReversed ? addressing.SegmentsReversed : addressing.SegmentsForwards)
                | (geometry.ScanReversed ? ReverseScan : 0)
                | (geometry.Has(PanelWiring.AlternateRows) ? addressing.AlternateRows : 0));
            if (_chip.Description.Has(ChipFeatures.PairsRowPins))
            {
                _chip.Registers.WriteArgument(Register.Remap, 1, geometry.Has(PanelWiring.PairedRowPins) ? PairedRowPins : 0, PairedRowPins);
            }
        }

        public override void Forget() => _window.Forget();

        protected override void ClearBesideGlass()
        {
            PanelGeometry geometry = _chip.Geometry;
            if (!geometry.CoversRam)
            {
                int length = geometry.RamColumns / 2;
                Array.Clear(_packet, 0, length);
                _window.Write(0, 0, (length >> _pairsBytes) - 1, geometry.RamRows - 1, _packet, 0, length);
                _chip.Wire.RepeatData(_packet, length, geometry.RamRows - 1);
            }
        }

        protected override void SendArea(int start, int end, int firstBand, int endBand)
        {
            GrayFrame frame = _frame;
            frame.GetChangedRows(firstBand, endBand, out int top, out int bottom);
            int stride = frame.Stride;
            int pairsBytes = _pairsBytes;
            start &= ~pairsBytes;
            int length = (end - start + pairsBytes) & ~pairsBytes;
            int column = (start + _firstByte) >> pairsBytes;
            int lastColumn = column + (length >> pairsBytes) - 1;
            int from = (top * stride) + start;
            if (length == stride)
            {
                _window.Write(column, top, lastColumn, bottom - 1, frame.Pixels, from, (bottom - top) * length);
            }
            else
            {
                for (int row = top, rows = _packet.Length / length; row < bottom; row += rows, from += rows * stride)
                {
                    rows = bottom - row < rows ? bottom - row : rows;
                    Bytes.CopyRows(frame.Pixels, from, stride, _packet, 0, length, length, rows);
                    if (row == top)
                    {
                        _window.Write(column, top, lastColumn, bottom - 1, _packet, 0, rows * length);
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
