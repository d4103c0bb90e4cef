namespace NfSsd13xx
{
    /// <summary>The SSD1311's settings, as places in a table of the command bytes that set them.</summary>
    internal static class CharacterRegister
    {
        // The fundamental set: RE=0, IS=0, SD=0. The chip rests in it between calls.
        public const int Function = 0;
        public const int EntryMode = 1;
        public const int Control = 2;

        // The extended set: RE=1.
        public const int ExtendedFunction = 3;
        public const int FontAndLines = 4;
        public const int ScanDirection = 5;
        public const int DoubleHeight = 6;
        public const int ScrollDots = 7;

        // The OLED set: RE=1, SD=1. From here on each is an argument, and its opcode stands just before it.
        public const int ContrastLevel = 9;
        public const int Clock = 11;
        public const int Phases = 13;
        public const int SegmentPins = 15;
        public const int DeselectLevel = 17;
        public const int VslAndGpio = 19;
        public const int Fade = 21;

        // The extended set again: the two commands whose argument travels as data.
        public const int RomChoice = 23;
        public const int Regulator = 25;

        public const int RegisterCount = 26;

        // Bits of Control, FontAndLines and ScanDirection, and the value of Regulator.
        public const int DisplayOn = 4;
        public const int UnderlineCursor = 2;
        public const int BlinkingCursor = 1;
        public const int InvertingCursor = 2;
        public const int MirroredColumns = 1;
        public const int RegulatorOn = 0x5C;
    }
}
