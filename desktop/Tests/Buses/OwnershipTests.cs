using System;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.IO;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Buses;

[TestClass]
public class OwnershipTests
{
    private const int CallersPin = 9;

    [TestMethod]
    [DataRow(BusKind.Spi)]
    [DataRow(BusKind.ThreeWireSpi)]
    [DataRow(BusKind.CharacterSpi)]
    [DataRow(BusKind.I2c)]
    public void DisposeReleasesItsOwnPinsAndItsDeviceUnlessToldNotTo(BusKind kind)
    {
        foreach (bool shouldDispose in new[] { true, false })
        {
            SimulatedBoard board = BoardWithCallersPin();
            DisplayBus bus = Open(board, kind, 4, shouldDispose);
            Assert.Contains(4, board.OpenPins);
            bus.Dispose();
            bus.Dispose();
            Assert.AreEqual(CallersPin, Assert.ContainsSingle(board.OpenPins));
            Assert.HasCount(shouldDispose ? 0 : 1, board.OpenDevices);
            Assert.ThrowsExactly<ObjectDisposedException>(() => bus.WriteCommand([0xAE], 0, 1));
            Assert.ThrowsExactly<ObjectDisposedException>(() => bus.SetLine(ControlLine.Reset, false));
        }
    }

    [TestMethod]
    [DataRow(BusKind.Spi)]
    [DataRow(BusKind.ThreeWireSpi)]
    [DataRow(BusKind.CharacterSpi)]
    [DataRow(BusKind.I2c)]
    public void AFailedConstructorReleasesItsPins(BusKind kind)
    {
        SimulatedBoard board = BoardWithCallersPin();
        foreach (int pin in new[] { CallersPin, 2, -2, 1000 })
        {
            Assert.Throws<ArgumentException>(() => Open(board, kind, pin));
            AssertReleased(board);
        }

        for (int write = 0; write < 3; write++)
        {
            board.FailPinWrite(write);
            Assert.ThrowsExactly<IOException>(() => Open(board, kind, 4));
            AssertReleased(board);
        }
    }

    [TestMethod]
    public void AMissingWireIsNamed()
    {
        SimulatedBoard board = BoardWithCallersPin();
        Expect.Throws(typeof(ArgumentException), "dataCommandPin", () => _ = new SpiBus(Spi(board), -1, 3, gpioController: board.Gpio));
        Expect.Throws(typeof(ArgumentException), "chip select", () => _ = new ThreeWireSpiBus(Spi(board), 3, gpioController: board.Gpio));
        AssertReleased(board);
    }

    [TestMethod]
    public void AnUnwiredLineSaysSo()
    {
        using var rig = new BusRig(BusKind.Spi);
        Assert.IsFalse(rig.Bus.SetLine(ControlLine.PanelSupply, true));
        Assert.IsTrue(rig.Bus.SetLine(ControlLine.Reset, false));
        Assert.AreEqual("R", rig.Received);
    }

    private static SimulatedBoard BoardWithCallersPin()
    {
        var board = new SimulatedBoard();
        board.Gpio.OpenPin(CallersPin, PinMode.Output);
        return board;
    }

    private static void AssertReleased(SimulatedBoard board)
    {
        Assert.AreEqual(CallersPin, Assert.ContainsSingle(board.OpenPins));
        Assert.IsEmpty(board.OpenDevices);
    }

    private static SpiDevice Spi(SimulatedBoard board) => board.CreateSpiDevice(new SpiConnectionSettings(1));

    private static DisplayBus Open(SimulatedBoard board, BusKind kind, int resetPin, bool shouldDispose = true) => kind switch
    {
        BusKind.Spi => new SpiBus(Spi(board), 0, resetPin, 1, 2, 3, board.Gpio, shouldDispose),
        BusKind.ThreeWireSpi => new ThreeWireSpiBus(Spi(board), resetPin, 1, 2, 3, board.Gpio, shouldDispose),
        BusKind.CharacterSpi => new CharacterSpiBus(Spi(board), resetPin, 1, 2, 3, board.Gpio, shouldDispose),
        _ => new I2cBus(board.CreateI2cDevice(new I2cConnectionSettings(1, 0x3C)), resetPin, 2, 3, board.Gpio, shouldDispose),
    };
}
