using System;
using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>The real buses where they work, and a <see cref="CountingBus"/> where they do not, as on the virtual device.</summary>
    internal static class Buses
    {
        public const int ChipSelectPin = 5;

        private const int DataCommandPin = 16;

        public static DisplayBus Spi(SpiConnectionSettings settings)
        {
            try
            {
                Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
                Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
                return new SpiBus(SpiDevice.Create(settings), DataCommandPin);
            }
            catch (Exception error)
            {
                Console.WriteLine("No SPI: " + error.Message);
                return new CountingBus(BusKind.Spi);
            }
        }

        public static DisplayBus I2c()
        {
            I2cDevice device = I2cPanel();
            return device == null ? new CountingBus(BusKind.I2c) : new I2cBus(device);
        }

        /// <summary>Null unless a panel answers.</summary>
        public static I2cDevice I2cPanel()
        {
            try
            {
                Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
                Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
                var device = I2cDevice.Create(new I2cConnectionSettings(1, I2cBus.DefaultI2cAddress));
                if (device.Write(new SpanByte(new byte[] { 0x00, 0xE3 }, 0, 2)).Status == I2cTransferStatus.FullTransfer)
                {
                    return device;
                }

                device.Dispose();
                Console.WriteLine("No I2C panel answers.");
            }
            catch (Exception error)
            {
                Console.WriteLine("No I2C: " + error.Message);
            }

            return null;
        }
    }
}
