namespace NfSsd13xx.Samples
{
    /// <summary>
    /// A strip chart, a column for each reading. Where the panel can copy, the old columns move left and only the new ones are drawn;
    /// elsewhere all are drawn again. It makes no garbage.
    /// </summary>
    internal sealed class Chart
    {
        private const int GridColumns = 4;

        private readonly Canvas _canvas;
        private readonly int _x;
        private readonly int _y;
        private readonly int _width;
        private readonly int _height;

        // A ring of the readings' rows, with one more than fits, for the line into the first column.
        private readonly byte[] _rows;
        private int _newest;
        private int _count;
        private int _undrawn;
        private int _gridPhase;

        /// <summary>Takes an area up to 255 pixels high. The first <see cref="Draw"/> paints all of it.</summary>
        public Chart(Canvas canvas, int x, int y, int width, int height)
        {
            _canvas = canvas;
            _x = x;
            _y = y;
            _width = width;
            _height = height;
            _rows = new byte[width + 1];
            _undrawn = width;
        }

        /// <summary>Records a reading from 0 to 100.</summary>
        public void Add(int percent)
        {
            _newest = (_newest + 1) % _rows.Length;
            _rows[_newest] = (byte)((100 - Numbers.Clamp(percent, 0, 100)) * (_height - 2) / 100);
            _count = Numbers.Min(_count + 1, _rows.Length);
            _undrawn = _canvas.CanCopy ? Numbers.Min(_undrawn + 1, _width) : _width;
            _gridPhase = (_gridPhase + 1) % GridColumns;
        }

        /// <summary>Shows the readings added since the last call.</summary>
        public void Draw()
        {
            if (_undrawn > 0 && _undrawn < _width)
            {
                _canvas.Copy(_x + _undrawn, _y, _width - _undrawn, _height, _x, _y);
            }

            for (; _undrawn > 0; _undrawn--)
            {
                DrawColumn(_undrawn - 1);
            }
        }

        private void DrawColumn(int age)
        {
            int x = _x + _width - 1 - age;
            int row = age < _count ? RowOf(age) : _height;
            _canvas.FillRectangle(x, _y, 1, row, Color.Black);
            _canvas.FillRectangle(x, _y + row, 1, _height - row, Palette.DeepCyan);
            if (age % GridColumns == _gridPhase)
            {
                int lines = Numbers.Clamp(_height / 12, 1, 4);
                for (int line = 0; line <= lines; line++)
                {
                    _canvas.DrawPixel(x, _y + ((_height - 1) * line / lines), Palette.Faint);
                }
            }

            if (age < _count)
            {
                int previous = age + 1 < _count ? RowOf(age + 1) : row;
                int top = Numbers.Min(row, previous + 1);
                _canvas.FillRectangle(x, _y + top, 1, Numbers.Max(row, previous - 1) - top + 2, Palette.Mix(Color.White, Palette.Cyan, Numbers.Min(row * 2, _height), _height));
            }
        }

        private int RowOf(int age) => _rows[(_newest - age + _rows.Length) % _rows.Length];
    }
}
