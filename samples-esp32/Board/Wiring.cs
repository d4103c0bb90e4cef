using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;

namespace NfSsd13xx.Samples
{
    /// <summary>Which GPIO of the ESP32 goes to which pin of the module, for every sample. Join VCC to 3.3 V and GND to GND.</summary>
    internal static class Wiring
    {
        public const int BusId = 1;

        // SPI. The comments give the names that modules print beside the pin.
        public const int Clock = 18; // SCL, SCK, CLK, D0
        public const int Mosi = 23; // SDA, DIN, MOSI, D1
        public const int ChipSelect = 5; // CS
        public const int DataCommand = 16; // DC, D/C, A0

        // Either bus; -1 if the module has no such pin. A WROVER board uses 16 and 17 for its RAM: choose others there.
        public const int Reset = 17; // RES, RST

        // I2C.
        public const int I2cData = 21; // SDA
        public const int I2cClock = 22; // SCL
        public const int I2cAddress = I2cBus.DefaultI2cAddress;

        public static DisplayBus OpenSpi(SpiConnectionSettings settings)
        {
            Configuration.SetPinFunction(Clock, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(Mosi, DeviceFunction.SPI1_MOSI);

            // Where the settings leave chip select out, the bus drives it.
            return new SpiBus(SpiDevice.Create(settings), DataCommand, Reset, chipSelectPin: settings.ChipSelectLine == -1 ? ChipSelect : -1);
        }

        public static DisplayBus OpenI2c() => new I2cBus(OpenI2cDevice(), Reset);

        public static I2cDevice OpenI2cDevice()
        {
            Configuration.SetPinFunction(I2cData, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(I2cClock, DeviceFunction.I2C1_CLOCK);
            return I2cDevice.Create(new I2cConnectionSettings(BusId, I2cAddress));
        }
    }
}
