#if !NANOFRAMEWORK_1_0
using System;
using System.Collections.Generic;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using System.IO;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Simulation;

namespace NfSsd13xx.Tests.Buses;

/// <summary>What only .NET's classes can express.</summary>
[TestClass]
public class DotNetBusTests
{
    [TestMethod]
    [DataRow("Error 121 (Remote I/O error)", 2, "0x3C did not acknowledge its address")]
    [DataRow("Error 121 (Remote I/O error)", 1, "did not acknowledge the data")]
    [DataRow("Error 6 (No such device or address)", 1, "did not acknowledge its address")]
    [DataRow("Error 110 (Connection timed out)", 1, "timed out. Something")]
    [DataRow("Error 5 (Input/output error)", 1, "Input/output error")]
    public void AnI2cErrorSaysWhatFailed(string error, int failures, string cause)
    {
        using var bus = new I2cBus(new FailingI2cDevice(error + " performing I2C data transfer.", failures));
        Expect.Throws(typeof(IOException), cause, () => bus.WriteData([1, 2], 0, 2));
    }

    /// <summary>The second controller is of a derived class, as for a port expander, and moves the same wire.</summary>
    [TestMethod]
    public void ADataCommandPinIsRightAfterAnotherControllerMovedIt()
    {
        using BusRig rig = new BusRig(BoardProfile.RaspberryPi, BusKind.Spi).WarmedUp();
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        rig.Board.Wire(panel, rig.Wiring with { ChipSelectLine = 1, ResetPin = -1 });
        using var recorder = new TraceRecorder(panel);
        using var controller = new ForwardingController(rig.Board.Gpio);
        using var other = new SpiBus(rig.Board.CreateSpiDevice(new SpiConnectionSettings(0, 1)), rig.Wiring.DataCommandPin, gpioController: controller);
        for (int round = 0; round < 2; round++)
        {
            other.WriteData([1], 0, 1);
            rig.Bus.WriteCommand([0xA6], 0, 1);
        }

        Assert.AreEqual(("C a6 a6", "D 01 01"), (rig.Received, recorder.Events()));
    }

    private sealed class FailingI2cDevice(string error, int failures) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

        public override void Read(Span<byte> buffer) => WriteRead([], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            if (failures-- > 0)
            {
                throw new IOException(error);
            }
        }
    }

    private sealed class ForwardingController(GpioController target) : GpioController(new IdleDriver())
    {
        public override void Write(int pinNumber, PinValue value) => target.Write(pinNumber, value);
    }

    private sealed class IdleDriver : GpioDriver
    {
        private readonly Dictionary<int, PinMode> _modes = [];

        protected override int PinCount => 28;

        protected override void OpenPin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

        protected override void ClosePin(int pinNumber) => _modes.Remove(pinNumber);

        protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

        protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

        protected override PinValue Read(int pinNumber) => throw new NotSupportedException();

        protected override void Write(int pinNumber, PinValue value) => throw new NotSupportedException("The controller's override was passed by.");

        protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, System.Threading.CancellationToken cancellationToken) => throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();
    }
}
#endif
