#nullable enable
using System;
using System.Collections.Generic;
using System.Device.Gpio;
using System.IO;
using System.Threading;

namespace NfSsd13xx.Simulator;

/// <summary>The board's pins: outputs only. A pin has no level until it is first written, and keeps its level when closed.</summary>
internal sealed class BoardGpioDriver(Action<int, bool> changed) : GpioDriver
{
    private const int Pins = 256;

    private readonly bool?[] _levels = new bool?[Pins];

    public SortedDictionary<int, PinMode> OpenPins { get; } = [];

    public Countdown Failure { get; } = new();

    protected override int PinCount => Pins;

    public bool? Level(int pin) => pin is >= 0 and < Pins ? _levels[pin] : null;

    protected override void OpenPin(int pinNumber)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(pinNumber);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(pinNumber, Pins);
        OpenPins.Add(pinNumber, PinMode.Input);
    }

    protected override void ClosePin(int pinNumber) => OpenPins.Remove(pinNumber);

    protected override void SetPinMode(int pinNumber, PinMode mode) => OpenPins[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => OpenPins[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => _levels[pinNumber] == true;

    protected override void Write(int pinNumber, PinValue value)
    {
        if (Failure.Strikes())
        {
            throw new IOException($"The simulated write to pin {pinNumber} failed.");
        }

        bool high = value == PinValue.High;
        if (OpenPins[pinNumber] == PinMode.Output && _levels[pinNumber] != high)
        {
            _levels[pinNumber] = high;
            changed(pinNumber, high);
        }
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw NoInputs();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw NoInputs();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw NoInputs();

    private static NotSupportedException NoInputs() => new("The simulated board has no inputs.");
}
