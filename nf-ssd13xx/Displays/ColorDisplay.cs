namespace NfSsd13xx
{
    /// <summary>A colour panel. It has no frame buffer: drawing goes straight to the chip, through a window of its RAM.</summary>
    public abstract partial class ColorDisplay : Display
    {
        // The three colours' currents at full contrast, a byte each.
        private int _balance;
        private int _contrast = 255;

        private protected ColorDisplay(DisplayBus bus, Panel panel, DisplayOptions options, byte[] table, int ramWidth, int ramHeight, int gammaEntries, ChipTraits traits)
            : base(bus, panel, options, table, ramWidth, ramHeight, gammaEntries, traits | ChipTraits.Rgb565)
        {
        }

        internal override bool CanCopy => false;

        /// <summary>Colour panels have nothing pending, so this only checks that the display is not disposed.</summary>
        public override void Flush() => ThrowIfDisposed();

        /// <summary>Scales the current of all three colours.</summary>
        /// <param name="level">0 to 15, for 1/16 to 16/16.</param>
        public void SetMasterCurrent(int level) => SetLevel(Register.MasterCurrent, level);

        /// <summary>Sets the white balance: the current of each of the datasheet's colours when <see cref="Display.Contrast"/> is 255.</summary>
        /// <param name="a">0 to 255. It is blue, or red on a panel with <see cref="PanelWiring.SwappedRedAndBlue"/>.</param>
        /// <param name="b">0 to 255. It is green.</param>
        /// <param name="c">0 to 255. It is the remaining colour.</param>
        public void SetColorBalance(int a, int b, int c)
        {
            CheckTriple(a, b, c);
            Open(Register.Contrast);
            _balance = (a << 16) | (b << 8) | c;
            SendRow(StoreContrast(_contrast));
        }

        internal override bool TryRoll(int rows)
        {
            if (_transposed)
            {
                return false;
            }

            BeginWrite();
            _firstRow = (_firstRow + _ramHeight + (_flipsRows ? -rows : rows)) % _ramHeight;
            SendRow(StoreStartLine());
            return true;
        }

        internal override void Fill(int x, int y, int width, int height, int color)
        {
            int rows = BeginArea(y, width, height);
            if (_transposed)
            {
                FillRam(y + _firstColumn, RamRow(x, width), height, width, color);
                return;
            }

            FillRam(x + _firstColumn, RamRow(y, rows), width, rows, color);
            if (rows < height)
            {
                Fill(x, y + rows, width, height - rows, color);
            }
        }

        private protected override void Prepare(DisplayOptions options)
        {
            _pixelBytes = (int)options.ColorDepth;
            if ((uint)(_pixelBytes - 1) > 2 || ((int)_traits & (8 << _pixelBytes)) == 0)
            {
                throw Error.Invalid("This chip lacks that ColorDepth.");
            }

            int at = Find(Register.Contrast);
            int step = _table[at - Register.LengthBack] / 3;
            _balance = (_table[at + 1] << 16) | (_table[at + 1 + step] << 8) | _table[at + 1 + step + step];
            _remapAt = Find(Register.Remap);
            PrepareBuffers();
        }

        private protected override int ReadContrast() => _contrast;

        private protected override int StoreContrast(int contrast)
        {
            _contrast = contrast;
            return StoreTriple(Register.Contrast, (_balance >> 16) * contrast / 255, ((_balance >> 8) & 0xFF) * contrast / 255, (_balance & 0xFF) * contrast / 255);
        }

        private protected override void StoreRemap(bool scansReversed) =>
            Store(
                Register.Remap,
                ((_pixelBytes - 1) << 6)
                | (_columnsReversed ? 0x02 : 0)
                | ((_wiring & PanelWiring.SwappedRedAndBlue) != 0 ? 0x04 : 0)
                | ((_wiring & PanelWiring.SwappedRowSides) != 0 ? 0x08 : 0)
                | (scansReversed ? 0x10 : 0)
                | ((_wiring & PanelWiring.AlternateRows) != 0 ? 0x20 : 0));

        private protected override void Rewrite(bool wipe)
        {
            NeedsRedraw = true;
            ForgetWindow();
            if (wipe)
            {
                FillRam(0, 0, _ramWidth, _ramHeight, 0);
            }
        }

        private protected void BeginWrite()
        {
            if (_state != 0)
            {
                StopScroll();
            }
        }

        /// <summary>Starts a write to an area, and returns how many of its rows come before the place where RAM wraps round.</summary>
        private protected int BeginArea(int y, int width, int height)
        {
            BeginWrite();
            if (width == _width && height == _height)
            {
                // Nothing of the old picture stays, so it need not stay rolled.
                NeedsRedraw = false;
                if (_firstRow != 0)
                {
                    _firstRow = 0;
                    SendRow(StoreStartLine());
                }
            }

            return _firstRow == 0 ? height : RowsBeforeWrap(y, height);
        }

        /// <summary>RAM wraps within the picture only once it has been rolled, which a transposed picture never is.</summary>
        private protected int RowsBeforeWrap(int y, int height)
        {
            int rows = _firstRow == 0 ? height : _flipsRows ? RamRow(y, 1) + 1 : _ramHeight - RamRow(y, 1);
            return rows < height ? rows : height;
        }

        /// <summary>Fills an area given in RAM coordinates, by sending its pixels.</summary>
        private protected virtual void FillRam(int column, int row, int columns, int rows, int color)
        {
            byte[] scratch = _scratch;
            int total = columns * rows * _pixelBytes;
            int part = total < scratch.Length ? total : scratch.Length;
            Encode(color, scratch, 0);
            Bytes.Repeat(scratch, 0, _pixelBytes, part);
            OpenWindow(column, row, columns, rows);
            SendData(scratch, 0, part, total / part);
            if (total % part != 0)
            {
                SendData(scratch, 0, total % part, 1);
            }
        }
    }
}
