namespace NfSsd13xx
{
    // Where the picture lies in the chip's RAM. The chip's remap does the flips; a quarter turn also exchanges x and y.
    public abstract partial class Display
    {
        private const int FewestRows = 16;

        private protected readonly int _ramWidth;
        private protected readonly int _ramHeight;
        private protected readonly int _panelWidth;
        private protected readonly int _panelHeight;
        private protected readonly int _firstSegment;
        private protected readonly PanelWiring _wiring;

        /// <summary>The picture's x runs down the chip's rows.</summary>
        private protected bool _transposed;

        /// <summary>The chip maps its first column address to its last SEG pin.</summary>
        private protected bool _columnsReversed;

        /// <summary>The driver must flip rows, because the panel's scan direction is fixed.</summary>
        private protected bool _flipsRows;

        /// <summary>The RAM column and row of the glass's first pixel. Rows wrap round.</summary>
        private protected int _firstColumn;
        private protected int _firstRow;

        private readonly int _firstCommon;
        private Rotation _rotation;
        private bool _mirrored;
        private int _startLine;

        /// <summary>How far the picture is turned. Setting it clears the screen, and a quarter turn exchanges width and height.</summary>
        public Rotation Rotation
        {
            get => _rotation;
            set => Turn(value, _mirrored);
        }

        /// <summary>Whether the picture's left and right are exchanged. Setting it clears the screen.</summary>
        public bool Mirrored
        {
            get => _mirrored;
            set => Turn(_rotation, value);
        }

        private bool ScansReversed => ((_wiring & PanelWiring.ReversedRows) != 0) ^ (TurnsRows && !_flipsRows);

        private bool TurnsRows => (_rotation >= Rotation.Clockwise180) ^ (_mirrored && _transposed);

        /// <summary>
        /// Rolls the picture along the chip's rows without touching RAM: upright, it moves up by this many. Coordinates move with it.
        /// A turn sets it back to 0.
        /// </summary>
        /// <param name="line">From 0 to the chip's last row.</param>
        public void SetStartLine(int line)
        {
            if ((uint)line >= (uint)_ramHeight)
            {
                throw Error.Range(nameof(line), 0, _ramHeight - 1);
            }

            Ready();
            _startLine = line;
            SendRow(StoreStartLine());
        }

        /// <summary>Records the remap for the chip's table.</summary>
        private protected abstract void StoreRemap(bool scansReversed);

        /// <summary>Records the start line that brings _firstRow, plus the caller's own start line, to the glass's first row.</summary>
        private protected int StoreStartLine()
        {
            int rowsBeforeGlass = (_wiring & PanelWiring.ScansAllRows) == 0 ? 0 : ScansReversed ? _ramHeight - _panelHeight - _firstCommon : _firstCommon;
            int line = _firstRow + (_flipsRows ? -_startLine : _startLine) - rowsBeforeGlass;
            return Store(Register.StartLine, (line + _ramHeight + _ramHeight) % _ramHeight, LimitOf(Register.StartLine));
        }

        private void Turn(Rotation rotation, bool mirrored)
        {
            CheckRotation(rotation);
            Ready();
            Orient(rotation, mirrored);
            _state |= RamUnknown;
            Reload(false);
        }

        private static void CheckRotation(Rotation rotation)
        {
            if ((uint)rotation > 270 || (int)rotation % 90 != 0)
            {
                throw Error.Invalid("Rotation must be 0, 90, 180 or 270.");
            }
        }

        private void Orient(Rotation rotation, bool mirrored)
        {
            _rotation = rotation;
            _mirrored = mirrored;
            _transposed = (int)rotation % 180 != 0;
            _width = _transposed ? _panelHeight : _panelWidth;
            _height = _transposed ? _panelWidth : _panelHeight;
            _generation++;

            bool turnsColumns = (rotation == Rotation.Clockwise90 || rotation == Rotation.Clockwise180) ^ (mirrored && !_transposed);
            _columnsReversed = ((_wiring & PanelWiring.ReversedColumns) != 0) ^ turnsColumns;
            _firstColumn = _columnsReversed ? _ramWidth - _panelWidth - _firstSegment : _firstSegment;
            _flipsRows = TurnsRows && (_wiring & PanelWiring.FixedScanDirection) != 0;
            _firstRow = 0;
            _startLine = 0;
            StoreStartLine();

            // A shortened scan starts at COM0 unless the display offset moves it to the glass.
            Store(Register.Offset, (_wiring & PanelWiring.ScansAllRows) != 0 ? 0 : ScansReversed ? _firstCommon : (_ramHeight - _firstCommon) % _ramHeight);
            StoreRemap(ScansReversed);
        }

        private void CheckPanel()
        {
            if (_panelWidth < 1 || _panelHeight < FewestRows || (_firstSegment | _firstCommon) < 0
                || _firstSegment > _ramWidth - _panelWidth || _firstCommon > _ramHeight - _panelHeight)
            {
                throw Error.Invalid("The panel needs 16 rows, and must fit the chip's " + _ramWidth + "x" + _ramHeight + ".");
            }

            PanelWiring lacking = ((_traits & ChipTraits.SwapsRowSides) == 0 ? PanelWiring.SwappedRowSides : 0)
                | ((_traits & ChipTraits.Rgb565) == 0 ? PanelWiring.SwappedRedAndBlue | PanelWiring.FixedScanDirection : 0);
            if ((_wiring & lacking) != 0)
            {
                throw Error.Invalid("This chip lacks the panel's wiring.");
            }
        }
    }
}
