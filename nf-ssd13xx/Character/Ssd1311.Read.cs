namespace NfSsd13xx
{
    // Reading from the chip.
    public sealed partial class Ssd1311
    {
        private const int BusyFlag = 0x80;

        private readonly byte[] _status = new byte[2];

        /// <summary>Reads the busy flag. The driver waits out its own commands, so it is normally false.</summary>
        /// <returns>Whether the chip is busy.</returns>
        public bool ReadBusy() => (ReadStatus(0) & BusyFlag) != 0;

        /// <summary>Reads the chip's address counter, which follows the cursor.</summary>
        /// <returns>The column plus the row times 0x20 (three or four rows) or 0x40 (two).</returns>
        public int ReadAddress() => ReadStatus(0) & ~BusyFlag;

        /// <summary>Reads the part ID.</summary>
        /// <returns>0x21 for an SSD1311.</returns>
        public int ReadPartId() => ReadStatus(1) & ~BusyFlag;

        /// <summary>Reads the ROM codes that the chip holds for part of one row.</summary>
        /// <param name="left">The first column.</param>
        /// <param name="top">The row.</param>
        /// <param name="buffer">Receives the codes.</param>
        /// <param name="offset">The index for the first.</param>
        /// <param name="count">How many to read, within <see cref="LineLength"/>.</param>
        public void ReadCodes(int left, int top, byte[] buffer, int offset, int count)
        {
            Error.CheckSlice(buffer, offset, count);
            int address = Address(left, top);
            if (count < 1 || count > _lineLength - left)
            {
                throw Error.Range(nameof(count), 1, _lineLength - left);
            }

            Read(true, address, buffer, offset, count);
        }

        /// <summary>Reads a custom character back from the chip.</summary>
        /// <param name="location">Its number, from 0.</param>
        /// <param name="characterMap">Receives its eight rows.</param>
        public void ReadCustomCharacter(int location, byte[] characterMap) => Read(true, PatternAddress(location, characterMap), characterMap, 0, 8);

        /// <summary>The first read after a command gives the address, and the second the part ID.</summary>
        private int ReadStatus(int index)
        {
            Read(false, Address(_left, _top), _status, 1, 1);
            return _status[index];
        }

        /// <summary>Sets the address and reads twice. The first read, a dummy for RAM, lands in <see cref="_status"/>.</summary>
        private void Read(bool data, int address, byte[] buffer, int offset, int count)
        {
            Update();
            _inStep = false;
            _address = Unknown;
            Seek(address);
            _bus.Read(data, _status, 0, 1);
            _bus.Read(data, buffer, offset, count);
            _address = Unknown;
            End();
        }
    }
}
