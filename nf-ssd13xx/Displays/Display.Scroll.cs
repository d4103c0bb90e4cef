namespace NfSsd13xx
{
    // What the chips' continuous scrolls share. Each chip has its own StartScroll.
    public abstract partial class Display
    {
        /// <summary>Whether a continuous scroll is running.</summary>
        public bool IsScrolling => (_state & Scrolling) != 0;

        /// <summary>
        /// Ends a continuous scroll, which has shifted the chip's RAM. Monochrome and grey panels get their picture back;
        /// colour panels set <see cref="NeedsRedraw"/>. Anything that writes RAM calls this first.
        /// </summary>
        public void StopScroll()
        {
            Ready();
            if (IsScrolling)
            {
                SendRow(Find(Register.StopScroll));
                SendRow(Find(Register.StartLine));
                Rewrite(false);
                _state &= ~Scrolling;
            }
        }

        private protected static int CheckInterval(int interval, int slowest) =>
            (uint)interval <= (uint)slowest ? interval : throw Error.Range(nameof(interval), 0, slowest);

        /// <summary>The chip's code for one of eight intervals; codes holds a hex digit for each, the quickest lowest.</summary>
        private protected static int PickCode(int codes, int interval) => (codes >> (4 * CheckInterval(interval, 7))) & 15;

        /// <summary>Checks a step along the rows and returns it as the chip counts it: forwards only, round a ring.</summary>
        private protected int CheckColumnStep(int columnStep) =>
            columnStep > -_ramWidth && columnStep < _ramWidth ? (columnStep + _ramWidth) % _ramWidth : throw Error.Range(nameof(columnStep), 1 - _ramWidth, _ramWidth - 1);

        /// <summary>The same for a step across them, round a ring of the given size that starts at the given row.</summary>
        private protected int CheckStep(int rowStep, int ring, int firstRow = 0)
        {
            if (rowStep <= -ring || rowStep >= ring)
            {
                throw Error.Range(nameof(rowStep), 1 - ring, ring - 1);
            }

            return rowStep == 0 || (_table[Find(Register.Multiplex) + 1] >= firstRow + ring - 1 && _startLine < ring)
                ? (rowStep + ring) % ring
                : throw new System.InvalidOperationException("The multiplex or start line rules out a rowStep.");
        }

        /// <summary>Checks a band of the panel's rows, and returns its first RAM row.</summary>
        private protected int CheckRows(int firstRow, int rowCount, int unit = 1)
        {
            if (firstRow < 0 || rowCount < 1 || rowCount > _panelHeight - firstRow || (firstRow | rowCount) % unit != 0)
            {
                throw Error.Invalid("firstRow and rowCount must lie on the panel, in steps of " + unit + ".");
            }

            int row = RamRow(firstRow, rowCount);
            return row + rowCount <= _ramHeight ? row : throw new System.InvalidOperationException("Those rows have been rolled apart; clear the screen first.");
        }

        /// <summary>The lowest RAM row of a band of the picture's rows, as it lies along the chip's.</summary>
        private protected int RamRow(int row, int count) => ((_flipsRows ? _panelHeight - row - count : row) + _firstRow) % _ramHeight;

        /// <summary>Sends what is pending, then the set-up command, and starts. On every chip the start opcode follows the stop opcode.</summary>
        private protected void RunScroll(int opcode, long arguments, int count)
        {
            StopScroll();
            Flush();
            Command(opcode, arguments, count);
            _state |= Scrolling;
            Command(_table[Find(Register.StopScroll)] + 1);
        }
    }
}
