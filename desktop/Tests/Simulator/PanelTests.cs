using System;
using System.Collections.Generic;
using System.Linq;
using CsCheck;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

[TestClass]
public class PanelTests
{
    public static IEnumerable<string> Names => SimulatedPanel.Names;

    [TestMethod]
    public void NamesAreCheckedAndAChipMeansItsUsualPanel()
    {
        Assert.AreEqual("ssd1351-128x128", SimulatedPanel.Create("SSD1351").Name);
        Expect.Throws(typeof(ArgumentException), "ssd1351-128x96", () => SimulatedPanel.Create("ssd135"));
        Expect.Throws(typeof(ArgumentException), "outside the glass", () => SimulatedPanel.Create("ssd1331").GetPixel(96, 0));
        Expect.Throws(typeof(ArgumentException), "contrastA=128", () => SimulatedPanel.Create("ssd1331").GetSetting("contrast"));
    }

    [TestMethod]
    public void GlassCanHaveRedAndBlueExchanged() =>
        SimulatedPanel.CreateWithRedAndBlueExchanged("ssd1331").Play("C a0 72 ad 8e af|D f8 00 07 e0 00 1f").Shows("BGR");

    [TestMethod]
    public void RamIsNoiseAfterPowerOnAndSurvivesAReset()
    {
        const string Light = "C a0 72 ad 8e af";
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331").Play(Light);
        int noise = panel.GetPixel(0, 0);
        Assert.DoesNotContain(".", panel.ToAscii(0, 0, 96, 64));
        panel.Play("D f8 00|R").Shows(".");
        panel.Play(Light).Shows("R+");
        _ = new SimulatedBus(panel, hasSupplyPins: true);
        Drive(panel, "L1 R0 W R1 W P1");
        Assert.AreEqual(noise, panel.Play(Light).GetPixel(0, 0));
        Drive(panel, "P0");
        Assert.AreEqual(0, panel.GetPixel(0, 0));
    }

    [TestMethod]
    [DataRow("ssd1331", "L1 R0 W R1 W ad 8e P1 af ae P0 L0", null)]
    [DataRow("ssd1331", "ae", "logic supply was off")]
    [DataRow("ssd1331", "L1 R0 ae", "during reset")]
    [DataRow("ssd1331", "L1 R0 R1", "too short")]
    [DataRow("ssd1331", "L1 R0 W R1 ae", "3 us too soon")]
    [DataRow("ssd1331", "P1", "before the logic supply")]
    [DataRow("ssd1331", "L1 P1", "before the reset pulse")]
    [DataRow("ssd1331", "L1 R0 W R1 W ad 8e af", "on before the panel supply")]
    [DataRow("ssd1331", "L1 R0 W R1 W ad 8e P1 af P0", "off before the display")]
    [DataRow("ssd1331", "L1 R0 W R1 P1 L0", "off before the panel supply")]
    [DataRow("ssd1351", "L1 R0 W R1", "before the logic supply was stable")]
    [DataRow("ssd1351", "L1 W R0 W R1 W ae", "297000 us too soon")]
    public void ChecksThePowerSequence(string name, string steps, string violation)
    {
        SimulatedPanel panel = SimulatedPanel.Create(name);
        _ = new SimulatedBus(panel, hasSupplyPins: true);
        Drive(panel, steps);
        if (violation is null)
        {
            panel.IsClean();
        }
        else
        {
            panel.HasOnly(violation);
        }
    }

