namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>What the scenes draw. It is made beforehand, so that a scene allocates nothing itself.</summary>
    internal static class Material
    {
        private const int Glyphs = 95;

        /// <summary>Sixteen lines of 21 characters.</summary>
        public static string[] Lines(int length)
        {
            string[] lines =
            {
                "Boiler house, plant 2", "Flow 61.5 C and going", "up; return at 48.0 C.", "Pump one runs at 70%,",
                "pump two is idle now.", "The quick brown fox  ", "jumps over a lazy dog", "while the valve opens",
                "and the burner lights", "for the third time in", "an hour. Pressure has", "held at 1.8 bar since",
                "morning. Next service", "is due in 93 days, or", "sooner if the filter ", "alarm sounds again.  ",
            };
            for (int i = 0; i < lines.Length; i++)
            {
                lines[i] = lines[i].Substring(0, length);
            }

            return lines;
        }

        /// <summary>Bytes with about half their bits set, the same on every run.</summary>
        public static byte[] Pattern(int length)
        {
            byte[] bytes = new byte[length];
            for (int i = 0, state = 1; i < length; i++)
            {
                state = (state * 1103515245) + 12345;
                bytes[i] = (byte)(state >> 16);
            }

            return bytes;
        }

        /// <summary>A fixed font of ASCII, eight pixels high. Its glyphs are patterns with no blank column, which is the slow case.</summary>
        public static Font PatternFont(int width)
        {
            int columns = Glyphs * width;
            byte[] header = { (byte)'F', 1, 8, 7, (byte)width, 0, 1, 0, Glyphs, 0, 0, 0, (byte)columns, (byte)(columns >> 8), (byte)' ', 0, Glyphs, 0, 0, 0 };
            byte[] data = Pattern(header.Length + columns);
            header.CopyTo(data, 0);
            return new Font(data);
        }
    }
}
