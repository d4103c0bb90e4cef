using System;
using System.Device.I2c;
using System.Device.Spi;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

/// <summary>The board's own decoding, fed with literal wire bytes. A recorder tells what reached the chip.</summary>
[TestClass]
public class BoardTests
{
    [TestMethod]
    [DataRow(BusKind.ThreeWireSpi, "57c000", "C af|D 00")]
    [DataRow(BusKind.ThreeWireSpi, "ff 5780", "C af")]
    [DataRow(BusKind.CharacterSpi, "f85040fa80208020", "C 2a|D 41 41")]
    [DataRow(BusKind.I2c, "00aea6 400102", "C ae a6|D 01 02")]
    [DataRow(BusKind.I2c, "80aec00180a640c080", "C ae|D 01|C a6|D c0 80")]
    public void DecodesEachFraming(BusKind kind, string transfers, string received)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1351");
        using var recorder = new TraceRecorder(panel);
        Send(panel, kind, transfers);
        Assert.AreEqual(received, recorder.Events());
    }

    [TestMethod]
    [DataRow(BusKind.Spi, "ae", "nothing drove the D/C pin")]
    [DataRow(BusKind.CharacterSpi, "50", "in place of a start byte")]
    [DataRow(BusKind.CharacterSpi, "f851", "needs zeros")]
    [DataRow(BusKind.CharacterSpi, "fc10", "needs zeros")]
    [DataRow(BusKind.CharacterSpi, "f850", "second nibble")]
    [DataRow(BusKind.I2c, "ae", "not an I2C control byte")]
    public void FlagsBadFraming(BusKind kind, string transfers, string violation)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1351");
        Send(panel, kind, transfers);
        panel.HasOnly(violation);
    }

    [TestMethod]
    [DataRow(6_666_667, SpiMode.Mode0, 8, "too fast")]
    [DataRow(6_666_666, SpiMode.Mode1, 8, "mode 1")]
    [DataRow(6_666_666, SpiMode.Mode2, 8, "mode 2")]
    [DataRow(6_666_666, SpiMode.Mode3, 16, "8 bits")]
    public void FlagsBadSettings(int clock, SpiMode mode, int bits, string violation)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        var settings = new SpiConnectionSettings(1) { ClockFrequency = clock, Mode = mode, DataBitLength = bits };
        using DisplayBus bus = new SimulatedBoard().Connect(panel, new BoardWiring(BusKind.Spi) { DataCommandPin = 2 }, settings);
        bus.WriteCommand([0xAE], 0, 1);
        panel.HasOnly(violation);
    }

    [TestMethod]
    [DataRow(50_000, SpiMode.Mode3, 0)]
    [DataRow(49_999, SpiMode.Mode3, 1)]
    [DataRow(50_000, SpiMode.Mode0, 1)]
    public void TheSsd1311HasASlowestClockAndOneModeInEitherBitOrder(int clock, SpiMode mode, int violations)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1311");
        var board = new SimulatedBoard();
        board.Wire(panel, new BoardWiring(BusKind.CharacterSpi));
        using SpiDevice device = board.CreateSpiDevice(new SpiConnectionSettings(1) { ClockFrequency = clock, Mode = mode, DataFlow = DataFlow.LsbFirst });
        device.Write([0x1F, 0x0C, 0x00]);
        Assert.AreEqual((1, violations), (panel.GetSetting("displayOn"), panel.ViolationCount));
    }

    [TestMethod]
    public void FlagsATransferAboveTheLimit()
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        var board = new SimulatedBoard();
        using DisplayBus bus = board.Connect(panel);
        SpiDevice device = board.OpenDevices.OfType<SpiDevice>().Single();
        bus.WriteData(new byte[2], 0, 2);
        device.Write(new byte[16384]);
        panel.IsClean();
        device.Write(new byte[16385]);
        panel.HasOnly("16385 bytes");
    }

    [TestMethod]
    public void LogsPinChangesInVirtualTimeAndPassesThemOn()
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        var board = new SimulatedBoard();
        using DisplayBus bus = board.Connect(panel, new BoardWiring(BusKind.Spi) { DataCommandPin = 2, ResetPin = 3, LogicSupplyPin = 4, PanelSupplyPin = 5 });
        board.ResetCounts();
        bus.SetLine(ControlLine.LogicSupply, true);
        bus.SetLine(ControlLine.Reset, false);
        bus.Delay.Wait(3);
        bus.SetLine(ControlLine.Reset, true);
        bus.SetLine(ControlLine.PanelSupply, true);
        bus.WriteCommand([0xAE], 0, 1);
        CollectionAssert.AreEqual(new PinChange[] { new(4, true, 0, 0), new(3, false, 0, 0), new(3, true, 3, 0), new(5, true, 3, 0) }, board.PinChanges.ToArray());
        panel.HasOnly("too soon");
    }

    private static void Send(SimulatedPanel panel, BusKind kind, string transfers)
    {
        var board = new SimulatedBoard();
        board.Wire(panel, new BoardWiring(kind) { ChipSelectLine = 0, DataCommandPin = 2 });
        using SpiDevice spi = board.CreateSpiDevice(new SpiConnectionSettings(1, 0) { Mode = SpiMode.Mode3 });
        using I2cDevice i2c = board.CreateI2cDevice(new I2cConnectionSettings(1, 0x3C));
        foreach (byte[] transfer in transfers.Split(' ').Select(Convert.FromHexString))
        {
            if (kind == BusKind.I2c)
            {
                i2c.Write(transfer);
            }
            else
            {
                spi.Write(transfer);
            }
        }
    }
}
