using System;
using static NfSsd13xx.CharacterRegister;

namespace NfSsd13xx
{
    // Moving rows sideways without rewriting them.
    public sealed partial class Ssd1311
    {
        private const int HomeCommand = 0x02;
        private const int ShiftLeftCommand = 0x18;
        private const int ShiftRightCommand = 0x1C;
        private const int MostDots = 48;

        // How many cells each row has moved left.
        private readonly int[] _shifts = new int[4];
        private int _dotRows;

        /// <summary>Moves rows one cell to the left. Each is a ring of <see cref="LineLength"/> cells.</summary>
        /// <param name="rows">Which rows.</param>
        public void ShiftDisplayLeft(CharacterRows rows = CharacterRows.All) => Shift(1, rows);

        /// <summary>Moves rows one cell to the right.</summary>
        /// <param name="rows">Which rows.</param>
        public void ShiftDisplayRight(CharacterRows rows = CharacterRows.All) => Shift(-1, rows);

        /// <summary>Shows rows some dots to the left of their place, and the others in place. Count up for a smooth scroll.</summary>
        /// <param name="dots">0 to 48.</param>
        /// <param name="rows">Which rows.</param>
        public void SetDotScroll(int dots, CharacterRows rows = CharacterRows.All)
        {
            if ((uint)dots > MostDots)
            {
                throw Error.Range(nameof(dots), 0, MostDots);
            }

            _dotRows = Mask(rows);
            _registers[ScrollDots] = (byte)(0x80 | dots);
            if (Begin())
            {
                AddRows(0, _dotRows);
                AddRegister(ScrollDots);
            }

            End();
        }

        private static int Mask(CharacterRows rows) =>
            (uint)rows <= (uint)CharacterRows.All ? (int)rows : throw Error.Range(nameof(rows), 0, (int)CharacterRows.All);

        private void Shift(int cells, CharacterRows rows)
        {
            int mask = Mask(rows);
            for (int row = 0; row < 4 && cells != 0; row++)
            {
                _shifts[row] = (_shifts[row] + (((mask >> row) & 1) * cells)) % _lineLength;
            }

            if (Begin() && cells != 0)
            {
                AddShift(cells, mask);
                ResumeScroll();
            }

            End();
        }

        private void GoHome(bool clear)
        {
            _left = _top = 0;
            _wrapped = false;
            Array.Clear(_shifts, 0, 4);
            if (Begin())
            {
                Realign(clear);
            }

            End();
        }

        /// <summary>Clears the chip if asked, and gives each row its shift, whatever shift it had. Only Home is documented to undo one; Clear is not.</summary>
        private void Realign(bool clear)
        {
            if (clear)
            {
                Blank(_sent);
                Add(ClearCommand);
                Settle();
            }

            AddRows(1, (int)CharacterRows.All);
            Add(HomeCommand);
            Settle();

            // Mirroring swaps the ends of all the chip's columns, so a narrow glass would show the last ones.
            AddShift(_shifts[0] - (Bit(ScanDirection, MirroredColumns) ? _panel._spare : 0), (int)CharacterRows.All);
            for (int row = 1; row < Rows; row++)
            {
                AddShift(_shifts[row] - _shifts[0], 1 << row);
            }

            ResumeScroll();
        }

        /// <summary>Takes the shorter way round the ring.</summary>
        private void AddShift(int cells, int rows)
        {
            int length = _lineLength;
            int left = ((cells % length) + length) % length;
            if (left != 0)
            {
                AddRows(1, rows);
                bool right = 2 * left > length;
                for (int steps = right ? length - left : left; steps > 0; steps--)
                {
                    Add(right ? ShiftRightCommand : ShiftLeftCommand);
                }
            }
        }

        /// <summary>One bit chooses between shifting and dot scrolling, and a shift has just taken it.</summary>
        private void ResumeScroll()
        {
            if (Bit(ScrollDots, 0x3F))
            {
                AddRows(0, _dotRows);
            }
        }
    }
}