    [TestMethod]
    public void KeepsSixteenViolationsAndCountsAll()
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331").Play("C" + string.Concat(Enumerable.Repeat(" 00", 40)));
        Assert.HasCount(16, panel.Violations);
        Assert.AreEqual(40, panel.ViolationCount);
    }

    [TestMethod]
    public void AReplayListsEachNoteOnceAndApartFromTheViolations()
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1306");
        var violations = Script.Parse("C 20 00|C b0 00 10|C 99|C b1 00 10|C 22 00 ff").Replay(panel, out var notes);
        Assert.AreEqual("3", string.Join(' ', violations.Select(violation => violation.Line)));
        Assert.AreEqual("2 5", string.Join(' ', notes.Select(note => note.Line)));
        Assert.AreEqual((1, 7), (panel.ViolationCount, panel.NoteCount));
    }

    [TestMethod]
    [DataRow("ssd1306", "C 8d 14", "display is off")]
    [DataRow("ssd1306", "C 8d 14 af|R", "display is off")]
    [DataRow("ssd1306", "C af", "charge pump or converter is off")]
    [DataRow("ssd1327", "C af a6", "all pixels off")]
    [DataRow("ssd1351", "C af a4", "all pixels off")]
    [DataRow("ssd1331", "C ad 8e af 25 00 00 5f 3f", "Nothing is lit")]
    [DataRow("ssd1311", "C 01|W 2000|C 0c", "Nothing is lit")]
    public void SaysWhyTheGlassIsBlank(string name, string script, string reason) =>
        Assert.Contains(reason, SimulatedPanel.Create(name).Play(script).ExplainBlank());

    [TestMethod]
    [DataRow("W", "logic supply is off")]
    [DataRow("L1 R0", "held in reset")]
    [DataRow("L1 R0 W R1 W ad 8e af", "panel supply is off")]
    public void SaysWhichLineKeepsTheGlassBlank(string steps, string reason)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        _ = new SimulatedBus(panel, hasSupplyPins: true);
        Drive(panel, steps);
        Assert.Contains(reason, panel.ExplainBlank());
    }

    [TestMethod]
    public void OneLitPixelIsNotBlank() =>
        Assert.IsNull(SimulatedPanel.Create("ssd1331").Play("C ad 8e af 25 00 00 5f 3f|W 999|C 15 00 5f 75 00 3f|D 00 01").ExplainBlank());

    [TestMethod]
    public void ABusThatTheChipLacksIsAViolationOnceUsed()
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        using var bus = new SimulatedBus(panel, BusKind.I2c);
        panel.IsClean();
        bus.WriteCommand([0xAE], 0, 1);
        panel.HasOnly("no such bus");
        panel.ClearViolations();
        bus.Read(false, new byte[1], 0, 1);
        panel.HasOnly("cannot be read");
    }

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void NoBytesMakeAModelThrowAndAResetRestoresItsSettings(string name)
    {
        // Small arguments pass the range checks, and so reach the code behind them.
        Gen<byte> argument = Gen.OneOf(Gen.Byte[0, 3], Gen.Byte[0, 63], Gen.Byte[0, 131], Gen.Byte);
        Gen.Select(Gen.Byte, argument.Array[0, 10], Gen.Bool, Gen.Int[0, 700_000]).Array[3000].Sample(
            commands =>
            {
                SimulatedPanel panel = SimulatedPanel.Create(name);
                string atReset = panel.DescribeSettings();
                using var bus = new SimulatedBus(panel);
                foreach ((byte opcode, byte[] arguments, bool asData, int wait) in commands)
                {
                    panel.Command(opcode);
                    (asData ? bus.WriteData : (Action<byte[], int, int>)bus.WriteCommand)(arguments, 0, arguments.Length);
                    panel.Wait(wait);
                    panel.GetPixel(wait % panel.Width, wait % panel.Height);
                }

                Expect.Same(atReset, panel.Play("R").DescribeSettings());
            },
            seed: "000000000001",
            iter: 1);
    }

    /// <summary>L, P and R with a level set a line; W waits a millisecond; anything else is a command.</summary>
    private static void Drive(SimulatedPanel panel, string steps)
    {
        foreach (string step in steps.Split(' '))
        {
            switch (step[0])
            {
                case 'L': panel.SetLine(ControlLine.LogicSupply, step[1] == '1'); break;
                case 'P': panel.SetLine(ControlLine.PanelSupply, step[1] == '1'); break;
                case 'R': panel.SetLine(ControlLine.Reset, step[1] == '1'); break;
                case 'W': panel.Wait(1000); break;
                default: panel.Command(Convert.ToByte(step, 16)); break;
            }
        }
    }
}
