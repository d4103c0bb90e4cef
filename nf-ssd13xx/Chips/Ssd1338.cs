using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>The SSD1338: up to 132x132 in colour, with on-chip drawing, over 4-wire SPI.</summary>
    public sealed class Ssd1338 : AcceleratedDisplay
    {
        private const int RamSize = 132;
        private const int CircleCommand = 5;
        private const PanelWiring CommonWiring = PanelWiring.ReversedRows | PanelWiring.AlternateRows | PanelWiring.SwappedRedAndBlue | PanelWiring.ScansAllRows | PanelWiring.ExternalSupply;

        private readonly byte[] _opcodes = { 0x83, 0x84, 0x8A, 0x8C, 0x8E, 0x86 };

        /// <summary>Starts the panel, cleared and lit. If that fails, the bus is disposed.</summary>
        /// <param name="bus">The bus, which the display then owns.</param>
        /// <param name="panel">The glass; null is <see cref="Panel128x128"/>.</param>
        /// <param name="options">How to start; null is upright, with the defaults.</param>
        public Ssd1338(DisplayBus bus, Panel panel = null, DisplayOptions options = null)
            : base(bus, panel ?? Panel128x128, options, StartUp(), RamSize, RamSize, ChipTraits.Rgb666 | ChipTraits.ArgumentsAreData | ChipTraits.TrailingNop)
        {
        }

        /// <summary>128x128 glass on the first SEG and COM pins.</summary>
        public static Panel Panel128x128 => new Panel(128, 128, CommonWiring);

        /// <summary>130x130 glass, assumed to be centred.</summary>
        public static Panel Panel130x130 => new Panel(130, 130, CommonWiring, 1, 1);

        /// <summary>96x96 glass, assumed to be centred.</summary>
        public static Panel Panel96x96 => new Panel(96, 96, CommonWiring, 18, 18);

        /// <summary>
        /// SPI settings within the chip's clock limit: 4 MHz. They have no chip select, because this chip needs a NOP after its data
        /// before chip select rises: give the pin to the <see cref="SpiBus"/> instead.
        /// </summary>
        /// <param name="busId">The SPI bus.</param>
        /// <returns>Settings for <c>SpiDevice.Create</c>.</returns>
        public static SpiConnectionSettings SpiSettings(int busId) => SpiDeviceBus.Settings(busId, -1, 4000000);

        /// <summary>Chooses where the panel's voltages come from. The panel goes out for a moment.</summary>
        /// <param name="booster">True for the chip's own booster, false for an external high voltage.</param>
        /// <param name="internalDeselectLevel">True for the chip's own VCOMH regulator, false for an external VCOMH.</param>
        public void SetSupplies(bool booster, bool internalDeselectLevel) => SetSupply((booster ? 1 : 0) | (internalDeselectLevel ? 2 : 0), 3);

        /// <summary>Sets the precharge voltages.</summary>
        /// <param name="a">0 to 127, or 128 to 255 to use VCOMH, for colour A.</param>
        /// <param name="b">Likewise for colour B.</param>
        /// <param name="c">Likewise for colour C.</param>
        public void SetPrechargeLevel(int a, int b, int c) => SetTriple(Register.PrechargeLevel, a, b, c);

        /// <summary>Copies a rectangle so that what passes the last of the chip's 132 columns comes back in at its first.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width. The whole rectangle must lie on the panel.</param>
        /// <param name="height">The height.</param>
        /// <param name="toX">The destination's left edge. Only the part that wraps may leave the panel.</param>
        /// <param name="toY">The destination's top edge. The destination must not overlap the source.</param>
        /// <param name="invert">True to copy the negative.</param>
        public void CopyWrapped(int x, int y, int width, int height, int toX, int toY, bool invert = false)
        {
            int apart = ((_transposed ? toY - y : toX - x) + RamSize) % RamSize;
            int columns = _transposed ? height : width;
            int rowsApart = _transposed ? toX - x : toY - y;
            int rows = _transposed ? width : height;
            if (width < 1 || height < 1 || (x | y | toX | toY) < 0 || width > _width - x || height > _height - y || toX >= _width || toY >= _height
                || rows > _panelHeight - (_transposed ? toX : toY)
                || (rowsApart < rows && -rowsApart < rows && (apart < columns || RamSize - apart < columns)))
            {
                throw Error.Invalid("The areas must lie on the panel and not overlap.");
            }

            CopyArea(x, y, width, height, toX, toY, WrapCopy | (invert ? ReverseCopy : 0));
        }

        /// <summary>Scrolls without further bus traffic, until <see cref="Display.StopScroll"/> or the next drawing.</summary>
        /// <param name="columnStep">Columns a step towards higher coordinates, -131 to 131.</param>
        /// <param name="firstRow">The first of the chip's rows that moves: a y when upright, an x after a quarter turn.</param>
        /// <param name="rowCount">How many rows move.</param>
        /// <param name="interval">0 to 2, for a step every 64, 128 or 256 frames.</param>
        /// <remarks>The datasheet gives no direction. This assumes that the chip moves its picture towards the higher SEG pins.</remarks>
        public void StartScroll(int columnStep, int firstRow, int rowCount, int interval)
        {
            long rows = (CheckRows(firstRow, rowCount) * 0x1000000L) | (uint)(rowCount << 16) | (uint)(CheckInterval(interval, 2) + 1);
            RunScroll(0x96, ((long)CheckColumnStep(_columnsReversed ? -columnStep : columnStep) << 32) | rows, 5);
        }

        private protected override int OpcodeOf(int command) => _opcodes[command];

        private protected override int MicrosecondsFor(int pixels) => 300 + (pixels * 6 / 10);

        /// <summary>Drawing colours have five bits of red and blue, so with 18-bit pixels only their ends of the scale match.</summary>
        private protected override bool CanDrawColor(int color) => _pixelBytes != 3 || (((color >> 18) % 63) | (((color >> 2) & 63) % 63)) == 0;

        private protected override bool IsWideEnough(int width, int height) => width > 1 && height > 1;

        private protected override int PutColor(int at, int color)
        {
            if (_pixelBytes == 1)
            {
                // As the chip widens a 256-colour pixel: each part's highest bit is repeated just below its lowest.
                color &= 0xE0E0C0;
                color |= ((color & 0x808000) >> 3) | ((color & 0x80) >> 2);
            }

            color = Colors.ToRgb565(color);
            _command[at] = (byte)(color >> 8);
            _command[at + 1] = (byte)color;
            return at + 2;
        }

        private protected override bool TryDrawInRam(Shape shape, int column0, int row0, int column1, int row1, int color)
        {
            if (shape >= Shape.Circle)
            {
                int radius = (column1 - column0) >> 1;
                SetDrawMode(shape == Shape.FilledCircle ? FillShapes : 0, FillShapes);
                PutCorners(column0 + radius, (row0 + row1) >> 1, radius, 0);
                Run(CircleCommand, PutColor(PutColor(4, color), color), (column1 - column0 + 1) * (column1 - column0 + 1));
                return true;
            }

            // The chip draws only lines whose column and row both grow.
            return shape == Shape.Rectangle || (column0 < column1 && row0 < row1)
                ? base.TryDrawInRam(shape, column0, row0, column1, row1, color)
                : column0 > column1 && row0 > row1 && base.TryDrawInRam(shape, column1, row1, column0, row0, color);
        }

        /// <summary>Nothing says in which order the chip copies, so areas are cut until no part overlaps its destination or the wrap of RAM.</summary>
        private protected override void CopyArea(int x, int y, int width, int height, int toX, int toY, int mode)
        {
            int dx = toX < x ? x - toX : toX - x;
            int dy = toY < y ? y - toY : toY - y;
            bool overlaps = dx < width && dy < height && (dx | dy) != 0;
            int rows = RowsBeforeWrap(toY, RowsBeforeWrap(y, overlaps && dy >= dx ? height >> 1 : height));
            if (rows < height)
            {
                bool lowerFirst = toY > y;
                CopyArea(x, lowerFirst ? y + rows : y, width, lowerFirst ? height - rows : rows, toX, lowerFirst ? toY + rows : toY, mode);
                CopyArea(x, lowerFirst ? y : y + rows, width, lowerFirst ? rows : height - rows, toX, lowerFirst ? toY : toY + rows, mode);
            }
            else if (overlaps)
            {
                for (int done = 0; done < width; done += dx)
                {
                    int part = width - done < dx ? width - done : dx;
                    int offset = toX > x ? width - done - part : done;
                    base.CopyArea(x + offset, y, part, height, toX + offset, toY, mode);
                }
            }
            else
            {
                base.CopyArea(x, y, width, height, toX, toY, mode);
            }
        }

        private static byte[] StartUp() => new byte[]
        {
            Register.Fixed, 0, 1, 0xAE, // panel out
            Register.StopScroll, 0, 1, 0x9E,
            Register.Nop, 0, 1, 0xE3,
            Register.Remap, 0, 2, 0xA0, 0x74,
            Register.DrawMode, 0, 2, 0x92, 0x00,
            Register.StartLine, 0xFF, 2, 0xA1, 0x00,
            Register.Offset, 0, 2, 0xA2, 0x00,
            Register.Mode, 0xA6, 1, 0xA6,
            Register.Multiplex, 0, 2, 0xCA, 0x83,
            Register.Supply, 0x01, 2, 0xAD, 0x8E,
            Register.Phases, 0x11, 2, 0xB1, 0x11,
            Register.Clock, 0x0F, 2, 0xB3, 0xF0,
            Register.PrechargeLevel, 0, 4, 0xBB, 0x1C, 0x1C, 0x1C,
            Register.DeselectLevel, 0x7F, 2, 0xBE, 0x1F,
            Register.Contrast, 0, 4, 0xC1, 0xAA, 0xB4, 0xC8,
            Register.MasterCurrent, 0x0F, 2, 0xC7, 0x0A, // between the 08 and the 0F of known drivers
        };
    }
}
