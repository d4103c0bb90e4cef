namespace NfSsd13xx.Simulator
{
    // On-chip drawing. The arguments of every command but the circle's start with two corners: column, row, column, row.
    internal abstract partial class ColorPanel
    {
        private int _drawingMode;

        protected bool FillsShapes => (_drawingMode & 0x01) != 0;

        protected bool WrapsCopies => (_drawingMode & 0x20) != 0;

        private bool ReversesCopies => (_drawingMode & 0x10) != 0;

        protected static int Across(byte[] corners) => Distance(corners[0], corners[2]) + 1;

        protected static int Down(byte[] corners) => Distance(corners[1], corners[3]) + 1;

        protected static int Area(byte[] corners) => Across(corners) * Down(corners);

        protected void SetDrawingMode(int value, int allowedBits)
        {
            if (Require((value & ~allowedBits) == 0, "sets a reserved bit"))
            {
                _drawingMode = value;
            }
        }

        protected bool MayDraw() => Require(!IsScrolling, "draws while scrolling");

        protected bool IsPoint(int column, int row) => InRange(column, 0, _ram.Columns - 1) && InRange(row, 0, _ram.Rows - 1);

        /// <summary>Whether the chip may draw now, and the corners are in RAM and in order.</summary>
        protected bool MayDrawIn(byte[] corners) =>
            MayDraw() && IsSpan(corners[0], corners[2], _ram.Columns) && IsSpan(corners[1], corners[3], _ram.Rows);

        /// <summary>Whether the source of a copy is valid and its target fits RAM.</summary>
        protected bool MayCopy(byte[] arguments) =>
            MayDrawIn(arguments)
            && InRange(arguments[4], 0, _ram.Columns - (WrapsCopies ? 1 : Across(arguments)))
            && InRange(arguments[5], 0, _ram.Rows - Down(arguments));

        /// <summary>How long drawing takes at the fastest clock, B3h = F0h, in sixteenths of a microsecond.</summary>
        protected virtual int DrawingTime(int pixels) => pixels;

        /// <summary>Ends a drawing command. A pixel that is both read and written counts twice.</summary>
        protected void Drew(int pixels)
        {
            BusyFor(DrawingMicroseconds(pixels));
            _columnsUndefined = _rowsUndefined = true;
            PixelsMoved += pixels;
        }

        /// <summary>How long drawing takes at the present clock.</summary>
        protected int DrawingMicroseconds(int pixels)
        {
            // Assumed: the oscillator is linear in its setting, and at 0 runs half as fast as at 15.
            int clock = Settings.Get("clock");
            int divisor = 16 * (15 + (clock >> 4));
            return ((DrawingTime(pixels) * 30 * ((clock & 15) + 1)) + divisor - 1) / divisor;
        }

        /// <summary>Draws a Bresenham line and returns its length in pixels.</summary>
        protected int DrawLine(byte[] ends, int pixel)
        {
            int column = ends[0];
            int row = ends[1];
            int across = Across(ends) - 1;
            int down = Down(ends) - 1;
            int length = (across > down ? across : down) + 1;
            int error = across - down;
            for (int i = 0; i < length; i++)
            {
                _ram.Set(column, row, pixel);
                int doubled = error * 2;
                if (doubled >= -down)
                {
                    error -= down;
                    column += ends[2] > ends[0] ? 1 : -1;
                }

                if (doubled <= across)
                {
                    error += across;
                    row += ends[3] > ends[1] ? 1 : -1;
                }
            }

            return length;
        }

        protected void DrawRectangle(byte[] corners, int outline, int fill)
        {
            int left = corners[0];
            int top = corners[1];
            int right = corners[2];
            int bottom = corners[3];
            _ram.Fill(left, top, right, top, outline);
            _ram.Fill(left, bottom, right, bottom, outline);
            _ram.Fill(left, top, left, bottom, outline);
            _ram.Fill(right, top, right, bottom, outline);
            if (FillsShapes)
            {
                _ram.Fill(left + 1, top + 1, right - 1, bottom - 1, fill);
            }
        }

        protected void Clear(byte[] corners) => _ram.Fill(corners[0], corners[1], corners[2], corners[3], 0);

        protected void Dim(byte[] corners) => Recolor(corners[0], corners[1], corners, true);

        /// <summary>Copies as if through a buffer.</summary>
        protected void Copy(byte[] arguments)
        {
            int width = Across(arguments);
            int height = Down(arguments);
            for (int i = 0; i < height; i++)
            {
                int row = arguments[5] > arguments[1] ? height - 1 - i : i;
                _ram.CopyRun(arguments[0], arguments[1] + row, width, arguments[4], arguments[5] + row);
            }

            if (ReversesCopies)
            {
                Recolor(arguments[4], arguments[5], arguments, false);
            }
        }

        private static int Distance(int from, int to) => from < to ? to - from : from - to;

        /// <summary>Dims or inverts an area as large as the corners span.</summary>
        private void Recolor(int left, int top, byte[] corners, bool dim)
        {
            int right = left + Across(corners);
            for (int row = top + Down(corners) - 1; row >= top; row--)
            {
                for (int i = left; i < right; i++)
                {
                    int column = i % _ram.Columns;
                    int pixel = _ram.Get(column, row);
                    _ram.Set(column, row, dim ? ColorRam.Dim(pixel) : ColorRam.Invert(pixel));
                }
            }
        }
    }
}
