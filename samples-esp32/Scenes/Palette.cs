namespace NfSsd13xx.Samples
{
    /// <summary>
    /// Colours that suit every panel. The dark ones are below a quarter of full luminance, so monochrome glass leaves them unlit;
    /// the scenes never put one bright colour straight on another.
    /// </summary>
    internal static class Palette
    {
        public const Color Night = (Color)0x100828;
        public const Color Card = (Color)0x182440;
        public const Color Track = (Color)0x283858;
        public const Color DeepCyan = (Color)0x083C50;

        public const Color Faint = (Color)0x405078;
        public const Color Muted = (Color)0x90A0C0;
        public const Color Cyan = (Color)0x28D0F8;
        public const Color Green = (Color)0x50E888;
        public const Color Yellow = (Color)0xFFE860;
        public const Color Amber = (Color)0xFFA828;
        public const Color Pink = (Color)0xFF4888;
        public const Color Violet = (Color)0xA070FF;

        /// <summary>The colour that is step out of steps along the way from one to another.</summary>
        public static Color Mix(Color from, Color to, int step, int steps)
        {
            int mixed = 0;
            for (int shift = 0; shift < 24; shift += 8)
            {
                int start = ((int)from >> shift) & 0xFF;
                int end = ((int)to >> shift) & 0xFF;
                mixed |= (start + (steps > 0 ? (end - start) * step / steps : 0)) << shift;
            }

            return (Color)mixed;
        }
    }
}
