using System;

namespace NfSsd13xx.Simulator
{
    /// <summary>What RAM holds at power-on: the same on every run, and nowhere blank.</summary>
    internal static class Noise
    {
        /// <summary>Fills rows of equal length. Each is a slice of one short sequence, which keeps this quick on an interpreter.</summary>
        public static void Fill(byte[][] rows)
        {
            const int Stride = 3;
            byte[] noise = new byte[rows[0].Length + (rows.Length * Stride)];
            int state = 1;
            for (int i = 0; i < noise.Length; i++)
            {
                state = ((state * 75) + 74) % 65537;
                noise[i] = (byte)(1 + (state % 254));
            }

            for (int row = 0; row < rows.Length; row++)
            {
                Array.Copy(noise, row * Stride, rows[row], 0, rows[row].Length);
            }
        }
    }
}
