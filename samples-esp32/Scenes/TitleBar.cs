namespace NfSsd13xx.Samples
{
    /// <summary>A bright bar across the top, with its title in black.</summary>
    internal static class TitleBar
    {
        /// <summary>Draws the bar and returns its height.</summary>
        public static int Draw(Canvas canvas, string title, Color color)
        {
            int height = canvas.Height >= 96 ? 12 : 9;
            canvas.FillRoundedRectangle(0, 0, canvas.Width, height, 2, color);
            canvas.DrawText(((canvas.Width - canvas.MeasureText(title)) / 2) + 1, (height - 8) / 2, title, Color.Black, color);
            return height;
        }
    }
}
