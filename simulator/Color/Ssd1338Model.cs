namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1338, from its datasheet. Drawing that neither it nor a working driver vouches for is refused.</summary>
    internal sealed class Ssd1338Model : RamCommandPanel
    {
        private const int Size = 132;
        private const int GammaEntries = 32;

        public Ssd1338Model(string name, ColorGlass glass)
            : base(name, glass, Size)
        {
        }

        internal override int ShortestSpiCycle => 250;

        internal override bool NeedsTrailingNop => true;

        internal override void OnReset()
        {
            base.OnReset();
            SetRemap(0x40);
            SetContrast(0x80, 0x80, 0x80);
            SetPrecharge(0x1C, 0x1C, 0x1C);
            Settings.Set("masterConfiguration", 0x8F);
            Settings.Set("phases", 0x74);
            Settings.Set("vcomh", 0x1F);
            Settings.Set("commandB0", 0);
            Settings.Set("commandD1", 0);
            Settings.Set("clock", 0x90);
        }

        protected override int ArgumentCount(int opcode) => opcode switch
        {
            0x92 or 0xAD or 0xB0 or 0xD1 => 1,
            0xBB => 3,
            0x8C or 0x8E => 4,
            0x83 or 0x8A => 6,
            0x86 => 7,
            0x84 => 8,
            0xB8 => GammaEntries,
            _ => base.ArgumentCount(opcode),
        };

        protected override void ExecuteOwn(int opcode, byte[] arguments)
        {
            switch (opcode)
            {
                case 0x83 when MayDrawIn(arguments) && Require(Area(arguments) > 1, "draws a line of one pixel"):
                    Drew(DrawLine(arguments, ColorAt(arguments, 4)));
                    break;
                case 0x84 when MayDrawIn(arguments):
                    DrawRectangle(arguments, ColorAt(arguments, 4), ColorAt(arguments, 6));
                    Drew(Area(arguments) - (FillsShapes || !IsWide(arguments) ? 0 : (Across(arguments) - 2) * (Down(arguments) - 2)));
                    break;
                case 0x86: Circle(arguments); break;
                case 0x8A when MayCopy(arguments) && Require(IsInPlace(arguments) || !Overlaps(arguments), "copies onto its own source"):
                    Copy(arguments);
                    Drew(2 * Area(arguments));
                    break;
                case 0x8C when MayChangeWindow(arguments):
                    Dim(arguments);
                    Drew(2 * Area(arguments));
                    break;
                case 0x8E when MayChangeWindow(arguments):
                    Clear(arguments);
                    Drew(Area(arguments));
                    break;
                case 0x92: SetDrawingMode(arguments[0], 0x31); break;
                case 0x96 when InRange(arguments[0], 0, Size - 1) && InRange(arguments[4], 0, 3):
                    SetUpScroll(arguments[0], arguments[1], arguments[2], 0, ScrollFrames(arguments[4]));
                    break;

                // The table fixes bit 2 at 1, but the prose gives it a meaning and a working driver clears it.
                case 0xAD: Store("masterConfiguration", 0x88, 0x8F); break;

                // Not in the datasheet; working drivers send both, with one argument.
                case 0xB0: Store("commandB0", 0, 255); break;
                case 0xD1: Store("commandD1", 0, 255); break;
                case 0xB1: Store("phases", 0, 255); break;
                case 0xB3: Store("clock", 0, 255); break;

                // Rockbox goes above the limit, and serdisplib repeats widths.
                case 0xB8 when StoreGamma(0, 0, 255) && !IsDatasheetGamma(arguments): Tolerate("has pulse widths that do not rise by 2 or more from 1 to 125"); break;
                case 0xBB: SetPrecharge(arguments[0], arguments[1], arguments[2]); break;
                case 0xBE: Store("vcomh", 0, 127); break;
                default: base.ExecuteOwn(opcode, arguments); break;
            }
        }

        protected override void SetRemap(int value)
        {
            if (!TakeDepth(value >> 6))
            {
                return;
            }

            // Here the column remap acts on the way into RAM: a working driver flips it to draw and the picture stays.
            if (ColumnsRemapped != ((value & 0x02) != 0))
            {
                _ram.MirrorColumns();
                PixelsMoved += Size * Size;
            }

            base.SetRemap(value);
        }

        protected override int DecodePixel(int bytes, int count)
        {
            if (count == 3)
            {
                return base.DecodePixel(bytes, count);
            }

            // Figure 10, as gray levels. No colour reaches the top level.
            int c = bytes >> 5;
            int b = (bytes >> 2) & 7;
            int a = bytes & 3;
            return ColorRam.Pack((c << 3) | (c & 4), (b << 3) | (b & 4), (a << 4) | ((a & 2) << 2), false);
        }

        // Assumed: 100 us, and half a microsecond a pixel.
        protected override int DrawingTime(int pixels) => 1600 + (8 * pixels);

        private static int ColorAt(byte[] arguments, int index) => (arguments[index] << 8) | arguments[index + 1];

        private static bool IsDatasheetGamma(byte[] widths)
        {
            for (int i = 1; i < GammaEntries; i++)
            {
                if (widths[i] < widths[i - 1] + 2)
                {
                    return false;
                }
            }

            return widths[0] >= 1 && widths[GammaEntries - 1] <= 125;
        }

        private static bool IsWide(byte[] corners) => corners[0] < corners[2] && corners[1] < corners[3];

        /// <summary>Each pixel is then its own source, so the unknown order of a copy cannot matter.</summary>
        private static bool IsInPlace(byte[] arguments) => arguments[0] == arguments[4] && arguments[1] == arguments[5];

        private static bool Overlaps(byte[] copy)
        {
            int columnsApart = (copy[4] - copy[0] + Size) % Size;
            return copy[5] <= copy[3] && copy[5] + Down(copy) > copy[1] && (columnsApart < Across(copy) || Size - columnsApart < Across(copy));
        }

        private bool MayChangeWindow(byte[] corners) => MayDrawIn(corners) && Require(IsWide(corners), "needs its start before its end on both axes");

        private void Circle(byte[] arguments)
        {
            int column = arguments[0];
            int row = arguments[1];
            int radius = arguments[2];
            if (!MayDraw() || !Require(column >= radius && row >= radius && column + radius < Size && row + radius < Size, "draws a circle over the edge"))
            {
                return;
            }

            int outline = ColorAt(arguments, 3);
            int fill = ColorAt(arguments, 5);
            int touched = 0;

            // Midpoint: walk one octant. A row is drawn once, when the walk knows where its outline starts and ends.
            int far = radius;
            int runStart = 0;
            for (int near = 0, decision = 1 - radius; near <= far; near++)
            {
                if (near < far)
                {
                    touched += CircleRows(column, row, near, far, far, outline, fill);
                }

                if (decision >= 0 || near == far)
                {
                    touched += CircleRows(column, row, far, runStart, near, outline, fill);
                    runStart = near + 1;
                    decision -= 2 * --far;
                }

                decision += (2 * near) + 3;
            }

            Drew(touched);
        }

        /// <summary>Draws the rows at a distance above and below the centre, whose outline runs from inner to outer on each side. Returns the pixels touched.</summary>
        private int CircleRows(int column, int row, int distance, int inner, int outer, int outline, int fill)
        {
            for (int side = -1; side <= 1; side += 2)
            {
                int y = row + (side * distance);
                _ram.Fill(column - outer, y, column - inner, y, outline);
                _ram.Fill(column + inner, y, column + outer, y, outline);
                if (FillsShapes)
                {
                    _ram.Fill(column - inner + 1, y, column + inner - 1, y, fill);
                }
            }

            return (distance == 0 ? 1 : 2) * (FillsShapes || inner == 0 ? (2 * outer) + 1 : 2 * (outer - inner + 1));
        }

        private void SetPrecharge(int a, int b, int c) => SetColors("prechargeA", "prechargeB", "prechargeC", a, b, c);
    }
}
