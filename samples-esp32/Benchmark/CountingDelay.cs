namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>Adds up the waits that a driver asks for, and does not wait.</summary>
    internal sealed class CountingDelay : Delay
    {
        public int Microseconds { get; private set; }

        public override void Wait(int microseconds) => Microseconds += microseconds;
    }
}
