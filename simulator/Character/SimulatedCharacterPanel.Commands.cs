namespace NfSsd13xx.Simulator
{
    // The SSD1311's three command sets, which its RE, IS and SD bits choose between.
    public sealed partial class SimulatedCharacterPanel
    {
        // The datasheet gives no time, and the module maker's own driver does not wait. This is the HD44780's.
        private const int ClearMicroseconds = 1520;
        private const int MostScrollDots = 48;

        /// <summary>The RE bit.</summary>
        private bool _extendedSet;

        /// <summary>The IS bit.</summary>
        private bool _specialSet;

        /// <summary>The SD bit.</summary>
        private bool _oledSet;

        internal override void OnReset()
        {
            _registers = new Ssd1311Registers { SegmentsForward = !_resetsToTwoUprightLines, ThreeOrFourLines = !_resetsToTwoUprightLines };
            _extendedSet = _specialSet = _oledSet = false;
            _awaiting = NoCommand;
            MarkWrite();
            _ram.Home();
            _segments.Reset();
            SetSegmentPins(0x10);
            ApplyRegisters();
            Settings.Set("regulator", 1);
            Settings.Set("contrast", 0x7F);
            Settings.Set("clock", 0x70);
            Settings.Set("phases", 0x78);
            Settings.Set("vcomh", 0x20);
            Settings.Set("externalVsl", 0);
            Settings.Set("gpio", 2);
            Settings.Set("fade", 0);
        }

        private static bool Bit(int value, int bit) => ((value >> bit) & 1) != 0;

        private void Execute(int opcode)
        {
            bool wasAllowed = !DisplayOn || _registers.HeightIsAllowed;
            if (!(_oledSet ? ExecuteOled(opcode) : ExecuteCommon(opcode) || (_extendedSet ? ExecuteExtended(opcode) : ExecuteFundamental(opcode))))
            {
                Refuse(opcode, "is unknown with RE=" + (_extendedSet ? "1" : "0") + " IS=" + (_specialSet ? "1" : "0") + " SD=" + (_oledSet ? "1" : "0"));
            }

            // Several commands make up the format, so it binds only while the display is on.
            if (wasAllowed && DisplayOn && !_registers.HeightIsAllowed)
            {
                Refuse(opcode, "shows a double height that is forbidden with " + _registers.Lines.ToString() + " line(s)");
            }
        }

        private bool ExecuteCommon(int opcode)
        {
            if (opcode == 0x01)
            {
                _ram.Clear();
                _registers.Direction = 1;
                GoHome();
                return true;
            }

            if (opcode is < 0x20 or > 0x3F)
            {
                return false;
            }

            _registers.EvenLineCount = Bit(opcode, 3);
            _extendedSet = Bit(opcode, 1);
            if (_extendedSet)
            {
                _registers.PatternsBlink = Bit(opcode, 2);
                _registers.Inverted = Bit(opcode, 0);
            }
            else
            {
                _registers.DoubleHeight = Bit(opcode, 2);
                _specialSet = Bit(opcode, 0);
            }

            ApplyRegisters();
            return true;
        }

        private bool ExecuteFundamental(int opcode)
        {
            switch (opcode)
            {
                case 0x02 or 0x03: GoHome(); break;
                case >= 0x04 and <= 0x07:
                    _registers.Direction = Bit(opcode, 1) ? 1 : -1;
                    _registers.ShiftsOnWrite = Bit(opcode, 0);
                    break;
                case >= 0x08 and <= 0x0F:
                    DisplayOn = Bit(opcode, 2);
                    _registers.Underline = Bit(opcode, 1);
                    _registers.Blink = Bit(opcode, 0);
                    ApplyRegisters();
                    break;
                case >= 0x10 and <= 0x17 when !_specialSet:
                    if (HasValidAddress())
                    {
                        _ram.Step(Bit(opcode, 2) ? 1 : -1);
                    }

                    break;
                case >= 0x18 and <= 0x1F when !_specialSet: ShiftDisplay(Bit(opcode, 2) ? -1 : 1); break;
                case >= 0x40 and <= 0x7F when !_specialSet:
                    _ram.InPatterns = true;
                    _ram.Address = opcode & 0x3F;
                    break;
                case >= 0x80 when _ram.IndexOf(opcode & 0x7F) == Nowhere: Refuse(opcode, "has an address out of range for this many lines"); break;
                case >= 0x80:
                    _ram.InPatterns = false;
                    _ram.Address = opcode & 0x7F;
                    break;
                default: return false;
            }

            return true;
        }

        private bool ExecuteExtended(int opcode)
        {
            switch (opcode)
            {
                case 0x71 or 0x72: _awaiting = opcode; return true;
                case 0x78 or 0x79: _oledSet = Bit(opcode, 0); return true;
                case >= 0x04 and <= 0x07:
                    _registers.CommonsForward = Bit(opcode, 1);
                    _registers.SegmentsForward = Bit(opcode, 0);
                    break;
                case >= 0x08 and <= 0x0F:
                    _registers.FontWidth = Bit(opcode, 2) ? 6 : 5;
                    _registers.InvertingCursor = Bit(opcode, 1);
                    _registers.ThreeOrFourLines = Bit(opcode, 0);
                    break;
                case >= 0x10 and <= 0x1F when !_specialSet:
                    _registers.DoubleHeightFormat = (opcode >> 2) & 3;
                    _registers.ShiftsByLine = Bit(opcode, 0);
                    break;
                case >= 0x10 and <= 0x1F when _registers.ShiftsByLine: _registers.ShiftedLines = opcode & 15; break;
                case >= 0x10 and <= 0x1F: _registers.ScrolledLines = opcode & 15; break;
                case >= 0x80 when (opcode & 0x3F) > MostScrollDots: Refuse(opcode, "has a scroll out of range 0 to 48"); break;
                case >= 0x80: _registers.ScrollDots = opcode & 0x3F; break;
                default: return false;
            }

            ApplyRegisters();
            return true;
        }

        private bool ExecuteOled(int opcode)
        {
            switch (opcode)
            {
                case 0x78 or 0x79: _oledSet = Bit(opcode, 0); return true;
                case 0x23 or 0x81 or 0xD5 or 0xD9 or 0xDA or 0xDB or 0xDC: _awaiting = opcode; return true;
                default: return false;
            }
        }

        private void TakeArgument(int value)
        {
            int opcode = _awaiting;
            _awaiting = NoCommand;
            switch (opcode)
            {
                case 0x23 when value < 0x40 && (value >> 4) != 1: Settings.Set("fade", value); break;
                case 0x71 when value is 0x00 or 0x5C: Settings.Set("regulator", value == 0 ? 0 : 1); break;
                case 0x72 when value < 0x0C:
                    _registers.Rom = value >> 2;
                    _registers.PatternMode = value & 3;
                    ApplyRegisters();
                    break;
                case 0x81: Settings.Set("contrast", value); break;
                case 0xD5: Settings.Set("clock", value); break;
                case 0xD9 when value >= 0x10: Settings.Set("phases", value); break;
                case 0xDA when (value & ~0x30) == 0: SetSegmentPins(value); break;
                case 0xDB when (value & 15) == 0 && value <= 0x40: Settings.Set("vcomh", value); break;
                case 0xDC when (value & ~0x83) == 0:
                    Settings.Set("externalVsl", value >> 7);
                    Settings.Set("gpio", value & 3);
                    break;
                default: Refuse(opcode, "has an invalid argument " + value.ToString("X2") + "h"); break;
            }
        }

        private void GoHome()
        {
            _ram.Home();
            PerhapsBusyFor(ClearMicroseconds);
        }

        private void ShiftDisplay(int direction) =>
            _ram.Shift(_registers.ShiftsByLine ? _registers.ShiftedLines : Ssd1311Registers.AllLines, direction);

        private void SetSegmentPins(int value)
        {
            _segments.Split = Bit(value, 4);
            _segments.HalvesSwapped = Bit(value, 5);
            Settings.Set("segmentPins", value);
        }

        private void ApplyRegisters()
        {
            _ram.Lines = _registers.Lines;
            _registers.Describe(Settings);
        }
    }
}
