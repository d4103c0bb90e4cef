using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>4-wire SPI: clock, data, chip select and a data/command pin.</summary>
    public sealed class SpiBus : SpiDeviceBus
    {
        // The ESP32 takes 16,384 bytes a transfer and Linux 4,096; a transfer also blocks every managed thread.
        private const int LongestTransfer = 4096;

        // The firmware keeps a span's offset in a signed 16-bit number.
        private const int HighestOffset = short.MaxValue;

        private readonly OutputPin _dataCommand;
        private readonly byte[] _farBytes = new byte[24];

        /// <summary>Creates the bus and opens its pins. A pin number of -1 means that the pin is not wired.</summary>
        /// <param name="device">The SPI device, made from the chip's <c>SpiSettings</c>.</param>
        /// <param name="dataCommandPin">The D/C pin.</param>
        /// <param name="resetPin">The reset pin.</param>
        /// <param name="chipSelectPin">A chip select for the bus to drive, in place of the device's own.</param>
        /// <param name="logicSupplyPin">A pin that switches the logic supply on when high.</param>
        /// <param name="panelSupplyPin">A pin that switches the panel's high voltage on when high.</param>
        /// <param name="gpioController">The controller for the pins, which stays the caller's; null makes one.</param>
        /// <param name="shouldDispose">Whether disposing the bus disposes <paramref name="device"/>.</param>
        public SpiBus(SpiDevice device, int dataCommandPin, int resetPin = -1, int chipSelectPin = -1, int logicSupplyPin = -1, int panelSupplyPin = -1, GpioController gpioController = null, bool shouldDispose = true)
            : base(BusKind.Spi, device, shouldDispose, gpioController, resetPin, chipSelectPin, logicSupplyPin, panelSupplyPin)
        {
            _dataCommand = OpenPin(dataCommandPin, 0);
            if (_dataCommand == null)
            {
                Dispose();
                throw Error.Invalid("4-wire SPI needs a dataCommandPin.");
            }

            CanHoldChipSelect = _chipSelect != null || device.ConnectionSettings.ChipSelectLine < 0;
        }

        /// <inheritdoc/>
        public override bool CanHoldChipSelect { get; }

        /// <inheritdoc/>
        public override void WriteCommand(byte[] buffer, int offset, int count) => Write(0, buffer, offset, count, null);

        /// <inheritdoc/>
        public override void WriteData(byte[] buffer, int offset, int count) => Write(1, buffer, offset, count, null);

        /// <inheritdoc/>
        public override void WriteDataThenCommand(byte[] buffer, int offset, int count, byte[] command)
        {
            Check(command, 0, 1);
            Write(1, buffer, offset, count, command);
        }

        private void Write(int dataCommand, byte[] buffer, int offset, int count, byte[] trailer)
        {
            Check(buffer, offset, count);
            try
            {
                _dataCommand.Set(dataCommand);
                _chipSelect?.Set(0);
                while (count > 0)
                {
                    int part = count < LongestTransfer ? count : LongestTransfer;
                    if (offset <= HighestOffset)
                    {
                        PlatformWrite(buffer, offset, part);
                    }
                    else
                    {
                        part = part < _farBytes.Length ? part : _farBytes.Length;
                        Array.Copy(buffer, offset, _farBytes, 0, part);
                        PlatformWrite(_farBytes, 0, part);
                    }

                    offset += part;
                    count -= part;
                }

                if (trailer != null)
                {
                    _dataCommand.Set(0);
                    PlatformWrite(trailer, 0, 1);
                }

                _chipSelect?.Set(1);
            }
            catch
            {
                Abandon();
                throw;
            }
        }
    }
}
