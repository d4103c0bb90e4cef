#if PEER
using System;
using System.Device.I2c;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>The SSD1306's scenes on the package nanoFramework.Iot.Device.Ssd13xx. Add that package and define PEER to run them.</summary>
    internal static class PeerScenes
    {
        public static void Run(I2cDevice device)
        {
            using var peer = new Iot.Device.Ssd13xx.Ssd1306(device) { Font = new PeerFont() };
            var meter = new Meter("Iot.Device.Ssd13xx", null);
            byte[] bitmap = Material.Pattern(1024);
            string[] lines = Material.Lines(16);
            string four = "61.5";
            string five = "61.5C";
            void Run(string name, Action scene) => meter.Run(name, () =>
            {
                scene();
                peer.Display();
            });

            void DrawLines(int count, int top)
            {
                for (int line = 0; line < count; line++)
                {
                    peer.DrawString(0, top + (line * 8), lines[line]);
                }
            }

            Run("page of text", () => DrawLines(8, 0));
            Run("text 3 pixels down", () => DrawLines(7, 3));
            Run("4 characters", () => peer.DrawString(40, 24, four));
            Run("5 characters at double size", () => peer.DrawString(0, 16, five, 2));

            // The peer fills one row more than it is asked to.
            Run("fill 100x50", () => peer.DrawFilledRectangle(10, 5, 100, 49));
            Run("border", () =>
            {
                peer.DrawHorizontalLine(0, 0, 128);
                peer.DrawHorizontalLine(0, 63, 128);
                peer.DrawVerticalLine(0, 0, 64);
                peer.DrawVerticalLine(127, 0, 64);
            });
            Run("full-screen bitmap", () => peer.DrawBitmap(0, 0, 16, 64, bitmap));
            Run("100 pixels", () =>
            {
                for (int i = 0; i < 100; i++)
                {
                    peer.DrawPixel(i, i * 64 / 100);
                }
            });

            // This call sends the frame by itself.
            meter.Run("clear", () => peer.ClearScreen());
            new PeerEverydayScenes(peer).Run();
        }
    }
}
#endif
