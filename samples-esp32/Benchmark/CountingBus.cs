namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>A bus with nothing behind it. It counts what a real one would carry, and how long the driver would wait.</summary>
    internal sealed class CountingBus : DisplayBus
    {
        public CountingBus(BusKind kind)
            : base(kind)
        {
            Delay = new CountingDelay();
        }

        public int Bytes { get; private set; }

        public int Transfers { get; private set; }

        public void ResetCounts()
        {
            Bytes = 0;
            Transfers = 0;
        }

        public override void WriteCommand(byte[] buffer, int offset, int count) => Count(count);

        public override void WriteData(byte[] buffer, int offset, int count) => Count(count);

        /// <summary>On I2C, each command byte has a control byte of its own and shares the data's first transfer.</summary>
        public override void WriteCommandThenData(byte[] command, int commandCount, byte[] buffer, int offset, int count)
        {
            if (Kind == BusKind.I2c)
            {
                Count((2 * commandCount) + count);
            }
            else
            {
                Count(commandCount);
                Count(count);
            }
        }

        /// <summary>Counts as the real buses cut their transfers: I2C at 254 bytes, each behind a control byte, and SPI at 4,096.</summary>
        private void Count(int bytes)
        {
            bool isI2c = Kind == BusKind.I2c;
            int transfers = isI2c ? (bytes + 253) / 254 : (bytes + 4095) / 4096;
            Transfers += transfers;
            Bytes += isI2c ? bytes + transfers : bytes;
        }
    }
}
