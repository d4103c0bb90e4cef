using System;
using System.Diagnostics;
using System.Linq;
using CsCheck;

namespace NfSsd13xx.Tests.Timing;

/// <summary>The calibration against made-up processors and clocks. Times are in ticks of 100 ns.</summary>
[TestClass]
public class SpinDelayTests
{
    private const long Millisecond = 10_000;
    private const long Second = 1000 * Millisecond;

    private static readonly int[] Lengths = [0, 1, 40, 999, 9999];

    // From a slow microcontroller to the interpreter on a PC.
    private static readonly Gen<(int SpinsPerMillisecond, int Phase, int When)> Boards =
        Gen.Select(Gen.OneOf<int>(Gen.Int[50, 500], Gen.Int[500, 100_000]), Gen.Int[0, (int)Second], Gen.Int[0, 12]);

    [TestMethod]
    [DataRow(1L)]
    [DataRow(Millisecond)]
    [DataRow(10 * Millisecond)]
    public void SteadyClockGivesAWaitNeverShortAndNotWasteful(long step) =>
        ForBoards(board => new FakeBoard(board.SpinsPerMillisecond, now => (now + board.Phase) / step * step).Waits(mostTimesOver: 3.5));

    [TestMethod]
    [DataRow(Second)]
    [DataRow(long.MaxValue)]
    public void CoarseOrStoppedClockIsNeverShort(long step) =>
        ForBoards(board => new FakeBoard(board.SpinsPerMillisecond, now => (now + board.Phase) / step * step).Waits(), count: 60);

    [TestMethod]
    [DataRow(1L, 3600 * Second)]
    [DataRow(1L, -3600 * Second)]
    [DataRow(1L, Millisecond)]
    [DataRow(1L, -Millisecond)]
    [DataRow(10 * Millisecond, 3600 * Second)]
    [DataRow(10 * Millisecond, -3600 * Second)]
    public void ClockThatJumpsIsNeverShort(long step, long jump) =>
        ForBoards(board => new FakeBoard(board.SpinsPerMillisecond, now => ((now + board.Phase) / step * step) + (now > board.When * 3 * Millisecond ? jump : 0)).Waits());

    [TestMethod]
    [DataRow(-1L)]
    [DataRow(1_000_000L)]
    public void ClockThatRunsWildIsNeverShort(long speed) => ForBoards(board => new FakeBoard(board.SpinsPerMillisecond, now => now * speed).Waits());

    /// <summary>The scheduler gives each busy thread 20 ms in turn, and the other thread is gone by the time of the wait.</summary>
    [TestMethod]
    [DataRow(1L)]
    [DataRow(10 * Millisecond)]
    public void AnotherThreadTakingTurnsIsNeverShort(long step) => ForBoards(board => new FakeBoard(
        board.SpinsPerMillisecond,
        now => (now + board.Phase + ((now + (board.When * Millisecond)) / (20 * Millisecond) * 20 * Millisecond)) / step * step).Waits());

    [TestMethod]
    public void ProcessorThatWasSlowedDuringCalibrationIsCaughtByAFineClock() => ForBoards(board =>
    {
        long calibratedAt = long.MaxValue;
        long last = 0;
        var slowed = new FakeBoard(board.SpinsPerMillisecond, now => (last = now) + Math.Min(now, calibratedAt));
        calibratedAt = last;

        // A wait of fewer than 512 spins is not checked.
        slowed.Waits(shortest: board.SpinsPerMillisecond < 1000 ? 9999 : 999);
    });

    [TestMethod]
    public void RealWaitsAreNeverShort()
    {
        foreach ((Delay delay, int microseconds) in new (Delay, int)[] { (Delay.RealTime, 300), (Delay.RealTime, 10_500), (new SpinDelay(), 20_500) })
        {
            var watch = Stopwatch.StartNew();
            delay.Wait(microseconds);
            Assert.IsGreaterThanOrEqualTo(microseconds, watch.Elapsed.TotalMicroseconds);
        }
    }

    private static void ForBoards(Action<(int SpinsPerMillisecond, int Phase, int When)> check, int count = 300) => Seeded.Check(Boards, count, check);

    /// <summary>Time passes only by spinning and by reading the clock, which costs as much as 40 spins.</summary>
    private sealed class FakeBoard(int spinsPerMillisecond, Func<long, long> clock) : SpinDelay
    {
        private long _spins;

        public void Waits(double mostTimesOver = double.MaxValue, int shortest = 0)
        {
            foreach (int microseconds in Lengths.Where(wait => wait >= shortest))
            {
                long before = _spins;
                Wait(microseconds);
                double waited = (_spins - before) * 1000.0 / spinsPerMillisecond;
                Assert.IsInRange(microseconds, (microseconds + 20) * mostTimesOver, waited);
            }
        }

        protected override long ReadClock() => clock((_spins += 40) * Millisecond / spinsPerMillisecond);

        protected override void Spin(int count) => _spins += count;
    }
}
