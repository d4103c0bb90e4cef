using System;

namespace NfSsd13xx
{
    /// <summary>The ways in which the chips differ that the shared bases must know.</summary>
    [Flags]
    internal enum ChipTraits
    {
        None = 0,

        // One bit for each BusKind.
        Spi = 1,
        ThreeWireSpi = 2,
        I2c = 4,
        EveryBus = Spi | ThreeWireSpi | I2c,

        // One bit for each ColorDepth.
        Rgb332 = 16,
        Rgb565 = 32,
        Rgb666 = 64,

        /// <summary>Arguments go with D/C high, and pixels follow a write-RAM command.</summary>
        ArgumentsAreData = 128,

        /// <summary>Data must be followed by a NOP before chip select rises.</summary>
        TrailingNop = 256,

        /// <summary>No command is allowed for 300 ms after power-on.</summary>
        SlowStart = 512,

        /// <summary>RAM is addressed by a window, not one page at a time.</summary>
        Windowed = 1024,

        /// <summary>The COM pins' sides can be exchanged.</summary>
        SwapsRowSides = 2048,
    }
}
