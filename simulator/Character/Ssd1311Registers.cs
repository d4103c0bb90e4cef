namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1311's registers that decide what the glass shows. A new one holds the reset values.</summary>
    internal sealed class Ssd1311Registers
    {
        public const int AllLines = 15;

        public bool Underline;
        public bool Blink;
        public bool InvertingCursor;
        public bool PatternsBlink;
        public bool Inverted;
        public int FontWidth = 5;

        /// <summary>The NW bit.</summary>
        public bool ThreeOrFourLines = true;

        /// <summary>The N bit.</summary>
        public bool EvenLineCount = true;
        public bool DoubleHeight;

        /// <summary>UD2 and UD1.</summary>
        public int DoubleHeightFormat = 3;

        /// <summary>The DH' bit: shift chosen lines, in place of scrolling them by dots.</summary>
        public bool ShiftsByLine;
        public int ShiftedLines = AllLines;
        public int ScrolledLines = AllLines;
        public int ScrollDots;
        public int Direction = 1;
        public bool ShiftsOnWrite;

        // Pins decide the reset values of these four; no driver should count on them.
        public bool CommonsForward = true;
        public bool SegmentsForward = true;
        public int Rom;
        public int PatternMode;

        public int Lines => (ThreeOrFourLines ? 3 : 1) + (EvenLineCount ? 1 : 0);

        /// <summary>How many codes, from 0, show a pattern from RAM.</summary>
        public int PatternCount => PatternMode == 3 ? 0 : PatternMode == 2 ? 6 : 8;

        /// <summary>A bit for each line that is twice as tall.</summary>
        public int TallLines => !DoubleHeight ? 0 : DoubleHeightFormat switch
        {
            0 => 0b100,
            1 => 0b010,
            2 => 0b011,
            _ => 0b001,
        };

        /// <summary>Whether the datasheet allows the double height with this many lines.</summary>
        public bool HeightIsAllowed => !DoubleHeight || Lines == 4 || (Lines == 3 ? (DoubleHeightFormat & 1) == 1 : Lines == 2 && DoubleHeightFormat == 3);

        public void Describe(Settings settings)
        {
            settings.Set("lines", Lines);
            settings.Set("fontWidth", FontWidth);
            settings.Set("rom", Rom);
            settings.Set("opr", PatternMode);
            settings.Set("cursor", Underline ? 1 : 0);
            settings.Set("blink", Blink ? 1 : 0);
            settings.Set("invertingCursor", InvertingCursor ? 1 : 0);
            settings.Set("patternsBlink", PatternsBlink ? 1 : 0);
            settings.Set("inverted", Inverted ? 1 : 0);
            settings.Set("tallLines", TallLines);
            settings.Set("shiftsByLine", ShiftsByLine ? 1 : 0);
            settings.Set("shiftedLines", ShiftedLines);
            settings.Set("scrolledLines", ScrolledLines);
            settings.Set("scrollDots", ScrollDots);
            settings.Set("bdc", CommonsForward ? 1 : 0);
            settings.Set("bds", SegmentsForward ? 1 : 0);
        }
    }
}
