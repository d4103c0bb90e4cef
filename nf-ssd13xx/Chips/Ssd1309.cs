using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>The SSD1309: up to 128x64, monochrome, over I2C or SPI.</summary>
    public sealed class Ssd1309 : MonoDisplay
    {
        /// <summary>Starts the panel, cleared and lit. If that fails, the bus is disposed.</summary>
        /// <param name="bus">The bus, which the display then owns.</param>
        /// <param name="panel">The glass; null is <see cref="Panel128x64"/>.</param>
        /// <param name="options">How to start; null is upright, with the defaults.</param>
        public Ssd1309(DisplayBus bus, Panel panel = null, DisplayOptions options = null)
            : base(bus, panel ?? Panel128x64, options, StartUp(), 128, ChipTraits.EveryBus | ChipTraits.Windowed | ChipTraits.SwapsRowSides)
        {
        }

        /// <summary>The common 1.54-inch and 2.42-inch modules.</summary>
        public static Panel Panel128x64 => new Panel(128, 64, PanelWiring.ReversedColumns | PanelWiring.ReversedRows | PanelWiring.AlternateRows);

        /// <summary>While true the chip ignores the bus, which guards it against noise, and every call that would send throws.</summary>
        public bool Locked
        {
            get => (_state & CommandsLocked) != 0;
            set => SetLock(value);
        }

        /// <summary>SPI settings within the chip's clock limit: 10 MHz.</summary>
        /// <param name="busId">The SPI bus.</param>
        /// <param name="chipSelect">The device's chip select pin, or -1 for none.</param>
        /// <returns>Settings for <c>SpiDevice.Create</c>.</returns>
        public static SpiConnectionSettings SpiSettings(int busId, int chipSelect) => SpiDeviceBus.Settings(busId, chipSelect, 10000000);

        /// <summary>Sets the chip's GPIO pin.</summary>
        /// <param name="mode">What the pin does.</param>
        public void SetGpio(ChipPinMode mode) => SetPin(0, mode);

        /// <summary>Flushes, then scrolls without further bus traffic, until <see cref="Display.StopScroll"/> or the next flush that has changes.</summary>
        /// <param name="backwards">False moves the picture towards higher coordinates, one column a step.</param>
        /// <param name="firstRow">The first of the chip's rows that moves: a y when upright, an x after a quarter turn. A multiple of 8.</param>
        /// <param name="rowCount">How many rows move, a multiple of 8.</param>
        /// <param name="interval">0 to 7, for a step every 1, 2, 3, 4, 5, 64, 128 or 256 frames.</param>
        /// <param name="rowStep">For a diagonal scroll, the rows a step that the picture also moves towards lower coordinates; negative is the other way. It needs the whole panel scanned.</param>
        /// <param name="fixedTop">How many of the chip's first rows the row step leaves in place.</param>
        /// <param name="fixedBottom">Likewise of its last rows.</param>
        /// <remarks>This assumes that the datasheet's "right" is towards the higher column addresses in every rotation.</remarks>
        public void StartScroll(bool backwards, int firstRow, int rowCount, int interval, int rowStep = 0, int fixedTop = 0, int fixedBottom = 0)
        {
            long pages = PackPages(firstRow, rowCount, PickCode(0x32106547, interval));
            int opcode = OpenScrollArea(backwards, ref rowStep, fixedTop, fixedBottom);

            // A diagonal scroll's first argument switches its horizontal part on; the last two are the first and last column.
            RunScroll(opcode, (rowStep == 0 ? 0 : 1L << 48) | (pages << 24) | (uint)(rowStep << 16) | 127, 7);
        }

        private static byte[] StartUp() => new byte[]
        {
            Register.Fixed, 0, 2, 0xFD, 0x12, // unlock
            Register.Fixed, 0, 1, 0xAE, // panel out
            Register.StopScroll, 0, 1, 0x2E,
            Register.Nop, 0, 1, 0xE3,
            Register.Remap, 0, 1, 0xA1,
            Register.ScanDirection, 0, 1, 0xC8,
            Register.ComPins, 0, 2, 0xDA, 0x12,
            Register.StartLine, 0x3F, 1, 0x40,
            Register.Offset, 0, 2, 0xD3, 0x00,
            Register.Multiplex, 0, 2, 0xA8, 0x3F,
            Register.AllOn, 0, 1, 0xA4,
            Register.Mode, 0xA6, 1, 0xA6,
            Register.Fixed, 0, 2, 0x20, 0x00, // horizontal addressing
            Register.Clock, 0x0F, 2, 0xD5, 0xA0,
            Register.Phases, 0x11, 2, 0xD9, 0xD3,
            Register.DeselectLevel, 0x3C, 2, 0xDB, 0x34,
            Register.Contrast, 0, 2, 0x81, 0x6F,
            Register.Gpio, 0, 2, 0xDC, 0x02,
        };
    }
}
