namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>The scenes for the SSD1351 and the SSD1331.</summary>
    internal static class ColorScenes
    {
        public static void RunSsd1351(DisplayBus bus)
        {
            using var display = new Ssd1351(bus);
            var canvas = new Canvas(display);
            var meter = new Meter("SSD1351", bus);
            string[] lines = Material.Lines(21);
            string number = "61.5";
            var baseline = new PixelByPixelText(bus);

            meter.Run("text, the baseline", () => baseline.Draw(lines));

            // The baseline wrote to the chip behind the driver's back.
            display.Restart();
            meter.Run("text in one pair of colours", () => DrawLines(canvas, lines, 0));
            meter.Run("text in one pair of colours, cache empty", () => DrawLines(canvas, lines, 0), () => DrawLines(canvas, lines, 0x010101));
            meter.Run("text with new colours on every line", () => DrawLines(canvas, lines, 0x080400));
            meter.Run("fill", () => canvas.Clear(Color.Navy));
            canvas.TextScale = 3;
            meter.Run("4 characters at triple size", () => canvas.DrawText(0, 0, number, Color.White, Color.Navy));
            canvas.TextScale = 5;
            meter.Run("3 characters at five times the size", () => canvas.DrawText(0, 0, number, 0, 3, Color.White, Color.Navy));

            var bitmap = new ColorBitmap(128, 128, new byte[128 * 128 * 2]);
            meter.Run("full-screen bitmap", () => canvas.DrawBitmap(0, 0, bitmap));
        }

        /// <summary>Pairs of scenes draw one picture both ways, on the chip and as pixels.</summary>
        public static void RunSsd1331(DisplayBus bus)
        {
            using var display = new Ssd1331(bus);
            var canvas = new Canvas(display);
            var meter = new Meter("SSD1331", bus);
            var screen = new ColorBitmap(96, 64, new byte[96 * 64 * 2]);
            var dots = new ColorBitmap(2, 2, new byte[2 * 2 * 2]);
            string number = "61.5";

            meter.Run("fill", () => canvas.Clear(Color.Navy));
            meter.Run("fill, as pixels", () => canvas.DrawBitmap(0, 0, screen));
            meter.Run("fill 2x2", () => canvas.FillRectangle(9, 9, 2, 2, Color.Navy));
            meter.Run("fill 2x2, as pixels", () => canvas.DrawBitmap(9, 9, dots));
            canvas.TextScale = 2;
            meter.Run("4 characters at double size", () => canvas.DrawText(0, 0, number, Color.White, Color.Navy));
            canvas.TextScale = 3;
            meter.Run("4 characters at triple size", () => canvas.DrawText(0, 0, number, Color.White, Color.Navy));
            canvas.TextScale = 5;
            meter.Run("3 characters at five times the size", () => canvas.DrawText(0, 0, number, 0, 3, Color.White, Color.Navy));
        }

        private static void DrawLines(Canvas canvas, string[] lines, int colorStep)
        {
            for (int line = 0; line < lines.Length; line++)
            {
                canvas.DrawText(0, line * 8, lines[line], Color.White - (line * colorStep), Color.Black + (line * colorStep));
            }

            canvas.Flush();
        }
    }
}
