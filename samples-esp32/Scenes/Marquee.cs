namespace NfSsd13xx.Samples
{
    /// <summary>A line of text that runs round and round in a box too narrow for it. Each pixel is drawn once, so it does not flicker.</summary>
    internal static class Marquee
    {
        private const int Gap = 18;

        /// <summary>Draws the text as it stands after moving that many pixels to the left.</summary>
        public static void Draw(Canvas canvas, int x, int y, int width, string text, int moved, Color color, Color background)
        {
            int length = canvas.MeasureText(text);
            int height = canvas.Font.Height;
            canvas.SetClip(x, y, width, height);
            for (int left = x - (moved % (length + Gap)); left < x + width; left += length + Gap)
            {
                canvas.DrawText(left, y, text, color, background);
                canvas.FillRectangle(left + length, y, Gap, height, background);
            }

            canvas.ResetClip();
        }
    }
}
