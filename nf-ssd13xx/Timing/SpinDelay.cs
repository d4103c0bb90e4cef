using System;
using System.Threading;

namespace NfSsd13xx
{
    /// <summary>
    /// Sleeps through long waits and counts through short ones. A sleep costs a whole 10 ms scheduler tick,
    /// and the only clock is the wall clock, which may jump or step coarsely; so it may lengthen a count but never cuts one short.
    /// </summary>
    internal class SpinDelay : Delay
    {
        private const int SchedulerTickMicroseconds = 10000;

        // Above the slowest on-chip command at its default clock.
        private const int ShortestSleepMicroseconds = 20000;

        // Below this, reading the clock twice would add too much to the wait.
        private const int FewestCheckedSpins = 2 * SpinsPerBatch;
        private const int MostExtraQuarters = 8;
        private const long TicksPerMillisecond = 10000;
        private const int SpinsPerBatch = 256;
        private const int MostBatches = 8192;

        // For a clock that stands still or runs wild: the fastest processor that a window could fail to time.
        private const int FastestRate = MostBatches * SpinsPerBatch / 2;

        private readonly int _spinsPerMillisecond;

        public SpinDelay()
        {
            // Another thread or a jump of the clock makes a window look slow, so the fastest one is the safe one.
            // The first only finds an edge of the clock.
            MeasureWindow();
            for (int window = 0; window < 4; window++)
            {
                int rate = MeasureWindow();
                if (rate > _spinsPerMillisecond)
                {
                    _spinsPerMillisecond = rate;
                }
            }

            // Covers the time that the windows spent reading the clock.
            _spinsPerMillisecond = _spinsPerMillisecond == 0 ? FastestRate : _spinsPerMillisecond + (_spinsPerMillisecond >> 2) + 1;
        }

        public override void Wait(int microseconds)
        {
            if (microseconds >= ShortestSleepMicroseconds)
            {
                // A sleep may end up to one tick early.
                Thread.Sleep((microseconds / 1000) + 1 + (SchedulerTickMicroseconds / 1000));
                return;
            }

            int spins = (int)((long)microseconds * _spinsPerMillisecond / 1000) + 1;
            if (spins < FewestCheckedSpins)
            {
                Spin(spins);
                return;
            }

            // The processor may have been slowed while it was calibrated. A clock that says so adds a bounded extra;
            // one that has not moved, or has jumped, cannot shorten the wait.
            long start = ReadClock();
            Spin(spins);
            for (int extra = 0; extra < MostExtraQuarters; extra++)
            {
                long elapsed = ReadClock() - start;
                if (elapsed <= 0 || elapsed > microseconds * TicksPerMillisecond / 1000)
                {
                    return;
                }

                Spin(spins >> 2);
            }
        }

        protected virtual long ReadClock() => DateTime.UtcNow.Ticks;

        protected virtual void Spin(int count)
        {
            while (count > 0)
            {
                count--;
            }
        }

        /// <summary>Counts spins from one step of the clock to the first step at least 2 ms later.</summary>
        private int MeasureWindow()
        {
            long start = ReadClock();
            for (int batches = 1; batches < MostBatches; batches++)
            {
                Spin(SpinsPerBatch);
                long elapsed = ReadClock() - start;
                if (elapsed < 0)
                {
                    return 0;
                }

                if (elapsed >= 2 * TicksPerMillisecond)
                {
                    // The step that the window starts from may have come up to a batch before it was read.
                    return (int)((batches + 1) * SpinsPerBatch * TicksPerMillisecond / elapsed);
                }
            }

            return FastestRate;
        }
    }
}
