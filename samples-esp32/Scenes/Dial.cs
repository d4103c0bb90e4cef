namespace NfSsd13xx.Samples
{
    /// <summary>Three quarters of a ring of lamps, round a large number.</summary>
    internal sealed class Dial : Gauge
    {
        private const int Characters = 4;

        private readonly int _x;
        private readonly int _y;
        private readonly int _lamp;
        private readonly int _radius;

        public Dial(Canvas canvas, Quantity quantity, int x, int y, int side)
            : base(canvas, quantity)
        {
            _lamp = side >= 60 ? 5 : 4;
            _radius = (side - _lamp) / 2;
            _x = x + (side / 2);
            _y = y + (side / 2) + (_radius / 8);
            Steps = _radius >= 26 ? 19 : 17;
            canvas.DrawText(_x - (canvas.MeasureText(quantity.Unit) / 2), _y + (_radius / 2) - 1, quantity.Unit, quantity.Color, Color.Black);
            if (_radius >= 26)
            {
                canvas.DrawText(_x - (canvas.MeasureText(quantity.Name) / 2) + 1, _y - 17, quantity.Name, Palette.Muted, Color.Black);
            }
        }

        protected override void DrawStep(int step, bool lit)
        {
            int degrees = 225 + (270 * step / (Steps - 1));
            int x = _x + Numbers.Sine(degrees, _radius) - (_lamp / 2);
            int y = _y - Numbers.Sine(degrees + 90, _radius) - (_lamp / 2);
            int half = Steps / 2;
            Color color = step < half ? Palette.Mix(Palette.Cyan, Palette.Yellow, step, half) : Palette.Mix(Palette.Yellow, Palette.Pink, step - half, half);
            Canvas.FillRoundedRectangle(x, y, _lamp, _lamp, 1, lit ? color : Palette.Track);

            // Monochrome glass does not show the track, so an unlit lamp keeps a dot.
            Canvas.DrawPixel(x + (_lamp / 2), y + (_lamp / 2), lit ? Color.Transparent : Palette.Faint);
        }

        protected override void DrawValue(int value) => DrawNumber(_x - (Characters * 4), _y - 7, value, Font.Large, Characters, Quantity.Decimals);
    }
}
