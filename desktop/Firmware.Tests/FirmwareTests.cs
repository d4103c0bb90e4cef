using System;
using System.Device.I2c;
using System.Device.Spi;
using System.IO;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Simulation;

namespace NfSsd13xx.Tests.Buses;

/// <summary>What only nanoFramework's classes can express.</summary>
[TestClass]
public class FirmwareTests
{
    [TestMethod]
    [DataRow(I2cTransferStatus.SlaveAddressNotAcknowledged, 2, "0x3C did not acknowledge its address")]
    [DataRow(I2cTransferStatus.SlaveAddressNotAcknowledged, 1, "did not acknowledge the data")]
    [DataRow(I2cTransferStatus.PartialTransfer, 1, "all of the data")]
    [DataRow(I2cTransferStatus.ClockStretchTimeout, 1, "timed out")]
    [DataRow(I2cTransferStatus.UnknownError, 1, "bus error")]
    public void AnI2cErrorSaysWhatFailed(I2cTransferStatus status, int failures, string cause)
    {
        using var rig = new BusRig(BoardProfile.Esp32, BusKind.I2c);
        I2cDevice device = rig.Board.OpenDevices.OfType<I2cDevice>().Single();
        for (int i = 0; i < failures; i++)
        {
            device.Failures.Enqueue(status);
        }

        Expect.Throws(typeof(IOException), cause, () => rig.Bus.WriteData([1, 2], 0, 2));
        Assert.AreEqual(string.Empty, rig.Received);
    }

    [TestMethod]
    public void EveryChipsSpiSettingsAreFullDuplex()
    {
        var factories = typeof(Display).Assembly.GetExportedTypes().SelectMany(type => type.GetMethods()).Where(method => method.Name == "SpiSettings").ToList();
        Assert.IsNotEmpty(factories);
        foreach (var factory in factories)
        {
            var settings = (SpiConnectionSettings)factory.Invoke(null, [.. factory.GetParameters().Select(_ => (object)1)]);
            Assert.AreEqual(SpiBusConfiguration.FullDuplex, settings.Configuration, factory.DeclaringType.Name);
        }
    }

    [TestMethod]
    public void HalfDuplexWorksOnAnEsp32AndNotOnAnStm32()
    {
        Assert.AreEqual("C a6 a6|D 01", WriteInHalfDuplex(BoardProfile.Esp32, out SimulatedPanel panel));
        Assert.AreEqual(string.Empty, WriteInHalfDuplex(BoardProfile.Stm32, out panel));
        Assert.Contains(violation => violation.Contains("never drives the data line"), panel.Violations);
    }

    [TestMethod]
    public void AnEsp32BusThatAHalfDuplexDeviceOpenedStillCarriesOurBytes()
    {
        var board = new SimulatedBoard(BoardProfile.Esp32);
        using SpiDevice neighbor = SpiDevice.Create(new SpiConnectionSettings(1, 33) { Configuration = SpiBusConfiguration.HalfDuplex });
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        using var recorder = new TraceRecorder(panel);
        using DisplayBus bus = board.Connect(panel);
        bus.WriteCommand([0xAE], 0, 1);
        Assert.AreEqual("C ae", recorder.Events());
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(9)]
    public void AnEsp32ThatCountsItsPinsLikeAnStm32KeepsItsHeap(int firstLength)
    {
        var lookalike = new BoardProfile("ESP32 with 64 pins", Firmware.Esp32, 64) { UsualBusPins = [1, 2, 3, 4, 5], SparePins = [.. Enumerable.Range(10, 10)] };
        using var rig = new BusRig(lookalike, BusKind.Spi, panel: "ssd1331");
        byte[] bytes = [.. Enumerable.Range(0, 200).Select(value => (byte)value)];
        rig.Bus.WriteData(bytes, 0, firstLength);
        rig.Bus.WriteData(bytes, firstLength, 100 - firstLength);
        rig.Bus.WriteData(bytes, 100, 100);
        Assert.AreEqual(BusRig.AsData(bytes), rig.Received);
    }

    [TestMethod]
    public void OpeningABusDoesNotResetThePanel()
    {
        using var rig = new BusRig(BoardProfile.Esp32, BusKind.Spi);
        rig.Bus.SetLine(ControlLine.Reset, true);
        Assert.AreEqual("high", Levels());
        rig.Bus.SetLine(ControlLine.Reset, false);
        rig.Bus.SetLine(ControlLine.Reset, true);
        Assert.AreEqual("high low high", Levels());

        string Levels() => string.Join(' ', rig.Board.PinChanges.Where(change => change.Pin == rig.Wiring.ResetPin).Select(change => change.High ? "high" : "low"));
    }

    [TestMethod]
    public void BusesWithControllersOfTheirOwnShareADataCommandPin()
    {
        var board = new SimulatedBoard(BoardProfile.Stm32);
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        board.Wire(panel, new BoardWiring(BusKind.Spi) { ChipSelectLine = 1, DataCommandPin = 3 });
        using var recorder = new TraceRecorder(panel);
        using SpiBus first = new(SpiDevice.Create(Ssd1331.SpiSettings(1, 1)), 3), second = new(SpiDevice.Create(Ssd1331.SpiSettings(1, 2)), 3);
        first.WriteCommand([0xAE], 0, 1);
        second.WriteData([1], 0, 1);
        first.WriteCommand([0xAF], 0, 1);
        Assert.AreEqual("C ae af", recorder.Events());
    }

    private static string WriteInHalfDuplex(BoardProfile profile, out SimulatedPanel panel)
    {
        panel = SimulatedPanel.Create("ssd1331");
        using var recorder = new TraceRecorder(panel);
        var settings = new SpiConnectionSettings(1, 5) { Configuration = SpiBusConfiguration.HalfDuplex };
        using DisplayBus bus = new SimulatedBoard(profile).Connect(panel, new BoardWiring(BusKind.Spi) { ChipSelectLine = 5, DataCommandPin = 26 }, settings);
        bus.WriteCommand([0xA6], 0, 1);
        bus.WriteCommandThenData([0xA6], 1, [1], 0, 1);
        return recorder.Events();
    }
}
