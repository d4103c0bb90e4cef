namespace NfSsd13xx.Samples
{
    /// <summary>Text, a number and custom characters on an SSD1311.</summary>
    internal static class CharacterScene
    {
        private const char Thermometer = '\uE000';
        private const char FullCell = '\uE001';
        private const char EmptyCell = '\uE002';

        public static void Draw(Ssd1311 display)
        {
            display.CreateCustomCharacter(0, new byte[] { 0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E });
            display.CreateCustomCharacter(1, new byte[] { 0x00, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x00 });
            display.CreateCustomCharacter(2, new byte[] { 0x00, 0x15, 0x00, 0x00, 0x00, 0x00, 0x15, 0x00 });

            display.Write(Thermometer);
            display.Write(" Boiler");
            display.WriteNumber(615, decimals: 1, width: display.Columns - 10);
            display.WriteLine("°C");
            if (display.Rows > 1)
            {
                int lit = display.Columns * 3 / 5;
                display.ReplaceLine(1, new string(FullCell, lit) + new string(EmptyCell, display.Columns - lit));
            }

            if (display.Rows > 3)
            {
                display.ReplaceLine(2, "Grüße, señor! $5 @ 9");
                display.ReplaceLine(3, "[ Menu ]    [ Stop ]");
            }
        }
    }
}
