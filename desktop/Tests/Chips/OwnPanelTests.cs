using System;
using System.Collections.Generic;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Chips;

/// <summary>Panels that users describe themselves.</summary>
[TestClass]
public class OwnPanelTests
{
    public static IEnumerable<(string, PanelWiring)> Scans =>
    [
        .. Bench.Chips.SelectMany(chip => new[] { (chip, PanelWiring.None), (chip, PanelWiring.ScansAllRows) }).Except([("ssd1322", PanelWiring.ScansAllRows)]),
        .. "ssd1331 ssd1351 ssd1338".Split(' ').Select(chip => (chip, PanelWiring.FixedScanDirection)),
    ];

    /// <summary>A small panel is a part of the chip's usual glass: the same part in every rotation, showing what an off-screen buffer does.</summary>
    [TestMethod]
    [DynamicData(nameof(Scans))]
    public void SmallPanelLiesAtItsOffsets(string chip, PanelWiring scan)
    {
        const int Height = 24;

        // The SSD1322 addresses four columns at a time, and its glass starts at SEG112. The SH1107's row offset counts in pages.
        (int width, int columnOffset, int rowOffset) = chip switch { "ssd1322" => (44, 124, 6), "sh1107" => (42, 10, 16), _ => (42, 10, 6) };
        SimulatedPanel glass = SimulatedPanel.Create(chip);
        Panel usual = Rig.PresetOf(glass.Name);
        var rig = new Rig(glass, new SimulatedBus(glass), null, new Panel(width, Height, (usual.Wiring & ~PanelWiring.ScansAllRows) | scan, columnOffset, rowOffset));
        int left = usual.Wiring.HasFlag(PanelWiring.ReversedColumns) ? glass.Width + usual.ColumnOffset - columnOffset - width : columnOffset - usual.ColumnOffset;
        int top = usual.Wiring.HasFlag(PanelWiring.ReversedRows) ? glass.Height - rowOffset - Height : rowOffset;
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            rig.Display.Rotation = rotation;
            var buffer = new OffscreenBuffer(rig.Display.Width, rig.Display.Height);
            Draw(new Canvas(buffer));
            Draw(rig.Canvas);
            for (int i = 0; i < width * Height; i++)
            {
                (int x, int y) = (i % width, i / width);
                int expected = (int)rotation switch
                {
                    0 => buffer.Target.GetPixel(x, y),
                    90 => buffer.Target.GetPixel(y, width - 1 - x),
                    180 => buffer.Target.GetPixel(width - 1 - x, Height - 1 - y),
                    _ => buffer.Target.GetPixel(Height - 1 - y, x),
                };
                Assert.AreEqual(expected, glass.GetPixel(left + x, top + y), $"({x}, {y}) at {rotation}");
            }
        }

        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow("ssd1306")]
    [DataRow("ssd1303")]
    [DataRow("ssd1315")]
    [DataRow("sh1106")]
    public void ExternalSupplyKeepsTheConverterOff(string chip)
    {
        SimulatedPanel glass = SimulatedPanel.CreateWithExternalSupply(chip);
        Panel panel = Rig.PresetOf(glass.Name);
        panel.Wiring |= PanelWiring.ExternalSupply;
        new Rig(glass, new SimulatedBus(glass), null, panel).Painted().Shows(0, 0, "##", "#.");
        Assert.AreEqual(0, glass.GetSetting("converter"));
    }

    [TestMethod]
    [DataRow("ssd1331", PanelWiring.SwappedRowSides, "comSwap", 1)]
    [DataRow("ssd1306", PanelWiring.SwappedRowSides, "comSwap", 1)]
    [DataRow("ssd1309", PanelWiring.SwappedRowSides, "comSwap", 1)]
    [DataRow("ssd1305", PanelWiring.SwappedRowSides, "comSwap", 1)]
    [DataRow("ssd1315", PanelWiring.SwappedRowSides, "comSwap", 1)]
    [DataRow("sh1107", PanelWiring.ExternalSupply, "converter", 1)]
    [DataRow("ssd1351", PanelWiring.AlternateRows, "comSplit", 0)]
    [DataRow("ssd1327", PanelWiring.AlternateRows, "comSplit", 0)]
    [DataRow("ssd1338", PanelWiring.ExternalSupply, "masterConfiguration", 0x8F)]
    public void WiringReachesTheChip(string chip, PanelWiring changed, string setting, int value)
    {
        SimulatedPanel glass = SimulatedPanel.Create(chip);
        Panel panel = Rig.PresetOf(glass.Name);
        panel.Wiring ^= changed;
        new Rig(glass, new SimulatedBus(glass), null, panel).HasNoViolation();
        Assert.AreEqual(value, glass.GetSetting(setting));
        Assert.AreNotEqual(panel.Wiring, Rig.PresetOf(glass.Name).Wiring);
    }

    /// <summary>The simulated glass has paired pins, so the model objects to this wiring, and shows no picture to compare.</summary>
    [TestMethod]
    public void Ssd1322WithoutPairedPinsScansAllItsRows()
    {
        SimulatedPanel glass = SimulatedPanel.Create("ssd1322");
        using var display = new Ssd1322(new SimulatedBus(glass), new Panel(240, 128, PanelWiring.AlternateRows, 120));
        Assert.AreEqual((0, 1, 128), (glass.GetSetting("dualCom"), glass.GetSetting("comSplit"), glass.GetSetting("multiplex")));
        Assert.IsTrue(glass.Complaints().All(complaint => complaint.Contains("dual COM")));
    }

    [TestMethod]
    public void Ssd1322TakesAPanelAsWideAsItsRam()
    {
        SimulatedPanel glass = SimulatedPanel.Create("ssd1322");
        var rig = new Rig(glass, new SimulatedBus(glass), null, new Panel(480, 64, Ssd1322.Panel256x64.Wiring));
        rig.Canvas.DrawLine(0, 0, 479, 0, Color.White);
        rig.Canvas.DrawText(112 + 250, 1, "FF", Color.White, Color.Black);
        rig.Shows(249, 0, "#######", ".......", ".####..", ".#.....");
    }

    private static void Draw(Canvas canvas)
    {
        canvas.DrawRectangle(0, 0, canvas.Width, canvas.Height, Color.White);
        canvas.DrawText(2, 2, "F7\nq", Color.White, Color.Black);
        canvas.DrawLine(12, 11, 18, 17, Color.White);
        if (canvas.Width > canvas.Height)
        {
            canvas.Scroll(0, 0, canvas.Width, canvas.Height, 0, -1);
        }

        canvas.Flush();
    }
}
