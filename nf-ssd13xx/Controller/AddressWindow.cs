namespace NfSsd13xx
{
    /// <summary>Writes to a rectangle of a chip's RAM, by its column and row address commands.</summary>
    internal sealed class AddressWindow
    {
        private const byte WriteRam = 0x5C;
        private const byte NoAddress = 0xFF;

        private const int FirstColumn = 1;
        private const int LastColumn = 2;
        private const int FirstRow = 4;
        private const int LastRow = 5;

        private readonly ChipWire _wire;
        private readonly bool _argumentsAreData;

        /// <summary>The commands as last sent.</summary>
        private readonly byte[] _commands;

        public AddressWindow(ChipWire wire, ChipDescription chip, byte setColumns = 0x15, byte setRows = 0x75)
        {
            _wire = wire;
            _argumentsAreData = chip.Has(ChipFeatures.ArgumentsAreData);
            _commands = new byte[] { setColumns, NoAddress, 0, setRows, NoAddress, 0, WriteRam };
        }

        /// <summary>Opens a window and sends its first pixels, if count is not 0. The caller must fill the rest. The last addresses are inclusive.</summary>
        public void Write(int column, int row, int lastColumn, int lastRow, byte[] pixels, int offset, int count)
        {
            byte[] commands = _commands;
            if (_argumentsAreData)
            {
                // Each axis costs two transfers. Filling a window leaves the pointer at its start, so one that is the same need not be sent.
                bool newColumns = commands[FirstColumn] != column || commands[LastColumn] != lastColumn;
                bool newRows = commands[FirstRow] != row || commands[LastRow] != lastRow;
                commands[FirstColumn] = (byte)column;
                commands[LastColumn] = (byte)lastColumn;
                commands[FirstRow] = (byte)row;
                commands[LastRow] = (byte)lastRow;
                _wire.SendWindow(commands, newColumns, newRows, pixels, offset, count);
                return;
            }

            commands[FirstColumn] = (byte)column;
            commands[LastColumn] = (byte)lastColumn;
            commands[FirstRow] = (byte)row;
            commands[LastRow] = (byte)lastRow;
            if (count == 0)
            {
                _wire.Send(commands, 0, 2 * ChipWire.RangeLength);
            }
            else
            {
                _wire.SendAddressed(commands, 2 * ChipWire.RangeLength, pixels, offset, count);
            }
        }

        /// <summary>Makes the next write send both axes.</summary>
        public void Forget() => _commands[FirstColumn] = _commands[FirstRow] = NoAddress;
    }
}
