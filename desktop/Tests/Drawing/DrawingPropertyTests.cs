using System;
using System.Collections.Generic;
using System.Linq;
using CsCheck;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>
/// Random calls, through the real drivers and bus classes, give the glass that the plain reference gives.
/// The runs are seeded; set NF_SSD13XX_RUNS to make more of them.
/// </summary>
[TestClass]
public class DrawingPropertyTests
{
    public static IEnumerable<(string, BusKind, ColorDepth)> Setups =>
    [
        .. Rig.Panels().Select(panel => (panel, BusKind.Spi, ColorDepth.Rgb565)),
        .. "ssd1306 ssd1309 ssd1315 sh1106 sh1107 ssd1327".Split(' ').SelectMany(chip => new[] { BusKind.I2c, BusKind.ThreeWireSpi }.Select(bus => (chip, bus, ColorDepth.Rgb565))),
        ("ssd1305", BusKind.I2c, ColorDepth.Rgb565),
        ("ssd1322", BusKind.ThreeWireSpi, ColorDepth.Rgb565),
        ("ssd1331", BusKind.Spi, ColorDepth.Rgb332),
        ("ssd1338", BusKind.Spi, ColorDepth.Rgb332),
        ("ssd1338", BusKind.Spi, ColorDepth.Rgb666),
        ("ssd1351", BusKind.ThreeWireSpi, ColorDepth.Rgb565),
        ("ssd1351", BusKind.ThreeWireSpi, ColorDepth.Rgb666),
        ("ssd1351-96x96", BusKind.Spi, ColorDepth.Rgb666),
    ];

    [TestMethod]
    [DynamicData(nameof(Setups))]
    public void GlassEqualsTheReference(string panel, BusKind bus, ColorDepth depth) => CheckGlass($"{panel} {bus} {depth}", panel, bus, depth, false, PanelWiring.None);

    [TestMethod]
    [DataRow("ssd1331", BusKind.Spi, ColorDepth.Rgb332)]
    [DataRow("ssd1331", BusKind.Spi, ColorDepth.Rgb565)]
    [DataRow("ssd1351", BusKind.Spi, ColorDepth.Rgb565)]
    [DataRow("ssd1351", BusKind.Spi, ColorDepth.Rgb666)]
    [DataRow("ssd1351-96x96", BusKind.ThreeWireSpi, ColorDepth.Rgb565)]
    [DataRow("ssd1338-130x130", BusKind.Spi, ColorDepth.Rgb565)]
    [DataRow("ssd1338-96x96", BusKind.Spi, ColorDepth.Rgb666)]
    public void BufferedGlassEqualsTheReference(string panel, BusKind bus, ColorDepth depth) => CheckGlass($"{panel} {bus} {depth} buffered", panel, bus, depth, true, PanelWiring.None);

    [TestMethod]
    [DataRow("ssd1331", false)]
    [DataRow("ssd1331", true)]
    [DataRow("ssd1351-128x96", false)]
    [DataRow("ssd1351-128x96", true)]
    [DataRow("ssd1338-96x96", false)]
    [DataRow("ssd1338-96x96", true)]
    public void GlassThatScansOneWayEqualsTheReference(string panel, bool frameBuffer) =>
        CheckGlass($"{panel} {frameBuffer} fixed", panel, BusKind.Spi, ColorDepth.Rgb565, frameBuffer, PanelWiring.FixedScanDirection);

    [TestMethod]
    [DataRow(1, 1)]
    [DataRow(75, 50)]
    [DataRow(200, 33)]
    public void OffscreenBufferEqualsTheReference(int width, int height) =>
        ForRandomSteps($"{width}x{height}", (steps, _) =>
        {
            var buffer = new OffscreenBuffer(width, height);
            var twin = new TwinCanvas(buffer, new Canvas(buffer), Palette.Rgb565, buffer.Target.GetPixel);
            foreach (Step step in steps.Where(step => step.Kind < Step.Call.Turn))
            {
                twin.Draw(step);
                twin.AssertSame();
            }
        });

    [TestMethod]
    [DataRow(48, 40, true)]
    [DataRow(48, 40, false)]
    [DataRow(90, 70, true)]
    [DataRow(90, 70, false)]
    [DataRow(1024, 12, true)]
    [DataRow(300, 20, false)]
    public void TheCanvasKeepsToItsContract(int width, int height, bool isFrame) =>
        ForRandomSteps($"strict {width}x{height} {isFrame}", (steps, _) =>
        {
            var target = new StrictTarget(width, height, isFrame);
            var surface = new StrictSurface(target);
            var twin = new TwinCanvas(surface, new Canvas(surface), new Palette(color => color, null), target.GetPixel);
            foreach (Step step in steps.Where(step => step.Kind < Step.Call.Turn))
            {
                twin.Draw(step);

                // Lines that meet may share pixels, and a frame's background may lie under its glyphs: neither can be seen.
                target.EndCall(isFrame ? step.Color == Color.Invert : step.Kind is not (Step.Call.Polyline or Step.Call.Triangle));
                twin.AssertSame();
            }
        });

