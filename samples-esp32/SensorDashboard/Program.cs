using System.Threading;

namespace NfSsd13xx.Samples.SensorDashboard
{
    /// <summary>
    /// A sensor dashboard whose loop makes no garbage of its own.
    /// Board/Wiring.cs gives the wiring, and Board/Module.cs the chip.
    /// </summary>
    public static class Program
    {
        public static void Main()
        {
            using Display display = Module.Open();
            var dashboard = new Dashboard(new Canvas(display));

            for (int tick = 0; ; tick = (tick + 1) % 10000)
            {
                // Made-up readings: read your sensors here. The temperature is in tenths of a degree.
                int humidity = Numbers.Wander(tick);
                int temperature = 180 + Numbers.Wander(tick / 8);
                int battery = 100 - (tick / 100);

                dashboard.Record(humidity);
                dashboard.Update(temperature, humidity, battery);
                Thread.Sleep(500);
            }
        }
    }
}
