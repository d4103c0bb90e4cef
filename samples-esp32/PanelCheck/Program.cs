using System;
using System.Threading;

namespace NfSsd13xx.Samples.PanelCheck
{
    /// <summary>
    /// Shows on the glass what the drivers assume of a module. Compare each step with docs/panel-check.md.
    /// Board/Wiring.cs gives the wiring, and Board/Module.cs the chip.
    /// </summary>
    public static class Program
    {
        private const int StepMilliseconds = 8000;

        public static void Main()
        {
            // For an SSD1311, call CheckCharacters with its columns and rows instead.
            CheckGraphics();
        }

        public static void CheckGraphics()
        {
            using Display display = Module.Open();
            while (true)
            {
                for (int step = 1; step <= GraphicCheck.Steps; step++)
                {
                    if (GraphicCheck.Show(display, step))
                    {
                        Hold(step);
                    }
                }
            }
        }

        public static void CheckCharacters(int columns, int rows)
        {
            while (true)
            {
                for (int step = 1; step <= CharacterCheck.Steps; step++)
                {
                    using var display = new Ssd1311(Wiring.OpenI2c(), new CharacterPanel(columns, rows, CharacterCheck.RomFor(step)));
                    CharacterCheck.Show(display, step);
                    Hold(step);
                }
            }
        }

        private static void Hold(int step)
        {
            Console.WriteLine("Step " + step);
            Thread.Sleep(StepMilliseconds);
        }
    }
}
