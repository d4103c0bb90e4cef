namespace NfSsd13xx
{
    /// <summary>The arithmetic of shapes whose coordinates may be any int, without the System.Math package.</summary>
    internal static class WideMath
    {
        /// <summary>What <see cref="Sine"/> gives for a right angle is one shifted left by this.</summary>
        public const int SineBits = 30;

        private const long RadiansPerDegree = 4797524517;
        private const int RadianBits = 38;
        private const long FarAway = 1L << 61;

        /// <summary>The square root, rounded down. Newton's method needs few steps from a near guess.</summary>
        public static long SquareRoot(long square, long guess)
        {
            if (square <= 0)
            {
                return 0;
            }

            guess++;
            long next = (guess + (square / guess)) >> 1;
            do
            {
                guess = next;
                next = (guess + (square / guess)) >> 1;
            }
            while (next < guess);
            return guess;
        }

        /// <summary>The sine of an angle from 0 degrees up. Mirrored angles give exactly mirrored values.</summary>
        public static long Sine(int degrees)
        {
            int angle = degrees % 180;
            long radians = ((angle > 90 ? 180 - angle : angle) * RadiansPerDegree) >> (RadianBits - SineBits);
            long square = (radians * radians) >> SineBits;

            // Taylor's series, from its last term inwards.
            long sum = 1L << SineBits;
            for (int power = 13; power > 1; power -= 2)
            {
                sum = (1L << SineBits) - (((square * sum) >> SineBits) / (power * (power - 1)));
            }

            sum = (radians * sum) >> SineBits;
            return degrees % 360 < 180 ? sum : -sum;
        }

        /// <summary>Adds two products of coordinates. A sum too large to matter on any surface keeps only its sign.</summary>
        public static long BoundedSum(long first, long second)
        {
            long half = (first >> 1) + (second >> 1);
            return half > FarAway ? 2 * FarAway : half < -FarAway ? -2 * FarAway : first + second;
        }

        /// <summary>Narrows a row's span to the half plane where slope * x + offset is not negative. Right is exclusive.</summary>
        public static void KeepHalfPlane(long slope, long offset, ref int left, ref int right)
        {
            int from = left;
            int to = right;
            long shortfall = -offset - (slope * (slope > 0 ? from : to - 1));
            if (shortfall <= 0)
            {
                return;
            }

            long cut = slope == 0 ? to - from : ((shortfall - 1) / (slope > 0 ? slope : -slope)) + 1;
            if (cut >= to - from)
            {
                right = from;
            }
            else if (slope > 0)
            {
                left = from + (int)cut;
            }
            else
            {
                right = to - (int)cut;
            }
        }
    }
}
