#nullable enable
using System;
using System.Device.Gpio;
using System.Threading;

namespace NfSsd13xx.Simulator;

/// <summary>The board's pins for .NET's controller: outputs only.</summary>
internal sealed class BoardGpioDriver(BoardPins pins, BoardProfile profile) : GpioDriver
{
    protected override int PinCount => profile.PinCount;

    protected override void OpenPin(int pinNumber) => pins.Open(pinNumber);

    protected override void ClosePin(int pinNumber) => pins.Opened.Remove(pinNumber);

    protected override void SetPinMode(int pinNumber, PinMode mode) => pins.Opened[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => pins.Opened[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => pins.Level(pinNumber) == true;

    protected override void Write(int pinNumber, PinValue value) => pins.Write(pinNumber, value == PinValue.High);

    protected override void Toggle(int pinNumber)
    {
        if (profile.Firmware == Firmware.Linux)
        {
            throw new InvalidOperationException("The Raspberry Pi's driver passes a toggle to its interrupt driver, which has not opened the pin.");
        }

        base.Toggle(pinNumber);
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw NoInputs();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw NoInputs();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw NoInputs();

    private static NotSupportedException NoInputs() => new("The simulated board has no inputs.");
}
