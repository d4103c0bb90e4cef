using System.Threading;

namespace NfSsd13xx.Samples.SettingsMenu
{
    /// <summary>
    /// A menu with a highlighted row, whose text runs as a marquee when it is too long.
    /// Board/Wiring.cs gives the wiring, and Board/Module.cs the chip.
    /// </summary>
    public static class Program
    {
        private const int TicksPerRow = 60;

        public static void Main()
        {
            using Display display = Module.Open();
            var menu = Menu.Settings(new Canvas(display));

            while (true)
            {
                for (int tick = 0; tick < TicksPerRow; tick++)
                {
                    Thread.Sleep(50);
                    menu.Tick();
                }

                // A real menu would do this when a button is pressed.
                menu.SelectNext();
            }
        }
    }
}
