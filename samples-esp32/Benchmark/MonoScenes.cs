namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>The SSD1306's scenes. Each includes its flush.</summary>
    internal static class MonoScenes
    {
        public static void Run(DisplayBus bus)
        {
            using var display = new Ssd1306(bus);
            var canvas = new Canvas(display, Material.PatternFont(8));
            var meter = new Meter("SSD1306", bus);
            var bitmap = new MonoBitmap(128, 64, Material.Pattern(1024));
            string[] lines = Material.Lines(16);
            string four = "61.5";
            string five = "61.5C";

            meter.Run("page of text", () => DrawLines(canvas, lines, 8, 0));
            meter.Run("text 3 pixels down", () => DrawLines(canvas, lines, 7, 3));
            meter.Run("4 characters", () =>
            {
                canvas.DrawText(40, 24, four, Color.White, Color.Black);
                canvas.Flush();
            });
            meter.Run("5 characters at double size", () =>
            {
                canvas.TextScale = 2;
                canvas.DrawText(0, 16, five, Color.White, Color.Black);
                canvas.TextScale = 1;
                canvas.Flush();
            });
            meter.Run("fill 100x50", () =>
            {
                canvas.FillRectangle(10, 5, 100, 50, Color.White);
                canvas.Flush();
            });
            meter.Run("border", () =>
            {
                canvas.DrawRectangle(0, 0, 128, 64, Color.White);
                canvas.Flush();
            });
            meter.Run("full-screen bitmap", () =>
            {
                canvas.DrawBitmap(0, 0, bitmap, Color.White, Color.Black);
                canvas.Flush();
            });
            meter.Run("100 pixels", () =>
            {
                for (int i = 0; i < 100; i++)
                {
                    canvas.DrawPixel(i, i * 64 / 100, Color.White);
                }

                canvas.Flush();
            });
            meter.Run("clear", () =>
            {
                canvas.Clear();
                canvas.Flush();
            });

            display.Rotation = Rotation.Clockwise90;
            lines = Material.Lines(8);
            meter.Run("page of text, turned 90 degrees", () => DrawLines(canvas, lines, 16, 0));
        }

        private static void DrawLines(Canvas canvas, string[] lines, int count, int top)
        {
            for (int line = 0; line < count; line++)
            {
                canvas.DrawText(0, top + (line * 8), lines[line], Color.White, Color.Black);
            }

            canvas.Flush();
        }
    }
}
