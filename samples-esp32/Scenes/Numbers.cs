namespace NfSsd13xx.Samples
{
    /// <summary>The little arithmetic that the scenes need, so that they do without the System.Math package.</summary>
    internal static class Numbers
    {
        public static int Min(int a, int b) => a < b ? a : b;

        public static int Max(int a, int b) => a > b ? a : b;

        public static int Clamp(int value, int min, int max) => Max(min, Min(value, max));

        /// <summary>The radius times the sine of an angle from 0 degrees up, rounded. It uses Bhaskara's approximation.</summary>
        public static int Sine(int degrees, int radius)
        {
            int angle = degrees % 180;
            int product = angle * (180 - angle);
            int size = ((8 * product * radius / (40500 - product)) + 1) / 2;
            return degrees % 360 < 180 ? size : -size;
        }

        /// <summary>A made-up reading from 0 to 100 that wanders as time goes on, to stand in for a sensor.</summary>
        public static int Wander(int time)
        {
            time = ((time % 360) + 360) % 360;
            return 50 + Sine(time * 4, 26) + Sine((time * 11) + 40, 16) + Sine(time * 27, 6);
        }
    }
}
