namespace NfSsd13xx
{
    /// <summary>What a colour does to a monochrome pixel, in two bytes: the high one says that it is cleared, the low one that it is then flipped.</summary>
    internal static class Ink
    {
        public const int Lit = 0xFFFF;
        public const int Dark = 0xFF00;
        public const int Flipped = 0x00FF;
        public const int Untouched = 0;

        /// <summary>A colour at least this bright lights a pixel.</summary>
        public const int LitLuminance = 64;

        public static int Of(int color) =>
            color == (int)Color.White ? Lit
            : color == 0 ? Dark
            : color < 0 ? (color == (int)Color.Invert ? Flipped : Untouched)
            : Colors.Luminance(color) >= LitLuminance ? Lit : Dark;
    }
}
