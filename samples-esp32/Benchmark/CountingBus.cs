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

        public override void WriteCommand(byte[] buffer, int offset, int count) => WriteData(buffer, offset, count);

        /// <summary>Counts as the real buses cut their transfers: I2C at 1,024 bytes, each behind a control byte, and SPI at 4,096.</summary>
        public override void WriteData(byte[] buffer, int offset, int count)
        {
            int transfers = Kind == BusKind.I2c ? (count + 1023) / 1024 : (count + 4095) / 4096;
            Transfers += transfers;
            Bytes += count + (Kind == BusKind.I2c ? transfers : 0);
        }

        /// <summary>On I2C, each command byte has a control byte of its own and shares the data's transfer.</summary>
        public override void WriteCommandThenData(byte[] command, int commandCount, byte[] buffer, int offset, int count)
        {
            if (Kind == BusKind.I2c && count <= 1024)
            {
                Transfers++;
                Bytes += (2 * commandCount) + 1 + count;
            }
            else
            {
                base.WriteCommandThenData(command, commandCount, buffer, offset, count);
            }
        }
    }
}
