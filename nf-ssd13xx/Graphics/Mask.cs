namespace NfSsd13xx
{
    /// <summary>
    /// 1-bit pixels to paint: pieces of one bitmap, side by side. A line of text is a piece for each glyph.
    /// A canvas fills in one instance again and again, so that a whole line costs one call and no allocation.
    /// </summary>
    internal sealed class Mask
    {
        /// <summary>Each is the first source column shifted left by 16, plus the width.</summary>
        public readonly int[] Pieces;

        public int Count;
        public MonoBitmap Source;
        public int SourceY;
        public int X;
        public int Y;
        public int Width;
        public int Height;
        public int Foreground;
        public int Background;

        public Mask(int capacity)
        {
            Pieces = new int[capacity];
        }
    }
}
