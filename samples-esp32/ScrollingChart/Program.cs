using System.Threading;

namespace NfSsd13xx.Samples.ScrollingChart
{
    /// <summary>
    /// A chart that scrolls. An SSD1331 or SSD1338 moves it with its own copy command, so only the new column is sent.
    /// Board/Wiring.cs gives the wiring, and Board/Module.cs the chip.
    /// </summary>
    public static class Program
    {
        public static void Main()
        {
            using Display display = Module.Open();
            var chart = new ChartScene(new Canvas(display));

            for (int tick = 0; ; tick = (tick + 1) % 10000)
            {
                // A made-up reading, from 0 to 100.
                chart.Show(Numbers.Wander(tick));
                Thread.Sleep(50);
            }
        }
    }
}
