using System;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>Prints the heap that each chip's bus, display, canvas and default font keep.</summary>
    internal static class Memory
    {
        private static Canvas s_kept;

        public static void Run()
        {
            // The font is made once and shared, so it is measured once and added to each.
            int before = FreeBytes();
            _ = Font.Small;
            int font = before - FreeBytes();
            Report("SSD1331", font, () => new Ssd1331(Buses.Spi(Ssd1331.SpiSettings(1, Buses.ChipSelectPin))));
            Report("SSD1351", font, () => new Ssd1351(Buses.Spi(Ssd1351.SpiSettings(1, Buses.ChipSelectPin))));
            Report("SSD1338", font, () => new Ssd1338(Buses.Spi(Ssd1338.SpiSettings(1))));
            Report("SSD1303", font, () => new Ssd1303(Buses.Spi(Ssd1303.SpiSettings(1))));
            Report("SSD1306", font, () => new Ssd1306(Buses.I2c()));
            Report("SSD1327", font, () => new Ssd1327(Buses.I2c()));
        }

        private static void Report(string chip, int font, Start start)
        {
            int before = FreeBytes();
            using Display display = start();
            s_kept = new Canvas(display);
            int used = before - FreeBytes() + font;
            Console.WriteLine("RAM " + chip + " " + s_kept.Width + "x" + s_kept.Height + " | " + used + " bytes");
            s_kept = null;
        }

        private static int FreeBytes()
        {
            // Objects with finalizers go only at the second collection.
            nanoFramework.Runtime.Native.GC.Run(false);
            System.Threading.Thread.Sleep(20);
            return (int)nanoFramework.Runtime.Native.GC.Run(false);
        }

        private delegate Display Start();
    }
}
