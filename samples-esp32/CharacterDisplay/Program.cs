using System.Threading;

namespace NfSsd13xx.Samples.CharacterDisplay
{
    /// <summary>
    /// Text, custom characters and a changing number on an SSD1311 or US2066.
    /// Board/Wiring.cs gives the wiring: the module is on I2C.
    /// </summary>
    public static class Program
    {
        private const int NumberColumn = 8;

        public static void Main()
        {
            using var display = new Ssd1311(Wiring.OpenI2c(), Ssd1311.Panel20x4);
            CharacterScene.Draw(display);

            for (int tick = 0; ; tick = (tick + 1) % 10000)
            {
                Thread.Sleep(500);

                // A made-up reading, in tenths of a degree. Only the digits that change are sent.
                display.SetCursorPosition(NumberColumn, 0);
                display.WriteNumber(560 + Numbers.Wander(tick), decimals: 1, width: display.Columns - NumberColumn - 2);
            }
        }
    }
}
