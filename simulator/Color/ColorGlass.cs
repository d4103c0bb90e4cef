namespace NfSsd13xx.Simulator
{
    /// <summary>How colour glass is wired. On all of these the lines count down from the top and alternate between the halves of the COM pins.</summary>
    internal sealed class ColorGlass
    {
        public readonly int Width;
        public readonly int Height;
        public readonly int LeftSegment;

        /// <summary>1 if the segments count up to the right, -1 if down.</summary>
        public readonly int SegmentStep;
        public readonly int TopLine;

        /// <summary>Whether the red dots hang on the SC pins; otherwise they hang on the SA pins.</summary>
        public bool RedIsC;

        public ColorGlass(int width, int height, int leftSegment, int segmentStep, int topLine, bool redIsC)
        {
            Width = width;
            Height = height;
            LeftSegment = leftSegment;
            SegmentStep = segmentStep;
            TopLine = topLine;
            RedIsC = redIsC;
        }
    }
}
