using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>The SSD1331: 96x64 in colour, with on-chip drawing, over 4-wire SPI.</summary>
    public sealed class Ssd1331 : AcceleratedDisplay
    {
        private const byte PowerSave = Register.Own;
        private const byte DimLevels = Register.Own + 1;
        private const byte DisplayDim = 0xAC;
        private const byte DrawLine = 0x21;

        /// <summary>Starts the panel, cleared and lit. If that fails, the bus is disposed.</summary>
        /// <param name="bus">The bus, which the display then owns.</param>
        /// <param name="panel">The glass; null is <see cref="Panel96x64"/>.</param>
        /// <param name="options">How to start; null is upright, with the defaults.</param>
        public Ssd1331(DisplayBus bus, Panel panel = null, DisplayOptions options = null)
            : base(bus, panel ?? Panel96x64, options, StartUp(), 96, 64, ChipTraits.SwapsRowSides)
        {
        }

        /// <summary>The common 0.95-inch module, and the Digilent Pmod OLEDrgb.</summary>
        public static Panel Panel96x64 => new Panel(96, 64, PanelWiring.ReversedColumns | PanelWiring.ReversedRows | PanelWiring.AlternateRows);

        /// <summary>Whether the panel is lit at the levels of <see cref="SetDimLevels"/>.</summary>
        public bool DimMode
        {
            get => _onCommand == DisplayDim;
            set
            {
                Ready();
                _onCommand = value ? DisplayDim : DisplayOn;
                if (!IsAsleep)
                {
                    Wake();
                }
            }
        }

        /// <summary>While true the chip ignores the bus, which guards it against noise, and every call that would send throws.</summary>
        public bool Locked
        {
            get => (_state & CommandsLocked) != 0;
            set => SetLock(value);
        }

        /// <summary>SPI settings within the chip's clock limit: 6 MHz.</summary>
        /// <param name="busId">The SPI bus.</param>
        /// <param name="chipSelect">The device's chip select pin, or -1 for none.</param>
        /// <returns>Settings for <c>SpiDevice.Create</c>.</returns>
        public static SpiConnectionSettings SpiSettings(int busId, int chipSelect) => SpiDeviceBus.Settings(busId, chipSelect, 6000000);

        /// <summary>Sets the levels for <see cref="DimMode"/>.</summary>
        /// <param name="a">The current of colour A, 0 to 255.</param>
        /// <param name="b">Likewise for colour B.</param>
        /// <param name="c">Likewise for colour C.</param>
        /// <param name="precharge">The precharge voltage, 0 to 31.</param>
        public void SetDimLevels(int a, int b, int c, int precharge)
        {
            CheckTriple(a, b, c);
            if ((uint)precharge > 31)
            {
                throw Error.Range(nameof(precharge), 0, 31);
            }

            SetWord(DimLevels, (a << 24) | (b << 16) | (c << 8) | precharge);
        }

        /// <summary>Sets the precharge voltage.</summary>
        /// <param name="level">0 to 31.</param>
        public void SetPrechargeLevel(int level) => SetLevel(Register.PrechargeLevel, level);

        /// <summary>Sets how quick the second precharge is.</summary>
        /// <param name="a">0 to 255, for colour A.</param>
        /// <param name="b">Likewise for colour B.</param>
        /// <param name="c">Likewise for colour C.</param>
        public void SetPrechargeSpeed(int a, int b, int c) => SetTriple(Register.SecondPrecharge, a, b, c);

        /// <summary>Switches the chip's power save mode, which start-up leaves off.</summary>
        /// <param name="enabled">True for on.</param>
        public void SetPowerSave(bool enabled) => Set(PowerSave, enabled ? 0x1A : 0x0B);

        /// <summary>Scrolls without further bus traffic, until <see cref="Display.StopScroll"/> or the next drawing.</summary>
        /// <param name="columnStep">Columns a step towards higher coordinates, -95 to 95.</param>
        /// <param name="firstRow">The first of the chip's rows that moves: a y when upright, an x after a quarter turn.</param>
        /// <param name="rowCount">How many rows move.</param>
        /// <param name="interval">0 to 3, for a step every 6, 10, 100 or 200 frames.</param>
        /// <param name="rowStep">Rows a step that the whole picture moves towards lower coordinates, -63 to 63. It needs all 64 rows scanned.</param>
        /// <remarks>The datasheet's text gives no directions. These assume that the chip moves its picture towards column 0 and row 0.</remarks>
        public void StartScroll(int columnStep, int firstRow, int rowCount, int interval, int rowStep = 0)
        {
            long rows = (CheckRows(firstRow, rowCount) << 24) | (rowCount << 16) | (CheckStep(_flipsRows ? -rowStep : rowStep, 64) << 8);
            RunScroll(0x27, ((long)CheckColumnStep(-columnStep) << 32) | rows | (uint)CheckInterval(interval, 3), 5);
        }

        // The chip's own copy is right where areas overlap, so the picture never needs rolling.
        internal override bool TryRoll(int rows) => false;

        private protected override int OpcodeOf(int command) => DrawLine + command;

        private protected override int MicrosecondsFor(int pixels) => 40 + (pixels >> 3);

        private protected override int PutColor(int at, int color)
        {
            if (_pixelBytes == 1)
            {
                // As the chip widens a 256-colour pixel: each part's highest bit fills its missing ones.
                color &= 0xE0E0C0;
                color |= (((color >> 7) & 0x010101) * 0x1F) | ((color & 0x80) >> 2);
            }

            _command[at] = (byte)((color >> 18) & 0x3E);
            _command[at + 1] = (byte)((color >> 10) & 0x3F);
            _command[at + 2] = (byte)((color >> 2) & 0x3E);
            return at + 3;
        }

        private static byte[] StartUp() => new byte[]
        {
            Register.Fixed, 0, 2, 0xFD, 0x12, // unlock
            Register.Fixed, 0, 1, 0xAE, // panel out
            Register.StopScroll, 0, 1, 0x2E,
            Register.Nop, 0, 1, 0xE3,
            Register.Remap, 0, 2, 0xA0, 0x72,
            Register.DrawMode, 0, 2, 0x26, 0x00,
            Register.StartLine, 0x3F, 2, 0xA1, 0x00,
            Register.Offset, 0, 2, 0xA2, 0x00,
            Register.Mode, 0xA4, 1, 0xA4,
            Register.Multiplex, 0, 2, 0xA8, 0x3F,
            Register.Fixed, 0, 2, 0xAD, 0x8E, // external high voltage, the only valid choice
            PowerSave, 0, 2, 0xB0, 0x0B,
            Register.Phases, 0x11, 2, 0xB1, 0x31,
            Register.Clock, 0x0F, 2, 0xB3, 0xF0,
            Register.SecondPrecharge, 0, 6, 0x8A, 0x64, 0x8B, 0x78, 0x8C, 0x64, // the three must be sent together
            Register.PrechargeLevel, 0x3E, 2, 0xBB, 0x3A,
            Register.DeselectLevel, 0x3E, 2, 0xBE, 0x3E,
            Register.MasterCurrent, 0x0F, 2, 0x87, 0x06,
            Register.Contrast, 0, 6, 0x81, 0x91, 0x82, 0x50, 0x83, 0x7D,
            DimLevels, 0, 6, 0xAB, 0x00, 0x24, 0x14, 0x1F, 0x1D, // a quarter of the contrast above
        };
    }
}
