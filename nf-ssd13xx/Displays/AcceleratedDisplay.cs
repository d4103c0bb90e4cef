namespace NfSsd13xx
{
    /// <summary>
    /// A colour panel whose chip draws, copies and clears by itself. Each such command keeps the chip busy for a time that grows
    /// with its area; the driver waits that out before its next transfer, not at once.
    /// </summary>
    public abstract class AcceleratedDisplay : ColorDisplay
    {
        // Indexes into a chip's list of drawing opcodes.
        private protected const int LineCommand = 0;
        private protected const int RectangleCommand = 1;
        private protected const int CopyCommand = 2;
        private protected const int DimCommand = 3;
        private protected const int ClearCommand = 4;

        // Bits of the draw mode register.
        private protected const int FillShapes = 0x01;
        private protected const int ReverseCopy = 0x10;
        private protected const int WrapCopy = 0x20;

        // From this scale on, filling a glyph's runs on the chip costs less than sending its pixels (docs/performance.md).
        private const int RunScale = 3;

        private int _waitPercent = 100;
        private bool _drawModeKnown = true;
        private int _drawModeAt;
        private int _clockAt;

        private protected AcceleratedDisplay(DisplayBus bus, Panel panel, DisplayOptions options, byte[] table, int ramWidth, int ramHeight, ChipTraits traits)
            : base(bus, panel, options, table, ramWidth, ramHeight, 32, traits | ChipTraits.Spi | ChipTraits.Rgb332)
        {
        }

        /// <summary>Scales the waits after on-chip commands: 0 to 10,000 percent. Raise it if shapes come out unfinished.</summary>
        public int WaitPercent
        {
            get => _waitPercent;
            set
            {
                ThrowIfDisposed();
                _waitPercent = (uint)value <= 10000 ? value : throw Error.Range(nameof(WaitPercent), 0, 10000);
            }
        }

        internal override bool CanCopy => true;

        /// <summary>Sets the pulse widths of grey levels 1, 3, 5 and so on to 63; the chip fills in the others.</summary>
        /// <param name="widths">32 widths from 1 to 125, each at least 2 above the one before; or null for the linear table.</param>
        public void SetGammaTable(byte[] widths) => SetGamma(widths, 1, 2, 125);

        internal override bool TakesMask(Mask mask, int scale) => scale < RunScale && base.TakesMask(mask, scale);

        internal override bool TryDraw(Shape shape, int x0, int y0, int x1, int y1, int color)
        {
            if (y0 > y1)
            {
                return TryDraw(shape, x1, y1, x0, y0, color);
            }

            if (RowsBeforeWrap(y0, y1 - y0 + 1) <= y1 - y0 || !CanDrawColor(color))
            {
                return false;
            }

            BeginWrite();
            return _transposed
                ? TryDrawInRam(shape, y0 + _firstColumn, RamRow(x0, 1), y1 + _firstColumn, RamRow(x1, 1), color)
                : TryDrawInRam(shape, x0 + _firstColumn, RamRow(y0, 1), x1 + _firstColumn, RamRow(y1, 1), color);
        }

        internal override void Copy(int x, int y, int width, int height, int toX, int toY, bool invert) =>
            CopyArea(x, y, width, height, toX, toY, invert ? ReverseCopy : 0);

        internal override void Dim(int x, int y, int width, int height)
        {
            BeginWrite();
            int rows = RowsBeforeWrap(y, height);
            if (IsWideEnough(width, rows))
            {
                PutArea(x, y, width, rows);
                Run(DimCommand, 5, 2 * width * rows);
            }

            if (rows < height)
            {
                Dim(x, y + rows, width, height - rows);
            }
        }

        private protected abstract int OpcodeOf(int command);

        /// <summary>How long the chip takes over that many pixels at its fastest clock, with a margin.</summary>
        private protected abstract int MicrosecondsFor(int pixels);

        /// <summary>Appends a drawing colour to the command and returns the command's new length.</summary>
        private protected abstract int PutColor(int at, int color);

        private protected virtual bool CanDrawColor(int color) => true;

        /// <summary>Whether the rectangle, clear and dim commands take an area of this size.</summary>
        private protected virtual bool IsWideEnough(int width, int height) => true;

        /// <summary>The corners are in RAM coordinates, in any order.</summary>
        private protected virtual bool TryDrawInRam(Shape shape, int column0, int row0, int column1, int row1, int color)
        {
            int columns = (column0 < column1 ? column1 - column0 : column0 - column1) + 1;
            int rows = (row0 < row1 ? row1 - row0 : row0 - row1) + 1;
            if (shape == Shape.Line)
            {
                PutCorners(column0, row0, column1, row1);

                // Published waits for lines are far longer, pixel for pixel, than those for fills.
                Run(LineCommand, PutColor(5, color), 8 * (columns > rows ? columns : rows));
            }
            else if (shape == Shape.Rectangle)
            {
                SetDrawMode(0, FillShapes);
                PutCorners(column0, row0 < row1 ? row0 : row1, column1, row0 < row1 ? row1 : row0);
                Run(RectangleCommand, PutColor(PutColor(5, color), color), 16 * (columns + rows));
            }

            return shape <= Shape.Rectangle;
        }

        private protected virtual void CopyArea(int x, int y, int width, int height, int toX, int toY, int mode)
        {
            BeginWrite();
            SetDrawMode(mode, ReverseCopy | WrapCopy);
            PutArea(x, y, width, height);
            _command[5] = (byte)((_transposed ? toY : toX) + _firstColumn);
            _command[6] = (byte)(_transposed ? RamRow(toX, width) : RamRow(toY, height));
            Run(CopyCommand, 7, 2 * width * height);
        }

        private protected override void Prepare(DisplayOptions options)
        {
            base.Prepare(options);
            _drawModeAt = Find(Register.DrawMode);
            _clockAt = Find(Register.Clock);
        }

        private protected override void Forget()
        {
            base.Forget();

            // Whatever was sent may have been the slowest command, or changed the draw mode.
            _busyMicroseconds = WaitFor(2 * _ramWidth * _ramHeight);
            _drawModeKnown = false;
        }

        private protected override void FillRam(int column, int row, int columns, int rows, int color)
        {
            int pixels = columns * rows;
            if (pixels == 1 || !CanDrawColor(color))
            {
                // A NOP ends a write to RAM, so each transfer needs a window of its own.
                for (int fit = _scratch.Length / (columns * _pixelBytes); rows > 0; row += fit, rows -= fit)
                {
                    base.FillRam(column, row, columns, rows < fit ? rows : fit, color);
                }

                return;
            }

            bool isThin = columns == 1 || rows == 1;
            if (color != 0 && !isThin)
            {
                SetDrawMode(FillShapes, FillShapes);
            }

            PutCorners(column, row, column + columns - 1, row + rows - 1);
            if (isThin)
            {
                Run(LineCommand, PutColor(5, color), 8 * pixels);
            }
            else
            {
                Run(color == 0 ? ClearCommand : RectangleCommand, color == 0 ? 5 : PutColor(PutColor(5, color), color), pixels);
            }
        }

        private protected void SetDrawMode(int bits, int mask)
        {
            int old = _table[_drawModeAt + 1];
            int mode = (old & ~mask) | bits;
            if (mode != old || !_drawModeKnown)
            {
                _table[_drawModeAt + 1] = (byte)mode;
                SendRow(_drawModeAt);
                _drawModeKnown = true;
            }
        }

        private protected void PutCorners(int column0, int row0, int column1, int row1)
        {
            byte[] command = _command;
            command[1] = (byte)column0;
            command[2] = (byte)row0;
            command[3] = (byte)column1;
            command[4] = (byte)row1;
        }

        /// <summary>Sends the command whose arguments are in place, and notes how long it will keep the chip busy.</summary>
        private protected void Run(int command, int length, int pixels)
        {
            _command[0] = (byte)OpcodeOf(command);
            Send(_command, 0, length);

            // Nothing says that drawing leaves the write window alone.
            ForgetWindow();
            _busyMicroseconds = WaitFor(pixels);
        }

        private void PutArea(int x, int y, int width, int height)
        {
            int column = (_transposed ? y : x) + _firstColumn;
            int row = _transposed ? RamRow(x, width) : RamRow(y, height);
            PutCorners(column, row, column + (_transposed ? height : width) - 1, row + (_transposed ? width : height) - 1);
        }

        /// <summary>The engine may run on the display clock: allow for its divider, and for an oscillator up to three times slower.</summary>
        private int WaitFor(int pixels)
        {
            int clock = _table[_clockAt + 1];
            return (int)((long)MicrosecondsFor(pixels) * ((clock & 15) + 1) * (23 - (clock >> 4)) * _waitPercent / 800);
        }
    }
}
