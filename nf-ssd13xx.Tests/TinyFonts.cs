namespace NfSsd13xx.Tests
{
    /// <summary>Fonts that keep ASCII art small.</summary>
    internal static class TinyFonts
    {
        /// <summary>4x5: 'a' is a bar at the left, 'b' a bar at the top, 'c' a rising stroke; the replacement is a box.</summary>
        public static Font Bars() => new Font(new byte[]
        {
            (byte)'F', 1, 5, 5, 4, 0, 1, 0, 4, 0, 3, 0, 16, 0, (byte)'a', 0, 3, 0, 0, 0,
            0x1F, 0, 0, 0, 1, 1, 1, 0, 0x10, 0x08, 0x04, 0, 0x1F, 0x11, 0x1F, 0,
        });

        /// <summary>8x8: every character is a box.</summary>
        public static Font Boxes() => new Font(new byte[]
        {
            (byte)'F', 1, 8, 8, 8, 0, 1, 0, 1, 0, 0, 0, 8, 0, (byte)'a', 0, 1, 0, 0, 0,
            0xFF, 0x81, 0x81, 0x81, 0x81, 0x81, 0x81, 0xFF,
        });
    }
}
