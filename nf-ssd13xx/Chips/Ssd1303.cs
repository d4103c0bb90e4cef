using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>The SSD1303: up to 132x64, monochrome with area colour, over 4-wire SPI.</summary>
    public sealed class Ssd1303 : MonoDisplay
    {
        private const PanelWiring CommonWiring = PanelWiring.ReversedColumns | PanelWiring.ReversedRows | PanelWiring.AlternateRows;
        private const byte Modes = Register.Own;
        private const byte BankBrightness = Register.Own + 1;
        private const byte PulseWidths = Register.Own + 2;
        private const byte FirstBanks = Register.Own + 3;

        /// <summary>Starts the panel, cleared and lit. If that fails, the bus is disposed.</summary>
        /// <param name="bus">The bus, which the display then owns.</param>
        /// <param name="panel">The glass; null is <see cref="Panel132x64"/>.</param>
        /// <param name="options">How to start; null is upright, with the defaults.</param>
        public Ssd1303(DisplayBus bus, Panel panel = null, DisplayOptions options = null)
            : base(bus, panel ?? Panel132x64, options, StartUp(), 132, ChipTraits.Spi | ChipTraits.TrailingNop)
        {
        }

        /// <summary>Glass on all the chip's columns.</summary>
        public static Panel Panel132x64 => new Panel(132, 64, CommonWiring);

        /// <summary>128x64 glass, centred.</summary>
        public static Panel Panel128x64 => new Panel(128, 64, CommonWiring, 2);

        /// <summary>96x64 glass, assumed to be centred.</summary>
        public static Panel Panel96x64 => new Panel(96, 64, CommonWiring, 18);

        /// <summary>
        /// SPI settings within the chip's clock limit: 4 MHz. They have no chip select, because this chip needs a NOP after its data
        /// before chip select rises: give the pin to the <see cref="SpiBus"/> instead.
        /// </summary>
        /// <param name="busId">The SPI bus.</param>
        /// <returns>Settings for <c>SpiDevice.Create</c>.</returns>
        public static SpiConnectionSettings SpiSettings(int busId) => SpiDeviceBus.Settings(busId, -1, 4000000);

        /// <summary>Switches the chip's DC-DC converter. The panel goes out for a moment.</summary>
        /// <param name="enabled">False if the module brings its own high voltage.</param>
        public void SetDcDcConverter(bool enabled) => SetSupply(enabled ? 1 : 0, 1);

        /// <summary>Switches the low power mode, which start-up leaves off.</summary>
        /// <param name="enabled">True for on.</param>
        public void SetLowPower(bool enabled) => Set(Modes, enabled ? 0xFF : 0, 0x05);

        /// <summary>Switches area colour, in which each of the 32 banks on the chip's first two pages has a level of its own.</summary>
        /// <param name="enabled">True for on.</param>
        public void SetAreaColor(bool enabled) => Set(Modes, enabled ? 0xFF : 0, 0x30);

        /// <summary>Sets the current of the 32 banks; the rest of the panel follows the contrast.</summary>
        /// <param name="level">0 to 255.</param>
        public void SetBankBrightness(int level) => SetLevel(BankBrightness, level);

        /// <summary>Sets the look-up table of pulse widths for area colour. Colour D is always 64 clocks.</summary>
        /// <param name="background">1 to 64 clocks, for everything outside the 32 banks.</param>
        /// <param name="a">Likewise for colour A.</param>
        /// <param name="b">Likewise for colour B.</param>
        /// <param name="c">Likewise for colour C.</param>
        public void SetPulseWidths(int background, int a, int b, int c)
        {
            if ((uint)(--background | --a | --b | --c) > 63)
            {
                throw Error.Range("A pulse width", 1, 64);
            }

            SetWord(PulseWidths, (background << 24) | (a << 16) | (b << 8) | c);
        }

        /// <summary>Gives a bank one of the four colours.</summary>
        /// <param name="bank">1 to 16 along the chip's first page, 17 to 32 along its second.</param>
        /// <param name="color">0 to 3, for A to D.</param>
        public void SetBankColor(int bank, int color)
        {
            if ((uint)--bank > 31)
            {
                throw Error.Range(nameof(bank), 1, 32);
            }

            if ((uint)color > 3)
            {
                throw Error.Range(nameof(color), 0, 3);
            }

            Ready();
            int at = Find(FirstBanks + (bank >> 4));
            int argument = at + 1 + ((bank >> 2) & 3);
            int shift = (bank & 3) * 2;
            _table[argument] = (byte)((_table[argument] & ~(3 << shift)) | (color << shift));
            SendRow(at);
        }

        /// <summary>
        /// Flushes, then scrolls without further bus traffic, until <see cref="Display.StopScroll"/> or the next flush that has changes.
        /// Only the chip's first 128 columns take part.
        /// </summary>
        /// <param name="columnStep">Columns a step towards higher coordinates, 1 to 4.</param>
        /// <param name="firstRow">The first of the chip's rows that moves: a y when upright, an x after a quarter turn. A multiple of 8.</param>
        /// <param name="rowCount">How many rows move, a multiple of 8.</param>
        /// <param name="interval">0 to 3, for a step every 12, 64, 128 or 256 frames.</param>
        public void StartScroll(int columnStep, int firstRow, int rowCount, int interval)
        {
            if ((uint)(columnStep - 1) > 3)
            {
                throw Error.Range(nameof(columnStep), 1, 4);
            }

            RunScroll(0x26, (columnStep << 24) | PackPages(firstRow, rowCount, CheckInterval(interval, 3)), 4);
        }

        private static byte[] StartUp() => new byte[]
        {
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
            Register.Clock, 0x0F, 2, 0xD5, 0xA0,
            Register.Phases, 0x11, 2, 0xD9, 0x22,
            Register.DeselectLevel, 0x7F, 2, 0xDB, 0x23,
            Register.Contrast, 0, 2, 0x81, 0x60,
            Modes, 0, 2, 0xD8, 0x00,
            BankBrightness, 0xFF, 2, 0x82, 0x80,
            PulseWidths, 0, 5, 0x91, 0x31, 0x3F, 0x3F, 0x3F,
            FirstBanks, 0, 5, 0x92, 0x00, 0x00, 0x00, 0x00,
            FirstBanks + 1, 0, 5, 0x93, 0x00, 0x00, 0x00, 0x00,
            Register.Supply, 0x01, 2, 0xAD, 0x8B,
        };
    }
}
