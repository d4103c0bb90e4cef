using System;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>
    /// Prints the time, bytes and transfers of each scene, and each chip's RAM. No panel is needed.
    /// Wiring, all optional: an SSD1306 with SDA on GPIO 21 and SCL on 22. SPI goes out on MOSI 23, clock 18, CS 5 and D/C 16;
    /// leave those free, since three chips' commands are sent there.
    /// </summary>
    public static class Program
    {
        /// <summary>Runs every scene twice: with no bus, which gives the counts and the library's own share, and on the real bus.</summary>
        public static void Main()
        {
            Memory.Run();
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
            ColorScenes.RunSsd1351(Buses.Spi(Ssd1351.SpiSettings(1, Buses.ChipSelectPin)));
            ColorScenes.RunSsd1331(new CountingBus(BusKind.Spi));
            ColorScenes.RunSsd1331(Buses.Spi(Ssd1331.SpiSettings(1, Buses.ChipSelectPin)));
            Console.WriteLine("Benchmark finished.");
        }
    }
}
