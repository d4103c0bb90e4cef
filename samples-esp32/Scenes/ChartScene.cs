namespace NfSsd13xx.Samples
{
    /// <summary>A chart that fills the panel, with its latest reading. <see cref="Show"/> makes no garbage.</summary>
    internal sealed class ChartScene
    {
        private readonly Canvas _canvas;
        private readonly int _characters;
        private readonly int _numberX;
        private readonly int _numberY;

        public ChartScene(Canvas canvas)
        {
            _canvas = canvas;
            canvas.Clear();

            // A strip has its reading beside the chart; other panels have it above.
            bool isStrip = canvas.Height < 40;
            bool hasUnit = canvas.Width >= 32;
            _characters = hasUnit ? 3 : 2;
            _numberX = canvas.Width - (_characters * 8) - (hasUnit ? 6 : 0);
            _numberY = isStrip ? (canvas.Height - Font.Large.Height + 1) / 2 : 0;
            int textY = _numberY + Font.Large.Ascent - Font.Small.Ascent;
            canvas.DrawText(canvas.Width - 5, textY, hasUnit ? "%" : string.Empty, Palette.Cyan);
            canvas.DrawText(0, textY, isStrip || _numberX < 24 ? string.Empty : _numberX < 60 ? "Load" : "Motor load", Palette.Muted);

            int top = isStrip ? 0 : Font.Large.Height + 1;
            Chart = new Chart(canvas, 0, top, isStrip ? _numberX - 1 : canvas.Width, canvas.Height - top);
        }

        public Chart Chart { get; }

        /// <summary>Adds a reading from 0 to 100, and shows it.</summary>
        public void Show(int percent)
        {
            Chart.Add(percent);
            Chart.Draw();
            _canvas.Font = Font.Large;
            _canvas.DrawNumber(_numberX, _numberY, Numbers.Clamp(percent, 0, _characters == 2 ? 99 : 100), Palette.Yellow, Color.Black, 0, _characters);
            _canvas.Font = Font.Small;
            _canvas.Flush();
        }
    }
}
