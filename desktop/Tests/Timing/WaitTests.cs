using System;
using NfSsd13xx.Tests.Chips;

namespace NfSsd13xx.Tests.Timing;

/// <summary>The waits after on-chip commands. A byte that comes too early is a violation in the simulator.</summary>
[TestClass]
public class WaitTests
{
    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1338")]
    public void WaitIsPaidOnceBeforeTheNextTransferAndScales(string chip)
    {
        var rig = new Rig(chip);
        var display = (AcceleratedDisplay)rig.Display;
        long WaitAfterFill(int percent, int side)
        {
            display.WaitPercent = percent;
            rig.Canvas.FillRectangle(0, 0, 30, 30, Color.Red);
            display.Wake();
            rig.Bus.ResetCounts();
            rig.Canvas.FillRectangle(0, 0, side, side, Color.Red);
            rig.Canvas.Flush();
            Assert.AreEqual(0, rig.Bus.WaitedMicroseconds);
            display.Wake();
            long waited = rig.Bus.WaitedMicroseconds;
            display.Wake();
            Assert.AreEqual(waited, rig.Bus.WaitedMicroseconds);
            return waited;
        }

        long usual = WaitAfterFill(100, 64);
        Assert.IsInRange(1, usual / 2, WaitAfterFill(100, 20));
        Assert.AreEqual(usual * 100, WaitAfterFill(10000, 64), 100.0);
        rig.HasNoViolation();
        rig.Refuses<ArgumentException>("WaitPercent", () => display.WaitPercent = -1);
        rig.Refuses<ArgumentException>("WaitPercent", () => display.WaitPercent = 10001);
        Assert.AreEqual(10000, display.WaitPercent);
        Assert.AreEqual(0, WaitAfterFill(0, 64));
        Assert.Contains("busy", rig.Glass.Violations[0]);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(90)]
    public void Ssd1331WaitsForEveryRowOfANarrowArea(int degrees)
    {
        var rig = new Rig("ssd1331", degrees);
        Canvas canvas = rig.Canvas;
        foreach ((int width, int height) in new[] { (1, 64), (2, 64), (64, 1), (64, 2) })
        {
            canvas.FillRectangle(0, 0, width, height, Color.Red);
            canvas.DrawLine(0, height - 1, width - 1, 0, Color.Blue);
            canvas.Copy(0, 0, width, height, width == 64 ? 0 : 8, width == 64 ? 8 : 0);
            canvas.Dim(0, 0, width, height);
            canvas.FillRectangle(0, 0, width, height, Color.Black);
        }

        rig.Display.Dispose();
        rig.HasNoViolation();
    }

    /// <summary>That driver's slowest module gets 10 to 400 us, in proportion to the area between the line's ends.</summary>
    [TestMethod]
    [DataRow(95, 63)]
    [DataRow(95, 20)]
    [DataRow(40, 40)]
    public void Ssd1331WaitsAfterALineAtLeastAsLongAsSumotoysDriver(int across, int down)
    {
        var rig = new Rig("ssd1331");
        rig.Canvas.DrawLine(0, 0, across, down, Color.Red);
        rig.Bus.ResetCounts();
        rig.Display.Wake();
        Assert.IsGreaterThanOrEqualTo(10 + (390 * across * down / (96 * 64)), rig.Bus.WaitedMicroseconds);
    }

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1338-130x130")]
    public void WaitsAreLongEnoughAtEveryClock(string panel)
    {
        var rig = new Rig(panel);
        Canvas canvas = rig.Canvas;
        (int width, int height) = (canvas.Width, canvas.Height);
        for (int clock = 0; clock < 256; clock++)
        {
            rig.Display.SetClock(clock & 15, clock >> 4);
            canvas.Clear(Color.Red);
            canvas.DrawLine(0, 0, width - 1, height - 1, Color.Blue);
            canvas.DrawRectangle(0, 0, width, height, Color.Blue);
            canvas.FillRectangle(0, 0, width, 1, Color.Blue);
            canvas.FillCircle(31, 31, 30, Color.Lime);
            canvas.Copy(0, 0, width / 2, height, width / 2, 0);
            if (clock % 51 == 0 || clock == 0xF0)
            {
                canvas.Dim(0, 0, width, height);
                rig.Display.Restart();
            }

            canvas.Clear();
        }

        rig.Display.Dispose();
        rig.HasNoViolation();
    }
}
