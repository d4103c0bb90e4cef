using System;

namespace NfSsd13xx.Simulator
{
    /// <summary>
    /// The SSD1322, from its datasheet, revision 1.2. A column address holds four pixels in two bytes. RAM is kept by SEG pin, the even
    /// pin in the high nibble; the column and nibble remaps act as a column is written.
    /// </summary>
    internal sealed class Ssd1322Model : GrayPanel
    {
        private const int Segments = 480;
        private const int Rows = 128;
        private const int BytesPerColumn = 2;
        private const int NoByte = -1;

        private bool _nibblesRemapped;
        private bool _dualCom;
        private bool _writingRam;
        private bool _gammaAwaitsEnabling;
        private int _firstByte;
        private int _firstShownRow;
        private int _lastShownRow;

        /// <summary>Makes a glass on the middle SEG pins from the left, with each row on two COM pins and COM0 at the bottom.</summary>
        /// <param name="name">The panel's name.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height, at most 64.</param>
        public Ssd1322Model(string name, int width, int height)
            : base(name, width, height, Segments / 4, BytesPerColumn)
        {
        }

        internal override BusKind UsualBus => BusKind.Spi;

        internal override int ShortestSpiCycle => 100;

        internal override bool HasBus(BusKind kind) => kind == BusKind.Spi || kind == BusKind.ThreeWireSpi;

        internal override int LitPixel(int x, int y)
        {
            int row = _scan.RamRow(Height - 1 - y);
            if (row == RowScan.Dark || row < _firstShownRow || row > _lastShownRow)
            {
                return 0;
            }

            int segment = ((Segments - Width) >> 1) + x;
            return Shade((_ram[row][segment >> 1] >> ((segment & 1) == 0 ? 4 : 0)) & 15);
        }

        internal override void OnReset()
        {
            base.OnReset();
            _writingRam = _gammaAwaitsEnabling = false;
            _firstByte = NoByte;
            SetRemap(0x00, 0x01);
            SetShownRows(0, Rows - 1);
            SetEnhancementA(0xA2, 0xB5);
            Settings.Set("enhancementB", 0xA2);
            Settings.Set("clock", 0x50);
            Settings.Set("gpio", 0x0A);
            Settings.Set("secondPrecharge", 8);
            Settings.Set("precharge", 0x17);
            Settings.Set("vcomh", 4);
            Settings.Set("masterCurrent", 0x0F);
        }

        internal override void OnFinish()
        {
            base.OnFinish();
            CheckGammaWasEnabled();
        }

        protected override bool ArgumentsAreData(int opcode) => true;

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            0x00 or 0x5C or 0x5D or (>= 0xA4 and <= 0xA7) or 0xA9 or 0xAE or 0xAF or 0xB9 => 0,
            0xA1 or 0xA2 or 0xAB or 0xB1 or 0xB3 or 0xB5 or 0xB6 or 0xBB or 0xBE or 0xC1 or 0xC7 or 0xCA or 0xFD => 1,
            0x15 or 0x75 or 0xA0 or 0xA8 or 0xB4 or 0xD1 => 2,
            0xB8 => Brightest,
            _ => Unknown,
        };

