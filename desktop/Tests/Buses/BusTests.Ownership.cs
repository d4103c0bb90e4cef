using System;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.IO;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Buses;

// What a bus opens and releases.
public abstract partial class BusTests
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
            DisplayBus bus = Open(board, kind, Pin(4), shouldDispose);
            Assert.Contains(Pin(4), board.OpenPins);
            bus.WriteCommand(new byte[16], 0, 16);
            bus.Dispose();
            bus.Dispose();
            Assert.AreEqual(Pin(CallersPin), Assert.ContainsSingle(board.OpenPins));
            Assert.HasCount(shouldDispose ? 0 : 1, board.OpenDevices);
            Assert.ThrowsExactly<ObjectDisposedException>(() => bus.WriteCommand([0xAE], 0, 1));
            Assert.ThrowsExactly<ObjectDisposedException>(() => bus.WriteCommandThenData([0xA1], 1, [0], 0, 1));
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
        foreach (int pin in new[] { Pin(CallersPin), Pin(2), -2, 1000 })
        {
            Assert.Throws<ArgumentException>(() => Open(board, kind, pin));
            AssertReleased(board);
        }

        for (int write = 0; write < 3; write++)
        {
            board.FailPinWrite(write);
            Assert.ThrowsExactly<IOException>(() => Open(board, kind, Pin(4)));
            AssertReleased(board);
        }
    }

    [TestMethod]
    public void AMissingWireIsNamed()
    {
        SimulatedBoard board = BoardWithCallersPin();
        Expect.Throws(typeof(ArgumentException), "dataCommandPin", () => _ = new SpiBus(Spi(board), -1, Pin(3), gpioController: board.Gpio));
        Expect.Throws(typeof(ArgumentException), "chip select", () => _ = new ThreeWireSpiBus(Spi(board), Pin(3), gpioController: board.Gpio));
        AssertReleased(board);
    }

    [TestMethod]
    public void AnUnwiredLineSaysSo()
    {
        using BusRig rig = Rig(BusKind.Spi);
        Assert.IsFalse(rig.Bus.SetLine(ControlLine.PanelSupply, true));
        Assert.IsTrue(rig.Bus.SetLine(ControlLine.Reset, false));
        Assert.AreEqual("R", rig.Received);
    }

    /// <summary>Has the bus pins set, as a program would.</summary>
    private SimulatedBoard BoardWithCallersPin()
    {
        var board = new SimulatedBoard(Profile);
        board.Connect(SimulatedPanel.Create("ssd1306"), BusKind.Spi).Dispose();
        board.Connect(SimulatedPanel.Create("ssd1306"), new BoardWiring(BusKind.I2c) { Address = 0x3E }).Dispose();
        board.Gpio.OpenPin(Pin(CallersPin), PinMode.Output);
        return board;
    }

    private void AssertReleased(SimulatedBoard board)
    {
        Assert.AreEqual(Pin(CallersPin), Assert.ContainsSingle(board.OpenPins));
        Assert.IsEmpty(board.OpenDevices);
    }

    private int Pin(int index) => Profile.SparePins[index];

    private SpiDevice Spi(SimulatedBoard board) => board.CreateSpiDevice(new SpiConnectionSettings(Profile.SpiBusId));

    private DisplayBus Open(SimulatedBoard board, BusKind kind, int resetPin, bool shouldDispose = true) => kind switch
    {
        BusKind.Spi => new SpiBus(Spi(board), Pin(0), resetPin, Pin(1), Pin(2), Pin(3), board.Gpio, shouldDispose),
        BusKind.ThreeWireSpi => new ThreeWireSpiBus(Spi(board), resetPin, Pin(1), Pin(2), Pin(3), board.Gpio, shouldDispose),
        BusKind.CharacterSpi => new CharacterSpiBus(Spi(board), resetPin, Pin(1), Pin(2), Pin(3), board.Gpio, shouldDispose),
        _ => new I2cBus(board.CreateI2cDevice(new I2cConnectionSettings(1, 0x3E)), resetPin, Pin(2), Pin(3), board.Gpio, shouldDispose),
    };
}
