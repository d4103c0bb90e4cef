namespace NfSsd13xx.Samples
{
    /// <summary>
    /// A strip chart, a column for each reading. Where the panel can copy, the old columns move left and only the new ones are drawn;
    /// elsewhere each column is drawn again where its line was and is. It makes no garbage.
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

        // For each column, the first and last rows that its next drawing must cover, on a panel that cannot copy.
        private readonly byte[] _staleTop;
        private readonly byte[] _staleBottom;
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
            _staleTop = new byte[width];
            _staleBottom = new byte[width];
            for (int column = 0; column < width; column++)
            {
                _staleBottom[column] = (byte)(height - 1);
            }
        }

        /// <summary>Records a reading from 0 to 100.</summary>
        public void Add(int percent)
        {
            _newest = (_newest + 1) % _rows.Length;
            _rows[_newest] = (byte)((100 - Numbers.Clamp(percent, 0, 100)) * (_height - 2) / 100);
            _count = Numbers.Min(_count + 1, _rows.Length);
            if (_canvas.CanCopy)
            {
                // The grid travels with the columns.
                _undrawn = Numbers.Min(_undrawn + 1, _width);
                _gridPhase = (_gridPhase + 1) % GridColumns;
            }
            else
            {
                _undrawn = _width;
            }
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

            _canvas.ResetClip();
        }

        private void DrawColumn(int age)
        {
            int x = _x + _width - 1 - age;
            int row = age < _count ? RowOf(age) : _height;
            int previous = age + 1 < _count ? RowOf(age + 1) : row;
            int top = Numbers.Min(row, previous + 1);
            int bottom = Numbers.Min(Numbers.Max(row + 1, previous), _height - 1);
            if (!_canvas.CanCopy)
            {
                int first = Numbers.Min(top, _staleTop[age]);
                _canvas.SetClip(x, _y + first, 1, Numbers.Max(bottom, _staleBottom[age]) - first + 1);
                _staleTop[age] = (byte)top;
                _staleBottom[age] = (byte)bottom;
            }

            _canvas.FillRectangle(x, _y, 1, top, Color.Black);
            _canvas.FillRectangle(x, _y + bottom + 1, 1, _height - bottom - 1, Palette.DeepCyan);
            if (age % GridColumns == _gridPhase)
            {
                int lines = Numbers.Clamp(_height / 12, 1, 4);
                for (int line = 0; line <= lines; line++)
                {
                    _canvas.DrawPixel(x, _y + ((_height - 1) * line / lines), Palette.Faint);
                }
            }

            _canvas.FillRectangle(x, _y + top, 1, bottom - top + 1, Palette.Mix(Color.White, Palette.Cyan, Numbers.Min(row * 2, _height), _height));
        }

        private int RowOf(int age) => _rows[(_newest - age + _rows.Length) % _rows.Length];
    }
}
