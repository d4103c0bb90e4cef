using System;
using System.Device.Gpio;
using System.Device.I2c;
using System.IO;

namespace NfSsd13xx
{
    /// <summary>I2C: a control byte before each run of commands or data.</summary>
    public sealed class I2cBus : HardwareBus
    {
        /// <summary>The address of a module whose SA0 pin is low.</summary>
        public const int DefaultI2cAddress = 0x3C;

        /// <summary>The address of a module whose SA0 pin is high.</summary>
        public const int SecondaryI2cAddress = 0x3D;

        private const byte CommandControl = 0x00;
        private const byte DataControl = 0x40;
        private const int MostLeadingCommands = 6;

        // A whole 128x64 monochrome frame fits in one transfer.
        private const int LongestPayload = 1024;

        // The control byte 0x80 announces one command byte, after which comes another control byte.
        private readonly byte[] _commandControls = { 0x80, 0, 0x80, 0, 0x80, 0, 0x80, 0, 0x80, 0, 0x80, 0 };
        private readonly I2cDevice _device;
        private readonly byte[] _packet = new byte[(2 * MostLeadingCommands) + 1 + LongestPayload];

        /// <summary>Creates the bus and opens its pins. A pin number of -1 means that the pin is not wired.</summary>
        /// <param name="device">The I2C device.</param>
        /// <param name="resetPin">The reset pin.</param>
        /// <param name="logicSupplyPin">A pin that switches the logic supply on when high.</param>
        /// <param name="panelSupplyPin">A pin that switches the panel's high voltage on when high.</param>
        /// <param name="gpioController">The controller for the pins, which stays the caller's; null makes one if needed.</param>
        /// <param name="shouldDispose">Whether disposing the bus disposes <paramref name="device"/>.</param>
        public I2cBus(I2cDevice device, int resetPin = -1, int logicSupplyPin = -1, int panelSupplyPin = -1, GpioController gpioController = null, bool shouldDispose = true)
            : base(BusKind.I2c, device, shouldDispose, gpioController, resetPin, logicSupplyPin, panelSupplyPin)
        {
            _device = device;
        }

        /// <inheritdoc/>
        public override void WriteCommand(byte[] buffer, int offset, int count) => Write(CommandControl, buffer, offset, count);

        /// <inheritdoc/>
        public override void WriteData(byte[] buffer, int offset, int count) => Write(DataControl, buffer, offset, count);

        /// <inheritdoc/>
        public override void WriteCommandThenData(byte[] command, int commandCount, byte[] buffer, int offset, int count)
        {
            if (command == null || (uint)commandCount > MostLeadingCommands || commandCount > command.Length || count > LongestPayload)
            {
                base.WriteCommandThenData(command, commandCount, buffer, offset, count);
                return;
            }

            Check(buffer, offset, count);
            byte[] packet = _packet;
            int length = commandCount + commandCount;
            Array.Copy(_commandControls, 0, packet, 0, length);
            for (int at = -1, i = 0; i < commandCount;)
            {
                packet[at += 2] = command[i++];
            }

            packet[length++] = DataControl;
            Array.Copy(buffer, offset, packet, length, count);
            PlatformTransfer(length + count, 0);
        }

        /// <inheritdoc/>
        public override void Read(bool data, byte[] buffer, int offset, int count)
        {
            Check(buffer, offset, count);
            if (count > LongestPayload)
            {
                throw Error.Range(nameof(count), 0, LongestPayload);
            }

            _packet[0] = data ? DataControl : CommandControl;
            PlatformTransfer(1, count);
            Array.Copy(_packet, 1, buffer, offset, count);
        }

        private void Write(byte control, byte[] buffer, int offset, int count)
        {
            Check(buffer, offset, count);
            byte[] packet = _packet;
            packet[0] = control;
            for (; count > 0; count -= LongestPayload, offset += LongestPayload)
            {
                int part = count < LongestPayload ? count : LongestPayload;
                Array.Copy(buffer, offset, packet, 1, part);
                PlatformTransfer(1 + part, 0);
            }
        }

        /// <summary>Writes from the start of the packet, then reads into it behind the control byte.</summary>
        private void PlatformTransfer(int writeCount, int readCount)
        {
#if NANOFRAMEWORK_1_0
            I2cTransferStatus status = (readCount == 0
                ? _device.Write(new SpanByte(_packet, 0, writeCount))
                : _device.WriteRead(new SpanByte(_packet, 0, writeCount), new SpanByte(_packet, 1, readCount))).Status;
            if (status != I2cTransferStatus.FullTransfer)
            {
                throw NotAcknowledged(null);
            }
#else
            try
            {
                if (readCount == 0)
                {
                    _device.Write(new ReadOnlySpan<byte>(_packet, 0, writeCount));
                }
                else
                {
                    _device.WriteRead(new ReadOnlySpan<byte>(_packet, 0, writeCount), new Span<byte>(_packet, 1, readCount));
                }
            }
            catch (IOException cause)
            {
                throw NotAcknowledged(cause);
            }
#endif
        }

        private IOException NotAcknowledged(Exception cause) =>
            new IOException("The I2C device at address 0x" + _device.ConnectionSettings.DeviceAddress.ToString("X2") + " did not acknowledge.", cause);
    }
}
