using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Chips;

[TestClass]
public class ScrollTests
{
    private const int FrameMicroseconds = 10000;

    public static IEnumerable<(string, int)> PanelsAndTurns => from panel in Rig.Panels() from turn in Enumerable.Range(0, 4) select (panel, turn * 90);

    [TestMethod]
    [DynamicData(nameof(PanelsAndTurns))]
    public void StartLineRollsTowardsLowerCoordinatesUntilATurn(string panel, int degrees)
    {
        var rig = new Rig(panel, degrees);
        Dot(rig, 9, 12);
        rig.Display.SetStartLine(5);

        // The SH1107 scans columns.
        Assert.AreEqual(rig.Display is Sh1107 ? Point(rig, 4, 12) : Point(rig, 9, 7), rig.Lit());
        rig.Display.Mirrored = true;
        Dot(rig, 9, 12);
        Assert.AreEqual(Point(rig, 9, 12), rig.Lit());
        rig.HasNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(PanelsAndTurns))]
    public void OnlyTheBandMovesAndInTheStatedDirection(string panel, int degrees)
    {
        var rig = new Rig(panel, degrees);
        foreach (int step in rig.Display switch { Sh1106 or Sh1107 or Ssd1322 => [], Ssd1303 => [1, 4], Ssd1305 => [4, -3], AcceleratedDisplay => [3, -2], _ => new[] { 1, -1 } })
        {
            rig.Display.Mirrored = step < 0;
            Dot(rig, 20, 7);
            Dot(rig, 20, 8);
            Start(rig.Display, step, 8, 8, 0);
            Steps(rig, 2);
            CollectionAssert.AreEquivalent(new[] { Point(rig, 20, 7), Point(rig, 20 + (2 * step), 8) }, LitWhileScrolling(rig), rig.Lit());
        }

        rig.HasNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(PanelsAndTurns))]
    public void BothEdgesTakePart(string panel, int degrees)
    {
        var rig = new Rig(panel, degrees);
        foreach (int step in rig.Display switch { Sh1106 or Sh1107 or Ssd1322 => [], Ssd1303 => [1], _ => new[] { 1, -1 } })
        {
            (int edge, int lastRow) = (step > 0 ? 0 : rig.Glass.Width - 1, rig.Glass.Height - 1);
            rig.Canvas.Clear();
            Dot(rig, edge, lastRow);
            Start(rig.Display, step, 0, rig.Glass.Height, 0);
            Steps(rig, 1);
            Assert.AreEqual(Point(rig, edge + step, lastRow), string.Join(' ', LitWhileScrolling(rig)));
        }
    }

    [TestMethod]
    [DataRow("ssd1331", PanelWiring.None)]
    [DataRow("ssd1331", PanelWiring.FixedScanDirection)]
    [DataRow("ssd1306", PanelWiring.None)]
    [DataRow("ssd1306-128x32", PanelWiring.None)]
    [DataRow("ssd1309", PanelWiring.None)]
    [DataRow("ssd1315", PanelWiring.None)]
    [DataRow("ssd1305", PanelWiring.None)]
    [DataRow("ssd1305-128x32", PanelWiring.None)]
    public void RowStepMovesTowardsLowerCoordinates(string name, PanelWiring extra)
    {
        SimulatedPanel glass = SimulatedPanel.Create(name);
        Panel panel = Rig.PresetOf(glass.Name);
        panel.Wiring |= extra;
        var rig = new Rig(glass, new SimulatedBus(glass), null, panel);
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            foreach (int rowStep in new[] { 2, -3 })
            {
                rig.Display.Rotation = rotation;
                Dot(rig, 20, 12);
                Start(rig.Display, 1, 0, glass.Height, 0, rowStep);
                Steps(rig, 2);
                Assert.AreEqual(Point(rig, 22, 12 - (2 * rowStep)), rig.Lit(), rig.Describe());
            }
        }

        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1306")]
    [DataRow("ssd1309")]
    [DataRow("ssd1315")]
    [DataRow("ssd1305")]
    public void FixedRowsStayWhileThoseBetweenWrapRound(string chip)
    {
        var rig = new Rig(chip);
        Array.ForEach([9, 10, 44], row => Dot(rig, 20, row));
        Start(rig.Display, 1, 56, 8, 0, 1, 10, 20);
        Steps(rig, 1);
        CollectionAssert.AreEquivalent(new[] { Point(rig, 20, 9), Point(rig, 20, 43), Point(rig, 20, 44) }, rig.Lit().Split(' '), rig.Lit());
        rig.Refuses<ArgumentException>("fixedTop and fixedBottom", () => Start(rig.Display, 1, 0, 8, 0, 1, 44, 20));
        rig.Refuses<ArgumentException>("fixedTop and fixedBottom", () => Start(rig.Display, 1, 0, 8, 0, 1, 0, -1));
        rig.Refuses<ArgumentException>("rowStep must be from -33 to 33", () => Start(rig.Display, 1, 0, 8, 0, 34, 10, 20));
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1331", new[] { 6, 10, 100, 200 })]
    [DataRow("ssd1351", new[] { 64, 128, 256 })]
    [DataRow("ssd1338", new[] { 64, 128, 256 })]
    [DataRow("ssd1303", new[] { 12, 64, 128, 256 })]
    [DataRow("ssd1306", new[] { 2, 3, 4, 5, 25, 64, 128, 256 })]
    [DataRow("ssd1309", new[] { 1, 2, 3, 4, 5, 64, 128, 256 })]
    [DataRow("ssd1315", new[] { 2, 3, 4, 5, 6, 32, 64, 128 })]
    [DataRow("ssd1305", new[] { 2, 3, 4, 6, 32, 64, 128 })]
    [DataRow("ssd1327", new[] { 2, 3, 4, 5, 6, 32, 64, 256 })]
    public void IntervalsAndBandsHaveTheirRanges(string chip, int[] frames)
    {
        var rig = new Rig(chip);
        Display display = rig.Display;
        for (int interval = 0; interval < frames.Length; interval++)
        {
            Start(display, 1, 0, display.Height, interval);
            Assert.AreEqual(frames[interval], rig.Glass.GetSetting("scrollFrames"));
        }

        rig.Refuses<ArgumentException>("interval", () => Start(display, 1, 0, 8, -1, 1));
        rig.Refuses<ArgumentException>("interval", () => Start(display, 1, 0, 8, frames.Length, 1));
        foreach ((int first, int count) in new[] { (-8, 16), (0, 0), (8, display.Height), (int.MaxValue, int.MaxValue), display is MonoDisplay ? (4, 8) : (1, display.Height) })
        {
            rig.Refuses<ArgumentException>("firstRow and rowCount", () => Start(display, 1, first, count, 0, 1));
        }

        Assert.IsTrue(display.IsScrolling && rig.Glass.IsScrolling);
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1331", "columnStep", -95, 95)]
    [DataRow("ssd1338", "columnStep", -131, 131)]
    [DataRow("ssd1303", "columnStep", 1, 4)]
    [DataRow("ssd1305", "columnStep", -4, 4)]
    [DataRow("ssd1305-128x32", "rowStep", -31, 31)]
    [DataRow("ssd1315", "rowStep", -63, 63)]
    [DataRow("ssd1331", "rowStep", -63, 63)]
    [DataRow("ssd1309", "rowStep", -63, 63)]
    [DataRow("ssd1306-128x32", "rowStep", -31, 31)]
    public void StepsHaveTheirRanges(string panel, string argument, int lowest, int highest)
    {
        var rig = new Rig(panel);
        void With(int step) => Start(rig.Display, argument == "rowStep" ? 1 : step, 0, 8, 0, argument == "rowStep" ? step : 0);
        With(lowest);
        With(highest);
        Array.ForEach([lowest - 1, highest + 1, int.MinValue], step => rig.Refuses<ArgumentException>($"{argument} must be from {lowest} to {highest}", () => With(step)));
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1309")]
    [DataRow("ssd1306-128x32")]
    public void RowStepNeedsEveryRowScanned(string panel)
    {
        var rig = new Rig(panel);
        rig.Display.SetMultiplex(24);
        rig.Refuses<InvalidOperationException>("rowStep", () => Start(rig.Display, 1, 0, 8, 0, 1));
        if (rig.Display.Height == 32)
        {
            rig.Display.SetMultiplex(32);
            rig.Display.SetStartLine(32);
            rig.Refuses<InvalidOperationException>("rowStep", () => Start(rig.Display, 1, 0, 8, 0, 1));
        }

        Start(rig.Display, 1, 0, 8, 0);
        rig.HasNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(Bench.Chips), typeof(Bench))]
    public void StoppingRestoresThePictureOrAsksForIt(string chip)
    {
        Rig rig = new Rig(chip).Painted();
        int[] picture = rig.Glass.Picture();
        bool scrolls = Marquee.TryStart(rig.Display, true);
        rig.Glass.Wait(3_000_000);
        rig.Display.Contrast = 5;
        rig.Display.Flush();
        Assert.AreEqual(scrolls, rig.Glass.IsScrolling);
        rig.Display.StopScroll();
        Assert.IsFalse(rig.Display.IsScrolling || rig.Glass.IsScrolling);
        Assert.AreEqual(rig.Display is ColorDisplay, rig.Display.NeedsRedraw);
        (rig.Display.NeedsRedraw ? rig.Painted() : rig).ShowsPicture(picture);
        Assert.IsFalse(rig.Display.NeedsRedraw);
        rig.HasNoViolation();
    }

    /// <summary>The manual offers this as the way to tell the two chips apart.</summary>
    [TestMethod]
    [DataRow(0, true)]
    [DataRow(1, false)]
    public void Ssd1315UnderTheSsd1306DriverScrollsOnlySideways(int rowStep, bool moves)
    {
        SimulatedPanel glass = SimulatedPanel.Create("ssd1315");
        using var display = new Ssd1306(new SimulatedBus(glass));
        display.StartScroll(false, 0, 64, 0, rowStep);
        Assert.AreEqual(moves, glass.IsScrolling);
    }

    [TestMethod]
    public void Ssd1305WithNoColumnStepScrollsStraightUp()
    {
        var rig = new Rig("ssd1305");
        Dot(rig, 20, 12);
        Start(rig.Display, 0, 0, 64, 0, 1);
        Steps(rig, 3);
        Assert.AreEqual("20,9", rig.Lit());
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1351")]
    [DataRow("ssd1338")]
    public void BandFollowsARolledPicture(string chip)
    {
        var rig = new Rig(chip);
        rig.Canvas.Scroll(0, 0, 128, 128, 0, -50);
        rig.Refuses<InvalidOperationException>("rolled apart", () => Start(rig.Display, 1, 0, 128, 0));
        Dot(rig, 20, 100);
        Start(rig.Display, 1, 100, 1, 0);
        Steps(rig, 1);
        Assert.AreEqual("21,100", rig.Lit());
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(90)]
    [DataRow(180)]
    [DataRow(270)]
    public void Ssd1338CopyWrapsAtItsLastColumn(int degrees)
    {
        var rig = new Rig("ssd1338-130x130", degrees);
        var display = (Ssd1338)rig.Display;
        void Copy(int along, int across, int length, int rows, int toAlong, int toAcross, bool invert = false) => (degrees % 180 == 0
            ? () => display.CopyWrapped(along, across, length, rows, toAlong, toAcross, invert)
            : (Action)(() => display.CopyWrapped(across, along, rows, length, toAcross, toAlong, invert)))();

        rig.Refuses<ArgumentException>("overlap", () => Copy(0, 0, 9, 9, 128, 8));
        rig.Refuses<ArgumentException>("on the panel", () => Copy(0, 0, 9, 9, 130, 20));
        rig.Refuses<ArgumentException>("on the panel", () => Copy(0, 0, 9, 9, 20, 122));
        rig.Refuses<ArgumentException>("on the panel", () => Copy(int.MaxValue, 0, int.MaxValue, 9, 20, 20));
        Dot(rig, 15, 3);
        Copy(10, 3, 6, 1, 129, 5);
        Copy(15, 3, 2, 1, 40, 7, true);
        CollectionAssert.AreEquivalent(new[] { Point(rig, 15, 3), Point(rig, 2, 5), Point(rig, 41, 7) }, rig.Lit().Split(' '), rig.Lit());
        rig.HasNoViolation();
    }

    /// <summary>The lit pixels, but for those in the SSD1303's columns 128 to 131, which its scroll spoils.</summary>
    private static string[] LitWhileScrolling(Rig rig)
    {
        int unspoilt = rig.Display is Ssd1303 ? 128 - ((132 - rig.Glass.Width) / 2) : int.MaxValue;
        return [.. rig.Lit().Split(' ').Where(point => int.Parse(point.Split(',')[IsSideways(rig) ? 1 : 0], CultureInfo.InvariantCulture) < unspoilt)];
    }

    private static void Start(Display display, int step, int firstRow, int rowCount, int interval, int rowStep = 0, int fixedTop = 0, int fixedBottom = 0)
    {
        (display as Ssd1331)?.StartScroll(step, firstRow, rowCount, interval, rowStep);
        (display as Ssd1338)?.StartScroll(step, firstRow, rowCount, interval);
        (display as Ssd1303)?.StartScroll(step, firstRow, rowCount, interval);
        (display as Ssd1351)?.StartScroll(step < 0, firstRow, rowCount, interval);
        (display as Ssd1327)?.StartScroll(step < 0, firstRow, rowCount, interval);
        (display as Ssd1305)?.StartScroll(step, firstRow, rowCount, interval, rowStep, fixedTop, fixedBottom);
        (display as Ssd1306)?.StartScroll(step < 0, firstRow, rowCount, interval, rowStep, fixedTop, fixedBottom);
        (display as Ssd1309)?.StartScroll(step < 0, firstRow, rowCount, interval, rowStep, fixedTop, fixedBottom);
        (display as Ssd1315)?.StartScroll(step < 0, firstRow, rowCount, interval, rowStep, fixedTop, fixedBottom);
    }

    private static void Steps(Rig rig, int steps) => rig.Glass.Wait(steps * rig.Glass.GetSetting("scrollFrames") * FrameMicroseconds);

    /// <summary>Lights a pixel, given along and across the chip's rows.</summary>
    private static void Dot(Rig rig, int along, int across)
    {
        rig.Canvas.DrawPixel(IsSideways(rig) ? across : along, IsSideways(rig) ? along : across, Color.White);
        rig.Canvas.Flush();
    }

    private static string Point(Rig rig, int along, int across) => IsSideways(rig) ? $"{across},{along}" : $"{along},{across}";

    private static bool IsSideways(Rig rig) => (int)rig.Display.Rotation % 180 != 0;
}
