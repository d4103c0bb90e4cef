using System;
using System.Collections.Generic;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;
using NfSsd13xx.Tests.Faults;

namespace NfSsd13xx.Tests.Displays;

/// <summary>What <see cref="DisplayOptions.FrameBuffer"/> adds to a colour display. The random drawing tests check its pictures.</summary>
[TestClass]
public class FrameBufferTests
{
    public static IEnumerable<string> ColorPanels => Rig.Panels().Where(panel => panel[..7] is "ssd1331" or "ssd1351" or "ssd1338");

    [TestMethod]
    [DynamicData(nameof(ColorPanels))]
    public void NothingShowsBeforeFlushAndOnlyTheChangeIsSent(string panel)
    {
        Rig rig = Buffered(panel);
        rig.Bus.ResetCounts();
        rig.Canvas.FillRectangle(2, 1, 3, 2, Color.White);
        rig.Canvas.Copy(2, 1, 3, 2, 4, 2);
        Assert.AreEqual(0, rig.Bus.Transfers);

        rig.Shows(1, 0, ".......", ".###...", ".#####.", "...###.", ".......");

        // 5x3 pixels and their window.
        Assert.IsInRange(30, 42, rig.Bus.Bytes);
        rig.Bus.ResetCounts();
        rig.Canvas.Flush();
        Assert.AreEqual(0, rig.Bus.Transfers);
    }

    [TestMethod]
    [DynamicData(nameof(ColorPanels))]
    public void PictureSurvivesARestartAndAScroll(string panel)
    {
        Rig rig = Buffered(panel).Painted();
        int[] picture = rig.Glass.Picture();

        rig.Display.Restart();
        rig.ShowsPicture(picture, "after a restart");

        Assert.IsTrue(Marquee.TryStart(rig.Display, false));
        rig.Glass.Wait(5_000_000);
        rig.Canvas.Flush();
        Assert.IsTrue(rig.Glass.IsScrolling);
        rig.Display.StopScroll();
        rig.ShowsPicture(picture, "after a scroll");
        Assert.IsFalse(rig.Display.NeedsRedraw);
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1351")]
    [DataRow("ssd1338")]
    public void WhatAFailedFlushLeftIsSentByTheNext(string chip)
    {
        static void Draw(Canvas canvas)
        {
            canvas.FillCircle(30, 20, 19, Color.Red);
            canvas.DrawText(40, 53, "end", Color.White);
            canvas.Flush();
        }

        Rig unfaulted = Buffered(chip);
        Draw(unfaulted.Canvas);
        int faults = 0;
        Fault.EachInTurn([Fault.Unsent, Fault.Whole], fault =>
        {
            var board = new SimulatedBoard();
            SimulatedPanel glass = SimulatedPanel.Create(chip);
            var rig = new Rig(glass, board.Connect(glass), new DisplayOptions { FrameBuffer = true });
            bool struck = fault.Strikes(board, () => Draw(rig.Canvas));
            Assert.IsFalse(rig.Display.NeedsRedraw);
            rig.Canvas.Flush();
            rig.ShowsPicture(unfaulted.Glass.Picture(), fault.ToString());
            faults += struck ? 1 : 0;
            return struck;
        });
        Assert.IsGreaterThan(4, faults);
    }

    [TestMethod]
    [DynamicData(nameof(ColorPanels))]
    public void FlushOfAnyChangesTakesAtMostFortyTransfers(string panel)
    {
        var random = new Random(7);
        Rig rig = Buffered(panel);
        for (int run = 0; run < 60; run++)
        {
            for (int y = 0; y < rig.Canvas.Height; y += run < 2 ? 16 : random.Next(1, 40))
            {
                rig.Canvas.FillRectangle(random.Next(30), y, random.Next(1, 90), random.Next(1, 9), (Color)random.Next(0x1000000));
            }

            rig.Bus.ResetCounts();
            rig.Canvas.Flush();
            Assert.IsInRange(1, 40, rig.Bus.Transfers, $"run {run}");
        }
    }

    [TestMethod]
    [DataRow(0, false)]
    [DataRow(90, false)]
    [DataRow(180, true)]
    [DataRow(270, true)]
    public void WrappedCopyShowsAsTheChipsOwn(int degrees, bool invert)
    {
        int[] Run(bool frameBuffer)
        {
            var options = new DisplayOptions { Rotation = (Rotation)degrees, FrameBuffer = frameBuffer };
            Rig rig = new Rig(SimulatedPanel.Create("ssd1338"), options, true).Painted();
            (int toX, int toY) = degrees % 180 == 0 ? (120, 40) : (40, 120);
            ((Ssd1338)rig.Display).CopyWrapped(0, 0, 20, 18, toX, toY, invert);
            rig.Canvas.Flush();
            rig.HasNoViolation();
            return rig.Glass.Picture();
        }

        CollectionAssert.AreEqual(Run(false), Run(true));
    }

    /// <summary>No array on .NET can be this long, whatever the machine's memory.</summary>
    [TestMethod]
    public void FrameThatCannotBeMadeGivesItsSize() =>
        Assert.Contains("2147483647 bytes", Assert.ThrowsExactly<OutOfMemoryException>(() => new ColorFrame(int.MaxValue, 1, ColorDepth.Rgb332, null, 0)).Message);

    private static Rig Buffered(string panel) => new(SimulatedPanel.Create(panel), new DisplayOptions { FrameBuffer = true }, true);
}
