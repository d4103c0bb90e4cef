#nullable enable
namespace NfSsd13xx.Simulator;

/// <summary>The software between a program and a board's wires.</summary>
internal enum Firmware
{
    /// <summary>No quirks.</summary>
    Generic,

    /// <summary>nanoFramework on ESP-IDF.</summary>
    Esp32,

    /// <summary>nanoFramework on ChibiOS.</summary>
    Stm32,

    /// <summary>System.Device.Gpio on Linux.</summary>
    Linux,
}
