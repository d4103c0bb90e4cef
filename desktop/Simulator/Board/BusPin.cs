#nullable enable
namespace NfSsd13xx.Simulator;

/// <summary>A wire of a bus, which an ESP32 can put on any pin.</summary>
public enum BusPin
{
    /// <summary>SPI's clock.</summary>
    SpiClock,

    /// <summary>SPI's data from the board.</summary>
    SpiMosi,

    /// <summary>SPI's data to the board.</summary>
    SpiMiso,

    /// <summary>I2C's SDA.</summary>
    I2cData,

    /// <summary>I2C's SCL.</summary>
    I2cClock,
}