    /// <summary>A monochrome frame has a way of its own for a whole circle, but inverts one by its runs, as every other surface draws it.</summary>
    [TestMethod]
    public void EveryMonochromeCircleIsUndoneByInvertingIt()
    {
        var rig = new Rig("sh1107-128x128");
        for (int radius = 0; radius < 64; radius++)
        {
            foreach ((Color ground, Color ink) in new[] { (Color.Black, Color.White), (Color.White, Color.Black) })
            {
                rig.Canvas.Clear(ground);
                rig.Canvas.DrawCircle(63, 64, radius, ink);
                rig.Canvas.Flush();
                Assert.AreEqual((int)ink, rig.PixelAt(63 + radius, 64));
                rig.Canvas.DrawCircle(63, 64, radius, Color.Invert);
                rig.Canvas.Flush();
                Assert.IsFalse(rig.Glass.Picture().AsSpan().ContainsAnyExcept((int)ground), $"radius {radius}");
            }
        }
    }

    private static void CheckGlass(string setup, string panel, BusKind bus, ColorDepth depth, bool frameBuffer, PanelWiring scan) =>
        ForRandomSteps(setup, (steps, run) =>
        {
            SimulatedPanel glass = SimulatedPanel.Create(panel);
            Panel usual = Rig.PresetOf(glass.Name);
            var rig = new Rig(
                glass,
                new SimulatedBoard().Connect(glass, bus),
                new DisplayOptions { Rotation = (Rotation)(run % 4 * 90), ColorDepth = depth, FrameBuffer = frameBuffer },
                scan == PanelWiring.None ? usual : new Panel(usual.Width, usual.Height, usual.Wiring | scan, usual.ColumnOffset, usual.RowOffset));
            Palette palette = Palette.Of(rig.Display, depth);
            var twin = new TwinCanvas(rig.Display, rig.Canvas, frameBuffer ? palette.InFrame() : palette, rig.PixelAt);
            foreach (Step step in steps)
            {
                Take(step, rig, twin);
                rig.HasNoViolation();
            }

            twin.AssertSame();
            rig.Display.Dispose();
            glass.Finish();
            rig.HasNoViolation();
        });

    private static void ForRandomSteps(string setup, Action<Step[], int> check)
    {
        for (int run = 0; run < Seeded.Runs; run++)
        {
            var seed = new PCG(1, setup.Aggregate((ulong)run, (hash, character) => (hash * 31) + character));
            Step.Any.Array[30, 40].Sample(steps => check(steps, run), seed: seed.ToString(), iter: 1, threads: 1, print: steps => string.Concat(steps.AsEnumerable()));
        }
    }

    private static void Take(Step step, Rig rig, TwinCanvas twin)
    {
        Display display = rig.Display;
        switch (step.Kind)
        {
            case Step.Call.Turn:
                twin.AssertSame();
                display.Rotation = step.Pick(0, Enum.GetValues<Rotation>());
                display.Mirrored = step.Pick(1, false, false, true);
                twin.StartAgain();
                break;
            case Step.Call.Sleep:
                (display is Ssd1351 deep && step.Flag ? deep.DeepSleep : (Action)display.Sleep)();
                rig.Canvas.FillRectangle(step.N[0], step.N[1], 9, 9, Color.White);
                twin.Reference.Paint(Geometry.Box(step.N[0], step.N[1], 9, 9), Color.White);
                rig.Canvas.Flush();
                Assert.AreEqual("", rig.Glass.ToAscii(0, 0, rig.Glass.Width, rig.Glass.Height).Trim('.', '\n'));
                display.Wake();
                break;
            case Step.Call.ContinuousScroll:
                ScrollThenDraw(step, rig, twin);
                break;
            case Step.Call.Flush:
                twin.AssertSame();
                break;
            default:
                twin.Draw(step);
                break;
        }
    }

    private static void ScrollThenDraw(Step step, Rig rig, TwinCanvas twin)
    {
        twin.AssertSame();
        rig.Canvas.ResetClip();
        twin.Reference.Clip = (_, _) => true;
        if (!rig.Canvas.CanRead)
        {
            twin.Draw(step with { Kind = Step.Call.Clear, Color = Color.Maroon });
        }

        if (!Marquee.TryStart(rig.Display, step.Flag))
        {
            return;
        }

        rig.Glass.Wait(5_000_000);
        twin.Draw(step with { Kind = Step.Call.Pixel, N = new int[8], Color = Color.White });
        rig.Canvas.Flush();
        Assert.IsFalse(rig.Glass.IsScrolling);
        Assert.AreEqual(!rig.Canvas.CanRead, rig.Display.NeedsRedraw);
        if (rig.Display.NeedsRedraw)
        {
            twin.Draw(step with { Kind = Step.Call.Clear, Color = Color.Black });
        }
    }

    private sealed class StrictSurface : Surface
    {
        public StrictSurface(DrawTarget target) => Target = target;
    }
}