        protected override void EndCommand()
        {
            base.EndCommand();
            _writingRam = false;
            if (_firstByte != NoByte)
            {
                _firstByte = NoByte;
                Violate("A column of four pixels was left short of a byte.");
            }
        }

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            _gammaAwaitsEnabling &= opcode != 0x00;
            CheckGammaWasEnabled();
            int value = arguments[0];
            switch (opcode)
            {
                case 0x5C: _writingRam = true; break;
                case 0x5D: Refuse("reads RAM, which a serial bus cannot"); break;
                case 0xA0 when HasOnly(value, 0x37, 0) && HasOnly(arguments[1], 0x10, 0x01):
                    SetRemap(value, arguments[1]);
                    CheckComPins();
                    break;
                case >= 0xA4 and <= 0xA7: SetDisplayMode(opcode == 0xA5, opcode == 0xA4, opcode == 0xA7); break;
                case 0xA8 when IsSpan(value, arguments[1], Rows): SetShownRows(value, arguments[1]); break;
                case 0xA9: SetShownRows(0, Rows - 1); break;
                case 0xB1: SetPhases(value); break;
                case 0xB3 when InRange(value & 15, 0, 10): Settings.Set("clock", value); break;
                case 0xB4 when HasOnly(value, 0x02, 0xA0) && Require(arguments[1] is 0xB5 or 0xFD, "takes B5h or FDh second"): SetEnhancementA(value, arguments[1]); break;
                case 0xB5: Store("gpio", 0, 15); break;
                case 0xB6: Store("secondPrecharge", 0, 15); break;
                case 0xB8: _gammaAwaitsEnabling = StoreGamma(0, 1, 180); break;
                case 0xB9: ResetGamma(); break;
                case 0xBB: Store("precharge", 0, 31); break;
                case 0xBE: Store("vcomh", 0, 7); break;
                case 0xC1: Settings.Set("contrast", value); break;
                case 0xC7: Store("masterCurrent", 0, 15); break;
                case 0xCA when InRange(value, 15, Rows - 1):
                    SetMultiplex(value + 1);
                    CheckComPins();
                    break;
                case 0xD1 when HasOnly(value, 0x20, 0x82) && HasOnly(arguments[1], 0, 0x20): SetEnhancementB(value); break;
                default: base.ExecuteOwn(opcode, arguments); break;
            }
        }

        protected override void StoreData(byte[] buffer, int offset, int count)
        {
            if (!_writingRam)
            {
                Violate("Data arrived that is no argument and does not follow 5Ch.");
                return;
            }

            for (int end = offset + count; offset < end;)
            {
                if (_firstByte != NoByte)
                {
                    StoreColumn(_firstByte, buffer[offset++]);
                    _firstByte = NoByte;
                }
                else if (_nibblesRemapped && !_columnsRemapped && end - offset >= BytesPerColumn)
                {
                    offset += CopyColumns(buffer, offset, (end - offset) / BytesPerColumn);
                }
                else
                {
                    _firstByte = buffer[offset++];
                }
            }
        }

        protected override void OnTurnedOn() => CheckComPins();

        private static byte SwapNibbles(int value) => (byte)((value << 4) | (value >> 4));

        // Figure 10-5: with neither remap the last nibble goes to the column's lowest SEG pin, and each remap reverses that order.
        private void StoreColumn(int first, int second)
        {
            byte[] row = _ram[_pointer.Row];
            int slot = BytesPerColumn * (_columnsRemapped ? _columns - 1 - _pointer.Column : _pointer.Column);
            bool inOrder = _nibblesRemapped != _columnsRemapped;
            row[slot] = inOrder ? (byte)first : SwapNibbles(second);
            row[slot + 1] = inOrder ? (byte)second : SwapNibbles(first);
            _pointer.Advance(1);
        }

        /// <summary>Stores as many columns as fit the window's row, where they arrive in RAM's own order. Returns the bytes taken.</summary>
        private int CopyColumns(byte[] buffer, int offset, int columns)
        {
            columns = columns < _pointer.RunLength ? columns : _pointer.RunLength;
            Array.Copy(buffer, offset, _ram[_pointer.Row], BytesPerColumn * _pointer.Column, BytesPerColumn * columns);
            _pointer.Advance(columns);
            return BytesPerColumn * columns;
        }

        private void SetRemap(int layout, int comMode)
        {
            _pointer.Downwards = (layout & 0x01) != 0;
            _columnsRemapped = (layout & 0x02) != 0;
            _nibblesRemapped = (layout & 0x04) != 0;
            _scan.Reversed = (layout & 0x10) != 0;
            _scan.Split = (layout & 0x20) != 0;
            _dualCom = (comMode & 0x10) != 0;
            DescribeScan();
            Settings.Set("nibbleRemap", _nibblesRemapped ? 1 : 0);
            Settings.Set("dualCom", _dualCom ? 1 : 0);
        }

        // Two commands set these, in either order, so the rules between them bind only while the display is on.
        private void CheckComPins() =>
            Require(!DisplayOn || (_dualCom && !_scan.Split && _scan.Multiplex <= Rows / 2), "drives this glass without dual COM mode, which needs no COM split and at most 64 rows");

        private void CheckGammaWasEnabled()
        {
            if (_gammaAwaitsEnabling)
            {
                _gammaAwaitsEnabling = false;
                Violate("A gray scale table (B8h) was not followed by 00h.");
            }
        }

        private void SetShownRows(int first, int last)
        {
            _firstShownRow = first;
            _lastShownRow = last;
            Settings.Set("partialFirstRow", first);
            Settings.Set("partialLastRow", last);
        }

        private void SetPhases(int value)
        {
            // luma.oled sends F0h, whose first phase the table calls invalid.
            if (value == 0xF0)
            {
                TolerateUnlisted(value);
            }
            else if (!InRange(value & 15, 2, 15) || !InRange(value >> 4, 3, 15))
            {
                return;
            }

            Settings.Set("phases", value);
        }

        private void SetEnhancementA(int vsl, int lowGrays)
        {
            Settings.Set("externalVsl", vsl == 0xA0 ? 1 : 0);
            Settings.Set("enhancedLowGrays", lowGrays == 0xFD ? 1 : 0);
        }

        private void SetEnhancementB(int value)
        {
            if (value == 0x82)
            {
                Tolerate("has 82h, which the datasheet reserves");
            }

            Settings.Set("enhancementB", value);
        }
    }
}
