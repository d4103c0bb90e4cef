namespace NfSsd13xx.Samples.PanelCheck
{
    /// <summary>The steps for an SSD1311. Each wants a display of its own, because the ROM is chosen at construction.</summary>
    internal static class CharacterCheck
    {
        public const int Steps = 6;

        public static CharacterRom RomFor(int step) => step == 5 ? CharacterRom.B : step == 6 ? CharacterRom.C : CharacterRom.A;

        /// <summary>Draws a step, numbered from 1.</summary>
        public static void Show(Ssd1311 display, int step)
        {
            switch (step)
            {
                case 1:
                    Rows(display, step);
                    break;
                case 2:
                    display.SetFlip(horizontal: true, vertical: true);
                    Rows(display, step);
                    break;
                case 3:
                    ClearAndShift(display);
                    break;
                case 4:
                    Characters(display, "4 ROM A $@[]{}_~", "ÄÖÜäöüßéñç°µΩ←→£");
                    break;
                case 5:
                    Characters(display, "5 ROM B $@[]{}_~", "ÄÖÜäöüßéБДЖЯČłŐŽ");
                    break;
                default:
                    Characters(display, "6 ROM C $@[]{}_|", "ÄÖÜäöüéñç°Ωｱｲｳ¥£");
                    break;
            }
        }

        private static void Rows(Ssd1311 display, int step)
        {
            for (int row = 0; row < display.Rows; row++)
            {
                string start = "<" + step + " Row " + (row + 1) + " ";
                display.ReplaceLine(row, start + new string('-', display.Columns - start.Length - 1) + ">");
            }
        }

        // Text right after a clear is lost if the clear takes longer than assumed. A shift must outlast the dot scroll.
        private static void ClearAndShift(Ssd1311 display)
        {
            display.Write(new string('X', display.Columns * display.Rows));
            display.Clear();
            Characters(display, " 3 Cleared", "  Cleared");
            display.ShiftDisplayLeft();
            display.SetDotScroll(5, CharacterRows.Second);
        }

        private static void Characters(Ssd1311 display, string first, string second)
        {
            display.ReplaceLine(0, first);
            if (display.Rows > 1)
            {
                display.ReplaceLine(1, second);
            }
        }
    }
}
