using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfSsd13xx
{
    /// <summary>What the SPI buses share: the device, and a chip select that the bus drives itself.</summary>
    public abstract class SpiDeviceBus : HardwareBus
    {
        private protected readonly SpiDevice _device;
        private protected readonly OutputPin _chipSelect;

        private protected SpiDeviceBus(BusKind kind, SpiDevice device, bool shouldDispose, GpioController controller, int resetPin, int chipSelectPin, int logicSupplyPin, int panelSupplyPin)
            : base(kind, device, shouldDispose, controller, resetPin, logicSupplyPin, panelSupplyPin)
        {
            _device = device;
            _chipSelect = OpenPin(chipSelectPin, 1);
        }

        /// <summary>Write-only settings, most significant bit first.</summary>
        internal static SpiConnectionSettings Settings(int busId, int chipSelect, int clockFrequency) =>
            new SpiConnectionSettings(busId, chipSelect)
            {
                ClockFrequency = clockFrequency,
                Mode = SpiMode.Mode0,
#if NANOFRAMEWORK_1_0
                // The ESP32 refuses full duplex without a MISO pin, and these panels have none.
                Configuration = SpiBusConfiguration.HalfDuplex,
#endif
            };

        /// <summary>Sends one transfer within its own chip select.</summary>
        private protected void Transmit(byte[] buffer, int offset, int count)
        {
            try
            {
                _chipSelect?.Set(0);
                PlatformWrite(buffer, offset, count);
                _chipSelect?.Set(1);
            }
            catch
            {
                Abandon();
                throw;
            }
        }

        /// <summary>After a failure: trusts no pin's level, and frees the wires for other devices.</summary>
        private protected void Abandon()
        {
            ForgetLevels();
            _chipSelect?.Set(1);
        }

        private protected void PlatformWrite(byte[] buffer, int offset, int count) =>
#if NANOFRAMEWORK_1_0
            _device.Write(new SpanByte(buffer, offset, count));
#else
            _device.Write(new ReadOnlySpan<byte>(buffer, offset, count));
#endif
    }
}
