namespace NfSsd13xx.Simulator
{
    /// <summary>What one step of a scroll moves. Bounds are inclusive RAM addresses; a row is a page on the monochrome chips.</summary>
    internal sealed class ScrollArea
    {
        public int FirstRow;
        public int LastRow;
        public int FirstColumn;
        public int LastColumn;

        /// <summary>Pixels towards the higher column addresses.</summary>
        public int Across;

        /// <summary>Pixels towards row 0.</summary>
        public int Up;

        /// <summary>Frames between steps; 0 until a scroll is set up.</summary>
        public int Frames;
    }
}
