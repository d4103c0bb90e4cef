namespace NfSsd13xx.Simulator
{
    // The address window, and pixels written through it.
    internal abstract partial class ColorPanel
    {
        private int _left;
        private int _right;
        private int _top;
        private int _bottom;
        private int _column;
        private int _row;
        private bool _downwards;
        private bool _columnsUndefined;
        private bool _rowsUndefined;
        private int _bytesPerPixel;
        private int _pixelBytes;
        private int _pixel;

        protected override void EndCommand()
        {
            base.EndCommand();
            if (_pixelBytes != 0)
            {
                _pixelBytes = _pixel = 0;
                Violate("A pixel was left short of a byte.");
            }
        }

        protected override void WriteRam(byte[] buffer, int offset, int count)
        {
            if (Locked || IsScrolling)
            {
                Violate(Locked ? "RAM was written while the chip was locked." : "RAM was written while scrolling.");
                return;
            }

            if (_columnsUndefined || _rowsUndefined)
            {
                _columnsUndefined = _rowsUndefined = false;
                Violate("Pixels followed on-chip drawing without a new window.");
            }

            for (int end = offset + count; offset < end;)
            {
                if (_bytesPerPixel == 2 && _pixelBytes == 0 && end - offset >= 2)
                {
                    offset += 2 * WriteRun(buffer, offset, (end - offset) / 2);
                    continue;
                }

                _pixel = (_pixel << 8) | buffer[offset++];
                if (++_pixelBytes == _bytesPerPixel)
                {
                    _ram.Set(_column, _row, _bytesPerPixel == 2 ? _pixel : DecodePixel(_pixel, _bytesPerPixel));
                    _pixelBytes = _pixel = 0;
                    Advance(1);
                }
            }
        }

        /// <summary>Turns a pixel of one or three bytes, the first highest, into RAM's form.</summary>
        protected abstract int DecodePixel(int bytes, int count);

        protected void SetDepth(int bytesPerPixel)
        {
            _bytesPerPixel = bytesPerPixel;
            Settings.Set("bytesPerPixel", bytesPerPixel);
        }

        private int WriteRun(byte[] buffer, int offset, int pixels)
        {
            int room = 1 + (_downwards ? _bottom - _row : _right - _column);
            pixels = pixels < room ? pixels : room;
            if (_downwards)
            {
                _ram.WriteDown(_column, _row, buffer, offset, pixels);
            }
            else
            {
                _ram.WriteAcross(_column, _row, buffer, offset, pixels);
            }

            Advance(pixels);
            return pixels;
        }

        private void Advance(int pixels)
        {
            if (_downwards)
            {
                if ((_row += pixels) > _bottom)
                {
                    _row = _top;
                    _column = _column == _right ? _left : _column + 1;
                }
            }
            else if ((_column += pixels) > _right)
            {
                _column = _left;
                _row = _row == _bottom ? _top : _row + 1;
            }
        }

        private void ResetWindow()
        {
            _pixelBytes = _pixel = 0;
            SetColumns(0, _ram.Columns - 1);
            SetRows(0, _ram.Rows - 1);
        }

        private void SetColumns(int first, int last)
        {
            if (IsSpan(first, last, _ram.Columns))
            {
                _column = _left = first;
                _right = last;
                _columnsUndefined = false;
            }
        }

        private void SetRows(int first, int last)
        {
            if (IsSpan(first, last, _ram.Rows))
            {
                _row = _top = first;
                _bottom = last;
                _rowsUndefined = false;
            }
        }

        private bool IsSpan(int first, int last, int size) => InRange(first, 0, size - 1) && InRange(last, first, size - 1);
    }
}
