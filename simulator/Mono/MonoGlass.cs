namespace NfSsd13xx.Simulator
{
    /// <summary>
    /// How a monochrome glass is wired. Unless mirrored, it is upright with both remaps on (A1h, C8h), no offset and a multiplex ratio of its height.
    /// </summary>
    internal sealed class MonoGlass
    {
        public readonly int Width;
        public readonly int Height;

        /// <summary>The column address at the left edge, when upright.</summary>
        public readonly int LeftColumn;

        /// <summary>Whether neighbouring rows go to opposite sides of the chip (DAh 12h) and not all to one (DAh 02h).</summary>
        public readonly bool Interleaved;

        /// <summary>Whether the SEG pins count up from the left, so that it is upright with A0h.</summary>
        public bool Mirrored;

        /// <summary>Whether the module supplies the glass, in place of the chip's converter.</summary>
        public bool HasOwnSupply;

        /// <summary>Whether the module leaves the IREF pin open, so that the chip must make its own reference current.</summary>
        public bool LacksReferenceResistor;

        public MonoGlass(int width, int height, int leftColumn, bool interleaved)
        {
            Width = width;
            Height = height;
            LeftColumn = leftColumn;
            Interleaved = interleaved;
        }
    }
}
