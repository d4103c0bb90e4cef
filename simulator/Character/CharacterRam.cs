namespace NfSsd13xx.Simulator
{
    /// <summary>The SSD1311's display RAM, character generator RAM, address counter and per-line shifts.</summary>
    internal sealed class CharacterRam
    {
        public const int Nowhere = -1;

        public readonly byte[] Codes = new byte[80];
        public readonly byte[] Patterns = new byte[64];

        /// <summary>The position in each line of its leftmost visible character.</summary>
        public readonly int[] Shifts = new int[4];

        public int Lines;
        public int Address;
        public bool InPatterns;

        public int LineLength => Lines == 1 ? 80 : Lines == 2 ? 40 : 20;

        /// <summary>The RAM that the address counter is in.</summary>
        public byte[] Selected => InPatterns ? Patterns : Codes;

        /// <summary>The counter as an index into <see cref="Selected"/>, or <see cref="Nowhere"/> if it is between lines.</summary>
        public int Index => InPatterns ? Address : IndexOf(Address);

        private int LineStride => Lines == 1 ? 0x80 : Lines == 2 ? 0x40 : 0x20;

        public int IndexOf(int address)
        {
            int line = address / LineStride;
            int position = address % LineStride;
            return line < Lines && position < LineLength ? (line * LineLength) + position : Nowhere;
        }

        /// <summary>The index of the character that a line shows in a cell, counted from the first visible one.</summary>
        public int IndexShown(int line, int cell) => (line * LineLength) + ((Shifts[line] + cell) % LineLength);

        /// <summary>Moves a valid counter by 1 or -1; the end of one line leads to the start of the next.</summary>
        public void Step(int direction)
        {
            int size = InPatterns ? Patterns.Length : Lines * LineLength;
            int index = (Index + direction + size) % size;
            Address = InPatterns ? index : (index / LineLength * LineStride) + (index % LineLength);
        }

        /// <summary>Shifts the lines whose bits are set, to the left for 1 and to the right for -1.</summary>
        public void Shift(int lineBits, int direction)
        {
            for (int line = 0; line < Shifts.Length; line++)
            {
                Shifts[line] = (Shifts[line] + (((lineBits >> line) & 1) * direction) + Codes.Length) % Codes.Length;
            }
        }

        public void Home()
        {
            Address = Shifts[0] = Shifts[1] = Shifts[2] = Shifts[3] = 0;
            InPatterns = false;
        }

        public void Clear()
        {
            for (int i = 0; i < Codes.Length; i++)
            {
                Codes[i] = 0x20;
            }
        }
    }
}
