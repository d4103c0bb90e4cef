using System;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Chips;

[TestClass]
public class SettingTests
{
    [TestMethod]
    [DynamicData(nameof(Bench.Chips), typeof(Bench))]
    public void EachTakesItsWholeRangeAndNoMore(string chip)
    {
        var rig = new Rig(chip);
        foreach (Knob knob in Knob.Of(rig.Display))
        {
            foreach (int value in new[] { knob.Lowest, (knob.Lowest + knob.Highest) / 2, knob.Highest })
            {
                knob.Turn(value);
                Has(rig, knob.Gives(value));
            }

            foreach (int value in knob.Cause == null ? [] : new[] { knob.Lowest - 1, knob.Highest + 1, int.MinValue, int.MaxValue })
            {
                rig.Refuses<ArgumentException>(knob.Cause, () => knob.Turn(value));
            }
        }

        string settings = rig.Glass.DescribeSettings();
        rig.Display.Restart();
        Assert.AreEqual(settings, rig.Glass.DescribeSettings());
        rig.HasNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(Bench.Chips), typeof(Bench))]
    public void ModesAndSleepKeepThePicture(string chip)
    {
        var rig = new Rig(chip);
        Display display = rig.Display;
        rig.Canvas.DrawPixel(0, 0, Color.White);
        display.Inverted = true;
        rig.Shows(0, 0, ".#");
        display.Mode = DisplayMode.AllOn;
        display.Inverted = false;
        rig.Shows(0, 0, "##");
        display.Inverted = true;
        if (display is not MonoDisplay)
        {
            display.Mode = DisplayMode.AllOff;
            rig.Shows(0, 0, "..");
        }

        display.Mode = DisplayMode.Normal;
        rig.Shows(0, 0, ".#");
        display.Contrast = 77;
        display.Sleep();
        rig.Canvas.DrawPixel(2, 0, Color.White);
        rig.Shows(0, 0, "....");
        Assert.AreEqual((true, true, DisplayMode.Normal, 77), (display.IsAsleep, display.Inverted, display.Mode, display.Contrast));
        display.Wake();
        rig.Shows(0, 0, ".#.#");
        Assert.IsFalse(display.IsAsleep);
    }

    [TestMethod]
    [DataRow("ssd1331", 32, 1, 2, 125)]
    [DataRow("ssd1338", 32, 1, 2, 125)]
    [DataRow("ssd1351", 63, 0, 1, 180)]
    [DataRow("ssd1322", 15, 0, 1, 180)]
    [DataRow("ssd1327", 15, 1, 1, 63)]
    public void GammaTable(string chip, int count, int lowest, int step, int highest)
    {
        var rig = new Rig(chip);
        Action<byte[]> set = rig.Display switch
        {
            AcceleratedDisplay display => display.SetGammaTable,
            Ssd1351 display => display.SetGammaTable,
            Ssd1322 display => display.SetGammaTable,
            var display => ((Ssd1327)display).SetGammaTable,
        };
        byte[] widths = [.. Enumerable.Range(0, count - 1).Select(i => (byte)(lowest + (i * step))), (byte)highest];
        byte[] With(int index, int width) => [.. widths[..index], (byte)width, .. widths[(index + 1)..]];

        byte[] callers = [.. widths];
        set(callers);
        Array.Clear(callers);
        Has(rig, "gamma=" + string.Join(' ', widths));
        rig.Refuses<ArgumentException>($"{count} entries", () => set(widths[1..]));
        rig.Refuses<ArgumentException>($"{count} entries", () => set([]));
        rig.Refuses<ArgumentException>("widths[0]", () => set(With(0, lowest - 1)));
        rig.Refuses<ArgumentException>("widths[5]", () => set(With(5, widths[5] - 1)));
        rig.Refuses<ArgumentException>($"widths[{count - 1}]", () => set(With(count - 1, highest + 1)));
        set(null);
        Has(rig, "gamma=default");
    }

    [TestMethod]
    public void Ssd1327KeepsItsBrightestPulseLongerThanItsPhases()
    {
        var rig = new Rig("ssd1327");
        var display = (Ssd1327)rig.Display;
        static byte[] EndingAt(int last) => [.. Enumerable.Range(last - 14, 15).Select(width => (byte)width)];
        display.SetPhases(13, 14);
        rig.Refuses<ArgumentException>("phases", () => display.SetPhases(14, 14));
        rig.Refuses<ArgumentException>("phases", () => display.SetGammaTable(EndingAt(27)));
        display.SetGammaTable(EndingAt(31));
        display.SetPhases(15, 15);
        rig.Refuses<ArgumentException>("phases", () => display.SetGammaTable(null));
        Has(rig, "phases=255");
    }

    /// <summary>The simulated glass ignores drive levels, so no picture would show a panel that starts too dark to read.</summary>
    [TestMethod]
    public void EveryPresetStartsAtTwelvePercentOfFullCurrentOrMore() => Every.PanelOf("s", rig =>
    {
        bool color = rig.Display is ColorDisplay;
        foreach (string contrast in (color ? "contrastA contrastB contrastC" : "contrast").Split(' '))
        {
            int sixteenths = color ? rig.Glass.GetSetting("masterCurrent") + 1 : 16;
            Assert.IsGreaterThanOrEqualTo(30, rig.Glass.GetSetting(contrast) * sixteenths / 16, rig.Describe());
        }
    });

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1305")]
    public void DimModeWaitsForWake(string chip)
    {
        var rig = new Rig(chip);
        Display display = rig.Display;
        display.Sleep();
        (display as Ssd1331)?.DimMode = true;
        (display as Ssd1305)?.DimMode = true;
        Has(rig, "displayOn=0");
        display.Wake();
        Has(rig, "displayOn=1;dimmed=1");
        Assert.IsTrue(display is Ssd1331 { DimMode: true } or Ssd1305 { DimMode: true });
    }

    [TestMethod]
    public void Ssd1315ZoomDoublesTheRowsOfAlternateGlassOnly()
    {
        var rig = new Rig("ssd1315");
        rig.Canvas.DrawLine(0, 0, 1, 1, Color.White);
        ((Ssd1315)rig.Display).SetZoom(true);
        rig.Shows(0, 0, "#.", "#.", ".#", ".#", "..");

        SimulatedPanel glass = SimulatedPanel.Create("ssd1315");
        var sequential = new Rig(glass, new SimulatedBus(glass), null, new Panel(128, 32, PanelWiring.None));
        sequential.Refuses<InvalidOperationException>("AlternateRows", () => ((Ssd1315)sequential.Display).SetZoom(true));
    }

    [TestMethod]
    public void LevelReplacesThePanelMakersWholeArgument()
    {
        SimulatedPanel glass = SimulatedPanel.Create("ssd1306");
        Panel panel = Ssd1306.Panel128x64;
        panel.DriveLevels = [0xDB, 0x40, 0x81, 0x21];
        var rig = new Rig(glass, new SimulatedBus(glass), null, panel);
        Has(rig, "vcomh=64;contrast=33");
        Assert.AreEqual(33, rig.Display.Contrast);
        rig.Display.SetDeselectLevel(2);
        Has(rig, "vcomh=32");
    }

    [TestMethod]
    [DataRow("ssd1331", 0x87, "masterCurrent")]
    [DataRow("ssd1351", 0xC7, "masterCurrent")]
    [DataRow("ssd1338", 0xC7, "masterCurrent")]
    [DataRow("ssd1306", 0x81, "contrast")]
    public void RawCommandIsFramedForTheChip(string chip, int opcode, string setting)
    {
        var rig = new Rig(chip);
        rig.Display.SendCommand([0xFF, (byte)opcode, 3, 0xFF], 1, 2);
        Has(rig, setting + "=3");
    }

    [TestMethod]
    public void RawCommandsLeaveNoWindowOrFillModeTrusted()
    {
        var windowed = new Rig("ssd1351");
        windowed.Canvas.DrawPixel(0, 0, Color.Red);
        windowed.Display.SendCommand([0x15, 9, 9], 0, 3);
        windowed.Canvas.DrawPixel(0, 0, Color.Blue);
        windowed.Shows(0, 0, "B.");

        var drawing = new Rig("ssd1331");
        drawing.Display.SendCommand([0x26, 1], 0, 2);
        drawing.Display.SendCommand([0x25, 0, 0, 95, 63], 0, 5);
        drawing.Canvas.DrawRectangle(0, 0, 30, 30, Color.Red);
        drawing.Shows(0, 0, "RR", "R.");
    }

    private static void Has(Rig rig, string settings)
    {
        string actual = "\n" + rig.Glass.DescribeSettings();
        Array.ForEach(settings.Split(';'), setting => Assert.Contains($"\n{setting}\n", actual));
        rig.HasNoViolation();
    }
}
