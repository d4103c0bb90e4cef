using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;

namespace NfSsd13xx.Samples
{
    /// <summary>Which GPIO of the ESP32 goes to which pin of the module, for every sample. Join VCC to 3.3 V and GND to GND.</summary>
    internal static class Wiring
    {
        public const int BusId = 1;
        public const int I2cAddress = I2cBus.DefaultI2cAddress;

        /// <summary>Name your board here: Pins.Esp32, Pins.Esp32S3 or Pins.Esp32C3.</summary>
        public static Pins Board { get; set; } = Pins.Esp32;

        public static int ChipSelect => Board.ChipSelect;

        public static int Reset => Board.Reset;

        public static DisplayBus OpenSpi(SpiConnectionSettings settings)
        {
            Configuration.SetPinFunction(Board.Clock, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(Board.Mosi, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(Board.Miso, DeviceFunction.SPI1_MISO);

            // Where the settings leave chip select out, the bus drives it.
            return new SpiBus(SpiDevice.Create(settings), Board.DataCommand, Reset, chipSelectPin: settings.ChipSelectLine == -1 ? ChipSelect : -1);
        }

        public static DisplayBus OpenI2c() => new I2cBus(OpenI2cDevice(), Reset);

        public static I2cDevice OpenI2cDevice()
        {
            Configuration.SetPinFunction(Board.I2cData, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(Board.I2cClock, DeviceFunction.I2C1_CLOCK);
            return I2cDevice.Create(new I2cConnectionSettings(BusId, I2cAddress));
        }

        /// <summary>Pins that are free on one kind of board. The comments give the names that modules print beside the pin.</summary>
        internal sealed class Pins
        {
            /// <summary>WROOM and WROVER.</summary>
            public static Pins Esp32 => new Pins { Clock = 18, Mosi = 23, Miso = 19, ChipSelect = 5, DataCommand = 26, Reset = 27, I2cData = 21, I2cClock = 22 };

            public static Pins Esp32S3 => new Pins { Clock = 12, Mosi = 11, Miso = 13, ChipSelect = 10, DataCommand = 4, Reset = 5, I2cData = 8, I2cClock = 9 };

            public static Pins Esp32C3 => new Pins { Clock = 6, Mosi = 7, Miso = 5, ChipSelect = 10, DataCommand = 3, Reset = 4, I2cData = 0, I2cClock = 1 };

            public int Clock { get; set; } // SCL, SCK, CLK, D0

            public int Mosi { get; set; } // SDA, DIN, MOSI, D1

            public int Miso { get; set; } // Not wired, but the firmware needs one.

            public int ChipSelect { get; set; } // CS

            public int DataCommand { get; set; } // DC, D/C, A0

            public int Reset { get; set; } // RES, RST, on either bus; -1 if the module has none

            public int I2cData { get; set; } // SDA

            public int I2cClock { get; set; } // SCL
        }
    }
}
