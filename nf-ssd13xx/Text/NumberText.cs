namespace NfSsd13xx
{
    /// <summary>Writes numbers into a char array, since ToString allocates.</summary>
    internal static class NumberText
    {
        public const int BufferLength = 20;

        private const int MostDecimals = 9;

        /// <summary>Writes value / 10^decimals so that it ends at the buffer's end, and returns where it starts.</summary>
        public static int Format(char[] buffer, int value, int decimals, int width, char padding)
        {
            if ((uint)decimals > MostDecimals)
            {
                throw Error.Range(nameof(decimals), 0, MostDecimals);
            }

            if ((uint)width > BufferLength)
            {
                throw Error.Range(nameof(width), 0, BufferLength);
            }

            int start = BufferLength;
            int first = BufferLength - width;

            // Counts on the negative side, where int.MinValue fits.
            for (int rest = value < 0 ? value : -value, place = 0; rest != 0 || place <= decimals; rest /= 10, place++)
            {
                if (place == decimals && place > 0)
                {
                    buffer[--start] = '.';
                }

                buffer[--start] = (char)('0' - (rest % 10));
            }

            if (value < 0)
            {
                while (padding == '0' && start > first + 1)
                {
                    buffer[--start] = '0';
                }

                buffer[--start] = '-';
            }

            while (start > first)
            {
                buffer[--start] = padding;
            }

            return start;
        }
    }
}
