namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>Which lines of the benchmark to run.</summary>
    internal static class Selection
    {
        // Part of a line's name, such as "everyday SSD1351" or "circle". Empty runs them all.
        private const string Only = "";

        public static bool Includes(string name) => Only.Length == 0 || name.IndexOf(Only) >= 0;
    }
}
