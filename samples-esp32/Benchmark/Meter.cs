using System;
using System.Diagnostics;

namespace NfSsd13xx.Samples.Benchmark
{
    /// <summary>Runs scenes on one bus and prints a line for each.</summary>
    internal sealed class Meter
    {
        private const int TimedRuns = 5;

        private readonly string _prefix;
        private readonly CountingBus _counts;
        private readonly CountingDelay _waits;

        /// <param name="subject">What is being measured.</param>
        /// <param name="bus">The bus; a <see cref="CountingBus"/> or a <see cref="CountingDelay"/> adds its counts to each line.</param>
        public Meter(string subject, DisplayBus bus)
        {
            _counts = bus as CountingBus;
            _waits = bus?.Delay as CountingDelay;
            _prefix = subject + (_counts == null ? " | " : ", no bus | ");
        }

        /// <summary>Times a scene. Prepare, if given, runs before each run of it and is not timed.</summary>
        public void Run(string name, Action scene, Action prepare = null)
        {
            if (!Selection.Includes(_prefix + name))
            {
                return;
            }

            // The first run fills caches, and leaves the wait that the next one pays.
            prepare?.Invoke();
            scene();
            long ticks = 0;
            for (int run = 0; run < TimedRuns; run++)
            {
                prepare?.Invoke();
                long start = DateTime.UtcNow.Ticks;
                scene();
                ticks += DateTime.UtcNow.Ticks - start;
            }

            prepare?.Invoke();
            _counts?.ResetCounts();
            int waited = _waits == null ? 0 : _waits.Microseconds;

            // count-instructions.sh counts what lies between these two calls.
            _ = Debugger.IsAttached;
            scene();
            _ = Debugger.IsAttached;
            Console.WriteLine("MEASURE " + _prefix + name + " | " + (ticks / TimedRuns / 10) + " us"
                + (_counts == null ? string.Empty : ", " + _counts.Bytes + " bytes, " + _counts.Transfers + " transfers")
                + (_waits == null ? string.Empty : ", " + (_waits.Microseconds - waited) + " us of waits"));
        }
    }
}
