using NfSsd13xx.Simulator;

namespace nanoFramework.Hardware.Esp32;

public enum DeviceFunction
{
    SPI1_CLOCK = BusPin.SpiClock,
    SPI1_MOSI = BusPin.SpiMosi,
    SPI1_MISO = BusPin.SpiMiso,
    I2C1_DATA = BusPin.I2cData,
    I2C1_CLOCK = BusPin.I2cClock,
}

public static class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value)
    {
        Assert.AreEqual(Firmware.Esp32, SimulatedBoard.Running.Profile.Firmware, "Only an ESP32 has this package.");
        SimulatedBoard.Running.SetPinFunction(pin, (BusPin)value);
    }
}
