namespace NfSsd13xx.Samples
{
    /// <summary>Both built-in fonts, scaled, aligned and wrapped: as much of it as the panel has room for.</summary>
    internal static class TextScene
    {
        private const string Greeting = "Hello";
        private const string Story = "Text wraps in its box, and drawing it makes no garbage.";
        private const int Line = 8;
        private const int LargeLine = 13;
        private const int LargeWidth = 8;

        public static void Draw(Canvas canvas)
        {
            canvas.Clear();
            if (canvas.Width < 48)
            {
                DrawSpecimen(canvas);
            }
            else if (canvas.Height < 40)
            {
                DrawStrip(canvas);
            }
            else
            {
                DrawPage(canvas);
            }

            canvas.Flush();
        }

        private static void DrawPage(Canvas canvas)
        {
            int width = canvas.Width;
            int gap = canvas.Height >= 96 ? 3 : canvas.Height >= 64 ? 5 : canvas.Height >= 48 ? 2 : 0;
            int y = TitleBar.Draw(canvas, width >= 64 ? "nf-ssd13xx" : "OLED", Palette.Violet) + Numbers.Min(gap, 4);
            int scale = Numbers.Clamp(Numbers.Min(width / (Greeting.Length * LargeWidth), canvas.Height / 32), 1, 3);
            DrawRainbow(canvas, (width - (Greeting.Length * LargeWidth * scale)) / 2, y - scale + 1, Greeting, scale);
            y += ((LargeLine - 2) * scale) + 2 + gap;

            canvas.DrawText(1, y, "21.5°C", Palette.Amber, Color.Black);
            canvas.TextAlignment = TextAlignment.Right;
            canvas.DrawText(width, y, width >= 72 ? "±3 µs" : width >= 64 ? "3µs" : string.Empty, Palette.Green, Color.Black);
            y += Line + gap;
            canvas.TextAlignment = TextAlignment.Center;
            canvas.DrawText(width / 2, y, width > 96 ? "Grüße señor café" : width >= 64 ? "Grüße café" : "Grüße", Palette.Cyan, Color.Black);
            y += Line + gap;

            DrawStory(canvas, y);
            canvas.TextAlignment = TextAlignment.Left;
        }

        private static void DrawStory(Canvas canvas, int y)
        {
            int width = canvas.Width - 4;
            int room = canvas.Height - y;
            string text = canvas.MeasureTextHeight(Story, width) + 4 <= room ? Story : "Long lines wrap in a box.";
            int height = canvas.MeasureTextHeight(text, width);
            if (height + 4 <= room)
            {
                canvas.FillRoundedRectangle(0, y, canvas.Width, room, 3, Palette.Card);
                canvas.DrawRoundedRectangle(0, y, canvas.Width, room, 3, Palette.Muted);
                canvas.DrawTextBox(2, y + ((room - height) / 2), width, height, text, Color.White, Palette.Card);
            }
        }

        private static void DrawStrip(Canvas canvas)
        {
            int scale = canvas.Height >= LargeLine * 2 && canvas.Width >= 120 ? 2 : 1;
            int gap = (canvas.Height - (2 * Line)) / 3;
            DrawRainbow(canvas, 1, (canvas.Height - (LargeLine * scale) + 1) / 2, Greeting, scale);
            canvas.TextAlignment = TextAlignment.Right;
            canvas.DrawText(canvas.Width, gap, "21.5°C", Palette.Amber, Color.Black);
            canvas.DrawText(canvas.Width, canvas.Height - Line - gap, "Grüße", Palette.Cyan, Color.Black);
            canvas.TextAlignment = TextAlignment.Left;
        }

        /// <summary>Too narrow for words, so letters go down in rows.</summary>
        private static void DrawSpecimen(Canvas canvas)
        {
            const string Letters = "AaBbCcDdEe0123456789äöüßéñçøåæ°µ±½¿§£¥«»";
            int scale = canvas.Width / (2 * LargeWidth);
            int y = (LargeLine * scale) + 1;
            int columns = canvas.Width / 6;
            DrawRainbow(canvas, (canvas.Width - (2 * LargeWidth * scale)) / 2, 0, "Hi", scale);
            for (int first = 0; y + Line <= canvas.Height && first + columns <= Letters.Length; first += columns, y += Line + 3)
            {
                canvas.DrawText((canvas.Width - (columns * 6) + 2) / 2, y, Letters, first, columns, Palette.Mix(Palette.Cyan, Palette.Pink, y, canvas.Height), Color.Black);
            }
        }

        private static void DrawRainbow(Canvas canvas, int x, int y, string word, int scale)
        {
            Color[] colors = { Palette.Pink, Palette.Amber, Palette.Yellow, Palette.Green, Palette.Cyan };
            canvas.Font = Font.Large;
            canvas.TextScale = scale;
            for (int index = 0; index < word.Length; index++)
            {
                canvas.DrawText(x + (index * LargeWidth * scale), y, word, index, 1, colors[index]);
            }

            canvas.TextScale = 1;
            canvas.Font = Font.Small;
        }
    }
}
