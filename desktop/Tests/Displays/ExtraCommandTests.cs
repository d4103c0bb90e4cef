using System;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Displays;

[TestClass]
public class ExtraCommandTests
{
    [TestMethod]
    public void AreSentAtStartAndRestoredByRestartAndRefresh()
    {
        Panel panel = Ssd1306.Panel128x64;
        panel.ExtraCommands = [[0xA3, 8, 40]];
        SimulatedPanel glass = SimulatedPanel.Create("ssd1306");
        var rig = new Rig(glass, new SimulatedBus(glass), null, panel);
        string started = glass.DescribeSettings();
        Assert.AreNotEqual(new Rig("ssd1306").Glass.DescribeSettings(), started);

        // The display has its own copy.
        panel.ExtraCommands[0][1] = 0;
        rig.Display.Restart();
        Assert.AreEqual(started, glass.DescribeSettings());

        rig.Display.SendCommand([0xA3, 0, 64], 0, 3);
        rig.Display.Refresh();
        Assert.AreEqual(started, glass.DescribeSettings());
        rig.HasNoViolation();
    }

    [TestMethod]
    [DataRow(null, "ExtraCommands[1] needs an opcode")]
    [DataRow(new byte[0], "ExtraCommands[1] needs an opcode")]
    [DataRow(new byte[] { 0x81, 0x10 }, "give it in DriveLevels")]
    public void BadOnesAreRefusedBeforeAnyByte(byte[] command, string cause)
    {
        Panel panel = Ssd1306.Panel128x64;
        panel.ExtraCommands = [[0xA3, 8, 40], command];
        var bus = new SimulatedBus(SimulatedPanel.Create("ssd1306"));

        Assert.Contains(cause, Assert.ThrowsExactly<ArgumentException>(() => new Ssd1306(bus, panel)).Message);
        Assert.AreEqual(0, bus.Transfers);
        Assert.IsTrue(bus.IsDisposed);
    }
}
