using System.Threading;

namespace NfSsd13xx.Samples.LogConsole
{
    /// <summary>
    /// A log that wraps and scrolls.
    /// Board/Wiring.cs gives the wiring, and Board/Module.cs the chip.
    /// </summary>
    public static class Program
    {
        public static void Main()
        {
            using Display display = Module.Open();
            var console = new TextConsole(display);
            console.WriteLine("Started");

            for (int tick = 0; ; tick = (tick + 1) % 10000)
            {
                // A made-up reading, from 0 to 100.
                int load = Numbers.Wander(tick);

                console.Foreground = Color.Silver;
                console.WriteNumber(tick * 5, decimals: 1, width: 6);
                console.Foreground = load > 70 ? Color.Orange : Color.Lime;
                console.WriteNumber(load, width: 4);
                console.WriteLine("%");
                Thread.Sleep(500);
            }
        }
    }
}
