namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1331, from its datasheet, revision 1.2. Arguments come with D/C low, and any data byte goes to RAM.</summary>
    internal sealed class Ssd1331Model : ColorPanel
    {
        private const int None = 0;

        // 8Ah, 8Bh and 8Ch count only as one sequence.
        private int _nextPrecharge;
        private int _prechargeA;
        private int _prechargeB;

        public Ssd1331Model(string name, ColorGlass glass)
            : base(name, glass, 96, 64)
        {
        }

        internal override int ShortestSpiCycle => 150;

        protected override bool ScrollsBySegment => false;

        internal override void OnReset()
        {
            base.OnReset();
            _nextPrecharge = None;
            SetRemap(0x40);
            SetContrast(0x80, 0x80, 0x80);
            SetSecondPrecharge(0x80, 0x80, 0x80);
            SetDimLevels(0, 0, 0, 0);
            Settings.Set("dimmed", 0);
            Settings.Set("masterCurrent", 0x0F);
            Settings.Set("masterConfiguration", 0x8F);
            Settings.Set("powerSave", 1);
            Settings.Set("phases", 0x74);
            Settings.Set("precharge", 0x3E);
            Settings.Set("vcomh", 0x3E);
            Settings.Set("clock", 0xD0);
        }

        internal override void OnFinish()
        {
            base.OnFinish();
            EndPrecharge();
        }

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            0x2E or 0x2F or 0xA4 or 0xA5 or 0xA6 or 0xA7 or 0xAC or 0xAE or 0xAF or 0xB9 or 0xBC or 0xBD or 0xE3 => 0,
            0x26 or 0x81 or 0x82 or 0x83 or 0x87 or 0x8A or 0x8B or 0x8C or 0xA0 or 0xA1 or 0xA2 or 0xA8 => 1,
            0xAD or 0xB0 or 0xB1 or 0xB3 or 0xBB or 0xBE or 0xFD => 1,
            0x15 or 0x75 => 2,
            0x24 or 0x25 => 4,
            0x27 or 0xAB => 5,
            0x23 => 6,
            0x21 => 7,
            0x22 => 10,
            0xB8 => 32,
            _ => Unknown,
        };

        protected override bool Admits(int opcode)
        {
            if (opcode == _nextPrecharge)
            {
                return true;
            }

            EndPrecharge();
            return Require(opcode != 0x8B && opcode != 0x8C, "is outside the sequence 8Ah 8Bh 8Ch");
        }

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            int value = arguments[0];
            switch (opcode)
            {
                case 0x21: Line(arguments); break;
                case 0x22: Rectangle(arguments); break;
                case 0x23 when MayCopy(arguments):
                    Copy(arguments);
                    DrewRows(arguments, Area(arguments), passes: 2);
                    break;
                case 0x24 when MayDrawIn(arguments):
                    Dim(arguments);
                    DrewRows(arguments, Area(arguments), passes: 2);
                    break;
                case 0x25 when MayDrawIn(arguments):
                    Clear(arguments);
                    DrewRows(arguments, Area(arguments));
                    break;
                case 0x26: SetDrawingMode(value, 0x11); break;

                // The datasheet gives no direction. Parallax's and avsa242's drivers agree on this one.
                case 0x27 when InRange(value, 0, 95) && InRange(arguments[3], 0, 63) && InRange(arguments[4], 0, 3):
                    SetUpScroll(value, arguments[1], arguments[2], arguments[3], arguments[4] switch { 0 => 6, 1 => 10, 2 => 100, _ => 200 });
                    break;
                case 0x2E: StopScroll(); break;
                case 0x2F: StartScroll(); break;
                case 0x81: Store("contrastA", 0, 255); break;
                case 0x82: Store("contrastB", 0, 255); break;
                case 0x83: Store("contrastC", 0, 255); break;
                case 0x87: Store("masterCurrent", 0, 15); break;
                case 0x8A:
                    _prechargeA = value;
                    _nextPrecharge = 0x8B;
                    break;
                case 0x8B:
                    _prechargeB = value;
                    _nextPrecharge = 0x8C;
                    break;
                case 0x8C:
                    SetSecondPrecharge(_prechargeA, _prechargeB, value);
                    _nextPrecharge = None;
                    break;
                case 0xA4 or 0xA6: SetMode(false, opcode == 0xA6, false); break;
                case 0xA8: SetMultiplex(value); break;
                case 0xAB when InRange(value, 0, 0) && InRange(arguments[4], 0, 31):
                    SetDimLevels(arguments[1], arguments[2], arguments[3], arguments[4]);
                    break;
                case 0xAC or 0xAE or 0xAF:
                    Require(opcode == 0xAE || Settings.Get("masterConfiguration") == 0x8E, "needs ADh 8Eh first");
                    DisplayOn = opcode != 0xAE;
                    Settings.Set("dimmed", opcode == 0xAC ? 1 : 0);
                    break;
                case 0xAD: Store("masterConfiguration", 0x8E, 0x8E); break;
                case 0xB0 when value == 0: TolerateUnlisted(value); break;
                case 0xB0 when Require(value == 0x1A || value == 0x0B, "takes 1Ah or 0Bh"): Settings.Set("powerSave", value == 0x1A ? 1 : 0); break;
                case 0xB1 when InRange(value & 15, 1, 15) && InRange(value >> 4, 1, 15): Settings.Set("phases", value); break;
                case 0xB3: Store("clock", 0, 255); break;
                case 0xB8: StoreGamma(0, 1, 125); break;
                case 0xBB or 0xBE when Require((value & 1) == 0, "sets a reserved bit"): Store(opcode == 0xBB ? "precharge" : "vcomh", 0, 0x3E); break;
                case 0xFD when Require(value == 0x12 || value == 0x16, "takes 12h or 16h"): SetLocked(value == 0x16); break;
            }
        }

        protected override void SetRemap(int value)
        {
            if (InRange(value >> 6, 0, 2))
            {
                SetDepth((value >> 6) + 1);
                base.SetRemap(value);
                _scan.HalvesSwapped = (value & 0x08) != 0;
                Settings.Set("comSwap", (value >> 3) & 1);
            }
        }

        protected override int DecodePixel(int bytes, int count)
        {
            if (count == 3)
            {
                return ColorRam.Pack(bytes >> 16, bytes >> 8, bytes, false);
            }

            // Figure 11: the top bit of each colour fills the bits that the byte lacks.
            int c = bytes >> 5;
            int b = (bytes >> 2) & 7;
            int a = bytes & 3;
            return ColorRam.Pack((c << 3) | ((c >> 2) * 7), (b << 3) | ((b >> 2) * 7), (a << 4) | ((a >> 1) * 15), false);
        }

        private static int ColorAt(byte[] arguments, int index) => ColorRam.Pack(arguments[index], arguments[index + 1], arguments[index + 2], false);

        private bool IsColor(byte[] arguments, int index) =>
            InRange(arguments[index], 0, 63) && InRange(arguments[index + 1], 0, 63) && InRange(arguments[index + 2], 0, 63);

        /// <summary>Ends a drawing command. The engine may work row by row, and then a narrow row takes as long as a whole one.</summary>
        private void DrewRows(byte[] corners, int pixels, int passes = 1)
        {
            Drew(passes * pixels);
            PerhapsBusyFor(DrawingMicroseconds(passes * Down(corners) * _ram.Columns));
        }

        private void Line(byte[] arguments)
        {
            if (MayDraw() && IsPoint(arguments[0], arguments[1]) && IsPoint(arguments[2], arguments[3]) && IsColor(arguments, 4))
            {
                DrewRows(arguments, DrawLine(arguments, ColorAt(arguments, 4)));
            }
        }

        private void Rectangle(byte[] arguments)
        {
            if (MayDrawIn(arguments) && IsColor(arguments, 4) && IsColor(arguments, 7))
            {
                DrawRectangle(arguments, ColorAt(arguments, 4), ColorAt(arguments, 7));
                DrewRows(arguments, FillsShapes ? Area(arguments) : 2 * (Across(arguments) + Down(arguments)));
            }
        }

        // Many working drivers descend from one that sends 8Ah in place of 8Ch.
        private void EndPrecharge()
        {
            if (_nextPrecharge != None)
            {
                _nextPrecharge = None;
                Note("The sequence 8Ah 8Bh 8Ch was left unfinished.");
            }
        }

        private void SetSecondPrecharge(int a, int b, int c) => SetColors("secondPrechargeA", "secondPrechargeB", "secondPrechargeC", a, b, c);

        private void SetDimLevels(int a, int b, int c, int precharge)
        {
            SetColors("dimContrastA", "dimContrastB", "dimContrastC", a, b, c);
            Settings.Set("dimPrecharge", precharge);
        }
    }
}
