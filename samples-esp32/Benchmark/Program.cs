using System;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>
    /// Prints the time, bytes and transfers of each scene, and each chip's RAM. No panel is needed.
    /// An SSD1306 on the I2C pins of Board/Wiring.cs is optional. Leave the SPI pins there free: several chips' commands go out on them.
    /// </summary>
    public static class Program
    {
        /// <summary>Runs every scene twice: with no bus, which gives the counts and the library's own share, and on the real bus.</summary>
        public static void Main()
        {
            Memory.Run();
            EverydayRuns.Run();
            MonoScenes.Run(new CountingBus(BusKind.I2c));
            MonoScenes.Run(Buses.I2c());
#if PEER
            var panel = Buses.I2cPanel();
            if (panel != null)
            {
                PeerScenes.Run(panel);
            }
#endif
            ColorScenes.RunSsd1351(new CountingBus(BusKind.Spi));
            ColorScenes.RunSsd1351(Buses.Spi(Ssd1351.SpiSettings(Wiring.BusId, Wiring.ChipSelect)));
            ColorScenes.RunSsd1331(new CountingBus(BusKind.Spi));
            ColorScenes.RunSsd1331(Buses.Spi(Ssd1331.SpiSettings(Wiring.BusId, Wiring.ChipSelect)));
            Console.WriteLine("Benchmark finished.");
        }
    }
}
