using System.Device.Gpio;
using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>
    /// 3-wire SPI: each byte travels as nine bits, the data/command flag first. The bits are packed into ordinary 8-bit
    /// transfers, which takes the interpreter far longer than 4-wire SPI. The chip drops the padding when chip select rises.
    /// </summary>
    public sealed class ThreeWireSpiBus : SpiDeviceBus
    {
        // As many as a colour driver hands over at once, so that each of its writes is one transfer.
        private const int WordsPerTransfer = 3072;
        private const int DataFlag = 0x100;

        private readonly byte[] _packed = new byte[WordsPerTransfer * 9 / 8];

        /// <summary>Creates the bus and opens its pins. A pin number of -1 means that the pin is not wired.</summary>
        /// <param name="device">The SPI device, made from the chip's <c>SpiSettings</c>.</param>
        /// <param name="resetPin">The reset pin.</param>
        /// <param name="chipSelectPin">A chip select for the bus to drive, in place of the device's own. One of the two is needed.</param>
        /// <param name="logicSupplyPin">A pin that switches the logic supply on when high.</param>
        /// <param name="panelSupplyPin">A pin that switches the panel's high voltage on when high.</param>
        /// <param name="gpioController">The controller for the pins, which stays the caller's; null makes one.</param>
        /// <param name="shouldDispose">Whether disposing the bus disposes <paramref name="device"/>.</param>
        public ThreeWireSpiBus(SpiDevice device, int resetPin = -1, int chipSelectPin = -1, int logicSupplyPin = -1, int panelSupplyPin = -1, GpioController gpioController = null, bool shouldDispose = true)
            : base(BusKind.ThreeWireSpi, device, shouldDispose, gpioController, resetPin, chipSelectPin, logicSupplyPin, panelSupplyPin)
        {
            if (_chipSelect == null && device.ConnectionSettings.ChipSelectLine < 0)
            {
                Dispose();
                throw Error.Invalid("3-wire SPI needs a chip select.");
            }
        }

        /// <inheritdoc/>
        public override bool CanHoldChipSelect => false;

        /// <inheritdoc/>
        public override void WriteCommand(byte[] buffer, int offset, int count) => Write(0, buffer, offset, count);

        /// <inheritdoc/>
        public override void WriteData(byte[] buffer, int offset, int count) => Write(DataFlag, buffer, offset, count);

        /// <inheritdoc/>
        public override void RepeatData(byte[] buffer, int count, int times)
        {
            Check(buffer, 0, count);
            if (count == 0 || count > WordsPerTransfer)
            {
                base.RepeatData(buffer, count, times);
                return;
            }

            for (int length = Pack(DataFlag, buffer, 0, count); times > 0; times--)
            {
                Transmit(_packed, 0, length);
            }
        }

        private void Write(int flag, byte[] buffer, int offset, int count)
        {
            Check(buffer, offset, count);
            for (; count > 0; count -= WordsPerTransfer, offset += WordsPerTransfer)
            {
                Transmit(_packed, 0, Pack(flag, buffer, offset, count < WordsPerTransfer ? count : WordsPerTransfer));
            }
        }

        private int Pack(int flag, byte[] buffer, int offset, int count)
        {
            byte[] packed = _packed;
            int length = 0;
            int bits = 0;
            int spare = 0;
            for (int end = offset + count; offset < end; offset++)
            {
                bits = (bits << 9) | flag | buffer[offset];
                packed[length++] = (byte)(bits >> ++spare);
                if (spare == 8)
                {
                    packed[length++] = (byte)bits;
                    spare = 0;
                }
            }

            if (spare > 0)
            {
                packed[length++] = (byte)(bits << (8 - spare));
            }

            return length;
        }
    }
}
