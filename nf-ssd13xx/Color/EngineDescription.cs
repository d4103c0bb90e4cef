namespace NfSsd13xx
{
    /// <summary>A chip's drawing commands, as data.</summary>
    internal sealed class EngineDescription
    {
        // Opcodes.
        public byte Line;
        public byte Rectangle;
        public byte Copy;
        public byte Dim;
        public byte Clear;

        /// <summary>The length of a drawing colour.</summary>
        public int ColorBytes;

        /// <summary>The least width and height that the dim command takes.</summary>
        public int ThinnestDim;

        // How long a fill takes at the chip's fastest clock, with a margin.
        public int StartMicroseconds;
        public int NanosecondsPerPixel;

        /// <summary>The fewest pixels that a row counts as, for an engine that may work row by row. A multiple of 8.</summary>
        public int LeastWorkPerRow;
    }
}
