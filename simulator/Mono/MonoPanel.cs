using System;

namespace NfSsd13xx.Simulator
{
    /// <summary>
    /// What the chips with eight pages of one-bit pixels share. RAM is kept from the highest SEG pin to the lowest, which is
    /// left to right on most glass; the column remap acts as a byte is written.
    /// </summary>
    internal abstract partial class MonoPanel : SingleColorPanel
    {
        protected const int Pages = 8;
        protected const int Rows = 64;

        protected readonly MonoGlass _glass;

        private readonly byte[] _spare;
        private int _pageStartColumn;
        private bool _converterOn;
        private bool _externalSupply;

        protected MonoPanel(string name, MonoGlass glass, int columns)
            : base(name, glass.Width, glass.Height, columns, Pages, Rows)
        {
            _glass = glass;
            _externalSupply = glass.HasOwnSupply;
            _spare = new byte[columns];
        }

        /// <summary>Whether the chip has a charge pump or DC-DC converter to make the panel supply.</summary>
        public virtual bool HasConverter => true;

        /// <summary>Whether the pointer stays in its page and ignores the window.</summary>
        protected virtual bool IsPageAddressed => true;

        protected virtual int LeastMultiplex => 16;

        /// <summary>The bits that DAh may change.</summary>
        protected virtual int ComPinBits => 0x10;

        /// <summary>The byte that the pointer is on.</summary>
        protected byte PointedAt => _ram[_pointer.Row][Slot(_pointer.Column)];

        public void UseExternalSupply() => _externalSupply = true;

        internal sealed override int LitPixel(int x, int y)
        {
            int line = Height - 1 - y;
            int row = _scan.RamRow(_glass.Interleaved ? _scan.SplitPin(line) : line);
            if (row == RowScan.Dark || !(_converterOn || _externalSupply))
            {
                return 0;
            }

            row = ShownRow(row);
            int column = _glass.LeftColumn + x;
            return BlackOrWhite(_ram[row >> 3][_glass.Mirrored ? _columns - 1 - column : column], row);
        }

        internal sealed override string WhyUndriven() => _converterOn || _externalSupply
            ? null
            : "The chip's charge pump or converter is off, and this module has no external supply.";

        internal override void OnReset()
        {
            base.OnReset();
            _pageStartColumn = 0;
            _columnsRemapped = false;
            SetComPins(0x12);
            Settings.Set("phases", 0x22);
        }

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            <= 0x1F or (>= 0x40 and <= 0x7F) or (>= 0xB0 and <= 0xB7) => 0,
            0xA0 or 0xA1 or (>= 0xA4 and <= 0xA7) or 0xAE or 0xAF or 0xC0 or 0xC8 or 0xE3 => 0,
            0x81 or 0xA8 or 0xD3 or 0xD5 or 0xD9 or 0xDA or 0xDB => 1,
            _ => Unknown,
        };

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            int value = arguments[0];
            switch (opcode)
            {
                case <= 0x0F: SetPageColumn((_pageStartColumn & 0xF0) | opcode); break;
                case <= 0x1F when InRange(opcode & 15, 0, (_columns - 1) >> 4): SetPageColumn((_pageStartColumn & 15) | ((opcode & 15) << 4)); break;
                case >= 0xB0 and <= 0xB7:
                    ExpectPageAddressing();
                    _pointer.Row = opcode & 7;
                    break;
                case >= 0x40 and <= 0x7F: SetStartLine(opcode & 63); break;
                case 0xA0 or 0xA1: SetColumnRemap(opcode == 0xA1); break;
                case 0xA4 or 0xA5: SetMode(opcode == 0xA5, _inverted); break;
                case 0xA6 or 0xA7: SetMode(_allOn, opcode == 0xA7); break;
                case 0xA8 when InRange(value, LeastMultiplex - 1, Rows - 1): SetMultiplex(value + 1); break;
                case >= 0xC0 and <= 0xCF: SetScanReversed(opcode >= 0xC8); break;
                case 0xD3 when InRange(value, 0, Rows - 1): SetOffset(value); break;
                case 0xD5: Settings.Set("clock", value); break;
                case 0xD9: StorePhases(value); break;
                case 0xDA when HasOnly(value, ComPinBits, 0x02): SetComPins(value); break;
            }
        }

        protected override void StoreData(byte[] buffer, int offset, int count)
        {
            bool paged = IsPageAddressed;
            while (count > 0)
            {
                if (_pointer.Column >= _columns && !WriteBeyondLastColumn())
                {
                    return;
                }

                int column = _pointer.Column;
                int run = paged ? _columns - column : _pointer.RunLength;
                run = run < count ? run : count;
                StoreRun(buffer, offset, run, column);
                offset += run;
                count -= run;
                if (!paged)
                {
                    _pointer.Advance(run);
                }
                else if ((_pointer.Column += run) == _columns)
                {
                    _pointer.Column = ColumnAfterPage(_pageStartColumn);
                }
            }
        }

        protected override void Rotate(ScrollArea area, int pixels)
        {
            int length = area.LastColumn - area.FirstColumn + 1;
            int first = Slot(_columnsRemapped ? area.FirstColumn : area.LastColumn);
            int shift = (((_columnsRemapped ? pixels : -pixels) % length) + length) % length;
            for (int page = area.FirstRow; page <= area.LastRow; page++)
            {
                Array.Copy(_ram[page], first, _spare, 0, length);
                Array.Copy(_spare, 0, _ram[page], first + shift, length - shift);
                Array.Copy(_spare, length - shift, _ram[page], first, shift);
            }
        }

        protected override void TurnOn()
        {
            Require(!(_converterOn && _externalSupply), "starts the chip's converter against an external panel supply");
            DisplayOn = true;
        }

        /// <summary>Where the pointer goes from the end of a page, given where it was last put.</summary>
        protected abstract int ColumnAfterPage(int startColumn);

        /// <summary>Reports data for a column that RAM lacks, and tells whether the pointer has been put back for it.</summary>
        protected virtual bool WriteBeyondLastColumn()
        {
            Violate("RAM was written beyond the last column.");
            return false;
        }

        /// <summary>The RAM row that a vertical scroll or a zoom shows in place of this one.</summary>
        protected virtual int ShownRow(int row) => row;

        protected void SetConverter(bool on)
        {
            _converterOn = on;
            Settings.Set("converter", on ? 1 : 0);
        }

        /// <summary>Where a column address is in a page of RAM.</summary>
        protected int Slot(int column) => _columnsRemapped ? column : _columns - 1 - column;

        private void StoreRun(byte[] buffer, int offset, int count, int column)
        {
            byte[] page = _ram[_pointer.Row];
            if (_columnsRemapped)
            {
                Array.Copy(buffer, offset, page, column, count);
                return;
            }

            for (int slot = Slot(column), end = offset + count; offset < end; offset++)
            {
                page[slot--] = buffer[offset];
            }
        }

        // Silicon obeys these commands in the other modes too, and u8g2 counts on it.
        private void ExpectPageAddressing()
        {
            if (!IsPageAddressed)
            {
                Note("A page or column command (B0h to B7h, 00h to 1Fh) came outside page addressing.");
            }
        }

        private void SetPageColumn(int column)
        {
            ExpectPageAddressing();
            _pointer.Column = _pageStartColumn = column;
        }

        private void SetComPins(int value)
        {
            _scan.Split = (value & 0x10) != 0;
            _scan.HalvesSwapped = (value & 0x20) != 0;
            DescribeScan();
            Settings.Set("comSwap", value >> 5);
        }
    }
}
