namespace NfSsd13xx.Simulator
{
    /// <summary>
    /// How a monochrome glass is wired. Each is upright with both remaps on (A1h, C8h), no offset and a multiplex ratio of its height.
    /// </summary>
    internal sealed class MonoGlass
    {
        public readonly int Width;
        public readonly int Height;

        /// <summary>The column address that A1h puts at the left edge.</summary>
        public readonly int LeftColumn;

        /// <summary>Whether neighbouring rows go to opposite sides of the chip (DAh 12h) and not all to one (DAh 02h).</summary>
        public readonly bool Interleaved;

        public MonoGlass(int width, int height, int leftColumn, bool interleaved)
        {
            Width = width;
            Height = height;
            LeftColumn = leftColumn;
            Interleaved = interleaved;
        }
    }
}
