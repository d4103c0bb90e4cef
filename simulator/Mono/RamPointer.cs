namespace NfSsd13xx.Simulator
{
    /// <summary>Where the next data byte goes, and the window that it stays in. A row is a page on the monochrome chips.</summary>
    internal sealed class RamPointer
    {
        public int Column;
        public int Row;
        public int FirstColumn;
        public int LastColumn;
        public int FirstRow;
        public int LastRow;
        public bool Downwards;

        /// <summary>How many bytes fit before the pointer leaves its row or wraps.</summary>
        public int RunLength => Downwards || Column > LastColumn ? 1 : LastColumn - Column + 1;

        public void SetColumns(int first, int last)
        {
            Column = FirstColumn = first;
            LastColumn = last;
        }

        public void SetRows(int first, int last)
        {
            Row = FirstRow = first;
            LastRow = last;
        }

        /// <summary>Moves past at most <see cref="RunLength"/> bytes.</summary>
        public void Advance(int count)
        {
            if (Downwards)
            {
                if (++Row > LastRow)
                {
                    Row = FirstRow;
                    Column = Column < LastColumn ? Column + 1 : FirstColumn;
                }
            }
            else if ((Column += count) > LastColumn)
            {
                Column = FirstColumn;
                Row = Row < LastRow ? Row + 1 : FirstRow;
            }
        }
    }
}
