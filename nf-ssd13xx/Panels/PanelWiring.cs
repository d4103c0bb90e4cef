using System;

namespace NfSsd13xx
{
    /// <summary>How a module's glass is joined to its chip.</summary>
    [Flags]
    public enum PanelWiring
    {
        /// <summary>SEG0 is at the left, COM0 at the top, and the COM pins are in sequence.</summary>
        None = 0,

        /// <summary>SEG0 is at the right.</summary>
        ReversedColumns = 1,

        /// <summary>COM0 is at the bottom.</summary>
        ReversedRows = 2,

        /// <summary>Odd and even rows come from opposite sides of the chip ("split odd even", "alternative COM pins").</summary>
        AlternateRows = 4,

        /// <summary>The COM pins' two sides are exchanged ("left/right remap"). Only the SSD1331, SSD1306 and SSD1309 have this.</summary>
        SwappedRowSides = 8,

        /// <summary>Red and blue are exchanged. Only for colour chips.</summary>
        SwappedRedAndBlue = 16,

        /// <summary>The chip scans all its rows, even those that the glass lacks.</summary>
        ScansAllRows = 32,

        /// <summary>The scan direction is never changed; the driver flips rows itself, which is slower. Only for colour chips.</summary>
        FixedScanDirection = 64,

        /// <summary>The module brings its own high voltage, so the chip's charge pump or booster stays off.</summary>
        ExternalSupply = 128,
    }
}
