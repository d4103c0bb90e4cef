using System;
using System.Collections.Generic;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;
using NfSsd13xx.Tests.Faults;

namespace NfSsd13xx.Tests.Displays;

/// <summary>The two ways to set a chip up while it stays lit: <see cref="Display.Refresh"/> and <see cref="DisplayOptions.KeepPicture"/>.</summary>
[TestClass]
public class RefreshTests
{
    public static IEnumerable<(string, bool)> Setups =>
        [.. Rig.Panels().Select(panel => (panel, false)), ("ssd1331", true), ("ssd1351-128x96", true), ("ssd1338-130x130", true)];

    [TestMethod]
    [DynamicData(nameof(Setups))]
    public void RefreshNeverChangesAHealthyGlass(string panel, bool frameBuffer)
    {
        SimulatedPanel glass = SimulatedPanel.Create(panel);
        var bus = new WatchedBus(new SimulatedBus(glass));
        Rig rig = new Rig(glass, bus, new DisplayOptions { Rotation = Rotation.Clockwise90, FrameBuffer = frameBuffer }).Painted();
        bool isLocked = rig.Display.TrySetLock(true);
        string settings = glass.DescribeSettings();
        Func<int> blinks = CountBlinks(bus, glass);

        rig.Display.Refresh();

        Assert.AreEqual((0, 0), (blinks(), bus.Resets));
        Assert.AreEqual(settings, glass.DescribeSettings());
        Assert.AreEqual(isLocked, rig.Display.IsLocked());
        Assert.IsFalse(rig.Display.NeedsRedraw);
        rig.HasNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(Setups))]
    public void RefreshUndoesWhatAnotherHandDidToTheChip(string panel, bool frameBuffer)
    {
        SimulatedPanel glass = SimulatedPanel.Create(panel);
        Rig rig = new Rig(glass, new DisplayOptions { Contrast = 77, FrameBuffer = frameBuffer }, true).Painted();
        int[] picture = glass.Picture();
        string settings = glass.DescribeSettings();

        // A second driver stands in for noise.
        var noise = new Rig(glass, new DisplayOptions { KeepPicture = true, Inverted = true, Contrast = 3 }, true);
        noise.Display.SetStartLine(5);
        noise.Display.Sleep();
        if (rig.Canvas.CanRead)
        {
            noise.Canvas.FillRectangle(2, 2, 30, 12, Color.White);
            noise.Canvas.Flush();
        }

        rig.Display.Refresh();

        rig.ShowsPicture(picture);
        Assert.AreEqual(settings, glass.DescribeSettings());
        rig.HasNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(Bench.Chips), typeof(Bench))]
    public void RefreshLeavesASleepingPanelDarkAndEndsAScroll(string chip)
    {
        Rig rig = new Rig(chip).Painted();
        int[] picture = rig.Glass.Picture();
        rig.Display.Sleep();
        rig.Display.Refresh();
        Assert.AreEqual("", rig.Lit());

        rig.Display.Wake();
        bool scrolled = Marquee.TryStart(rig.Display, false);
        rig.Glass.Wait(3_000_000);
        rig.Display.Refresh();

        Assert.IsFalse(rig.Glass.IsScrolling || rig.Display.IsScrolling);
        Assert.AreEqual(scrolled && !rig.Canvas.CanRead, rig.Display.NeedsRedraw);
        if (!rig.Display.NeedsRedraw)
        {
            rig.ShowsPicture(picture);
        }

        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1306")]
    [DataRow("ssd1327")]
    [DataRow("ssd1351")]
    public void InterruptedRefreshIsFinishedByTheNextFlush(string chip) => Fault.EachInTurn([Fault.PartWay], fault =>
    {
        var board = new SimulatedBoard();
        SimulatedPanel glass = SimulatedPanel.Create(chip);
        Rig rig = new Rig(glass, board.Connect(glass), new DisplayOptions { FrameBuffer = true }).Painted();
        int[] picture = glass.Picture();
        bool struck = fault.Strikes(board, rig.Display.Refresh);
        rig.Canvas.Flush();
        rig.ShowsPicture(picture, fault.ToString());
        return struck;
    });

    [TestMethod]
    [DynamicData(nameof(Setups))]
    public void KeepPictureTakesOverWithoutABlink(string panel, bool frameBuffer)
    {
        SimulatedPanel glass = SimulatedPanel.Create(panel);
        new Rig(glass, new DisplayOptions { Rotation = Rotation.Clockwise180 }, true).Painted();
        glass.Wait(1_000_000);
        var bus = new WatchedBus(new SimulatedBus(glass));
        Func<int> blinks = CountBlinks(bus, glass);

        var woken = new Rig(glass, bus, new DisplayOptions { Rotation = Rotation.Clockwise180, KeepPicture = true, FrameBuffer = frameBuffer });
        woken.Canvas.Flush();
        Assert.IsFalse(woken.Display.NeedsRedraw);
        if (woken.Canvas.CanRead)
        {
            woken.Painted();
        }

        Assert.AreEqual((0, 0), (blinks(), bus.Resets));
        woken.HasNoViolation();
    }

    [TestMethod]
    public void KeepPictureIsRefusedWhereTheBusHasCutTheSupply()
    {
        var board = new SimulatedBoard();
        DisplayBus bus = board.Connect(SimulatedPanel.Create("ssd1331"), hasSupplyPins: true);
        board.ResetCounts();

        Assert.Contains("supply pins", Assert.ThrowsExactly<ArgumentException>(() => new Ssd1331(bus, null, new DisplayOptions { KeepPicture = true })).Message);
        Assert.AreEqual(0, board.Transfers);
        Assert.IsEmpty(board.OpenPins);
    }

    [TestMethod]
    public void KeepPictureStartsAfreshOnAnotherBusThatSwitchesTheSupply()
    {
        SimulatedPanel glass = SimulatedPanel.Create("ssd1331");
        var rig = new Rig(glass, new SimulatedBus(glass, hasSupplyPins: true), new DisplayOptions { KeepPicture = true });

        Assert.IsTrue(rig.Display.NeedsRedraw);
        Assert.AreEqual("", rig.Lit());
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1351")]
    public void KeptPictureIsNotTakenForBlack(string chip)
    {
        var first = new Rig(chip);
        first.Canvas.Clear(Color.White);
        first.Glass.Wait(1_000_000);

        var woken = new Rig(first.Glass, new DisplayOptions { KeepPicture = true }, true);
        woken.Canvas.DrawBitmap(1, 0, new MonoBitmap(2, 2, [0x01, 0x02]), Color.Black);

        woken.Shows(0, 0, "#.##", "##.#", "####");
    }

    /// <summary>From now on, counts resets afresh, and the transfers after which the glass differs from what it shows now.</summary>
    private static Func<int> CountBlinks(WatchedBus bus, SimulatedPanel glass)
    {
        int[] steady = glass.Picture();
        int blinks = 0;
        bus.Resets = 0;
        bus.Transferred = () => blinks += steady.AsSpan().SequenceEqual(glass.Picture()) ? 0 : 1;
        return () => blinks;
    }
}
