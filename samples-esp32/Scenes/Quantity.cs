namespace NfSsd13xx.Samples
{
    /// <summary>Something that a gauge shows.</summary>
    internal sealed class Quantity
    {
        private Quantity(string name, string shortName, string unit, int decimals, int fullScale, Color color)
        {
            Name = name;
            ShortName = shortName;
            Unit = unit;
            Decimals = decimals;
            FullScale = fullScale;
            Color = color;
        }

        public string Name { get; }

        public string ShortName { get; }

        public string Unit { get; }

        public int Decimals { get; }

        /// <summary>The reading that fills the gauge, in units of its last decimal.</summary>
        public int FullScale { get; }

        public Color Color { get; }

        public static Quantity Temperature() => new Quantity("Air", "Air", "°C", 1, 350, Palette.Amber);

        public static Quantity Humidity() => new Quantity("Humidity", "Hum", "%", 0, 100, Palette.Cyan);

        public static Quantity Battery() => new Quantity("Battery", "Bat", "%", 0, 100, Palette.Green);
    }
}
