namespace NfSsd13xx
{
    /// <summary>Writes to a rectangle of a chip's RAM, by its column and row address commands.</summary>
    /// <remarks>
    /// Where arguments are data, a window takes five transfers, and every run and pixel needs one. So for such a chip, when it needs
    /// no NOP and no wait, this class goes past the wire to the bus, and notes a failure as the wire would.
    /// </remarks>
    internal sealed class AddressWindow
    {
        private const byte WriteRam = 0x5C;

        // No chip has address FFh.
        private const int NoRange = -1;

        // A range is an opcode, a first address and a last. The columns' comes first, then the rows'.
        private const int RangeLength = 3;
        private const int FirstColumn = 1;
        private const int LastColumn = 2;
        private const int FirstRow = 4;
        private const int LastRow = 5;

        private const int NumbersPerArea = 4;

        private readonly ChipWire _wire;
        private readonly bool _argumentsAreData;

        /// <summary>Null unless the chip's arguments are data and need no NOP.</summary>
        private readonly DisplayBus _directBus;
        private readonly byte[] _commands;
        private readonly byte[] _opcode;

        // Each range as last sent, with its first address in the higher byte. Filling a window leaves the pointer at its start,
        // so a range that is the same need not be sent again.
        private int _columns = NoRange;
        private int _rows = NoRange;

        public AddressWindow(ChipWire wire, ChipDescription chip, byte setColumns = 0x15, byte setRows = 0x75)
        {
            _wire = wire;
            _argumentsAreData = chip.Has(ChipFeatures.ArgumentsAreData);
            _commands = new byte[] { setColumns, 0, 0, setRows, 0, 0, WriteRam };
            if (_argumentsAreData && wire.CanContinueData)
            {
                _directBus = wire.Bus;
                _opcode = new byte[1];
            }
        }

        /// <summary>Opens a window and sends its first pixels, if count is not 0. The caller must fill the rest. The last addresses are inclusive.</summary>
        public void Write(int column, int row, int lastColumn, int lastRow, byte[] pixels, int offset, int count)
        {
            byte[] commands = _commands;
            commands[FirstColumn] = (byte)column;
            commands[LastColumn] = (byte)lastColumn;
            commands[FirstRow] = (byte)row;
            commands[LastRow] = (byte)lastRow;
            ChipWire wire = _wire;
            if (!_argumentsAreData)
            {
                wire.SendAddressed(commands, 2 * RangeLength, pixels, offset, count);
                return;
            }

            int columns = (column << 8) | lastColumn;
            int rows = (row << 8) | lastRow;
            DisplayBus bus = _directBus;
            if (bus == null || count == 0 || wire.BusyMicroseconds != 0)
            {
                WriteByWire(columns, rows, pixels, offset, count);
                return;
            }

            byte[] opcode = _opcode;
            try
            {
                if (columns != _columns)
                {
                    _columns = columns;
                    bus.WriteCommandThenData(commands, 1, commands, FirstColumn, RangeLength - 1);
                }

                if (rows != _rows)
                {
                    _rows = rows;
                    opcode[0] = commands[RangeLength];
                    bus.WriteCommandThenData(opcode, 1, commands, FirstRow, RangeLength - 1);
                }

                opcode[0] = WriteRam;
                bus.WriteCommandThenData(opcode, 1, pixels, offset, count);
            }
            catch
            {
                wire.HasFailed = true;
                throw;
            }
        }

        /// <summary>
        /// The same for many areas, each filled from the start of solid: from at on, while one takes at most solidBytes. Returns where it stopped.
        /// An area is a left, top, right and bottom, the last two exclusive; if across is 1, its columns come from its top and bottom.
        /// </summary>
        public int Fill(short[] areas, int at, int end, int across, int firstColumn, byte[] solid, int solidBytes, int pixelBytes)
        {
            DisplayBus bus = _directBus;
            if (bus == null || _wire.BusyMicroseconds != 0)
            {
                return at;
            }

            byte[] commands = _commands;
            byte[] opcode = _opcode;
            int setRows = commands[RangeLength];
            int down = 1 - across;
            int shift = (firstColumn << 8) + firstColumn - 1;
            int columns = _columns;
            int rows = _rows;
            try
            {
                for (; at < end; at += NumbersPerArea)
                {
                    int left = areas[at + across];
                    int top = areas[at + down];
                    int right = areas[at + across + 2];
                    int bottom = areas[at + down + 2];
                    int count = (right - left) * (bottom - top) * pixelBytes;
                    if (count > solidBytes)
                    {
                        break;
                    }

                    int range = (left << 8) + right + shift;
                    if (range != columns)
                    {
                        columns = range;
                        commands[FirstColumn] = (byte)(range >> 8);
                        commands[LastColumn] = (byte)range;
                        bus.WriteCommandThenData(commands, 1, commands, FirstColumn, RangeLength - 1);
                    }

                    if ((range = (top << 8) + bottom - 1) != rows)
                    {
                        rows = range;
                        opcode[0] = (byte)setRows;
                        commands[FirstRow] = (byte)top;
                        commands[LastRow] = (byte)range;
                        bus.WriteCommandThenData(opcode, 1, commands, FirstRow, RangeLength - 1);
                    }

                    opcode[0] = WriteRam;
                    bus.WriteCommandThenData(opcode, 1, solid, 0, count);
                }
            }
            catch
            {
                _wire.HasFailed = true;
                throw;
            }

            _columns = columns;
            _rows = rows;
            return at;
        }

        /// <summary>Makes the next write send both ranges.</summary>
        public void Forget() => _columns = _rows = NoRange;

        private void WriteByWire(int columns, int rows, byte[] pixels, int offset, int count)
        {
            ChipWire wire = _wire;
            if (columns != _columns)
            {
                _columns = columns;
                wire.Send(_commands, 0, RangeLength);
            }

            if (rows != _rows)
            {
                _rows = rows;
                wire.Send(_commands, RangeLength, RangeLength);
            }

            wire.Send(_commands, 2 * RangeLength, 1);
            if (count != 0)
            {
                wire.SendData(pixels, offset, count);
            }
        }
    }
}
