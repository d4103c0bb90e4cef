using NfSsd13xx.Simulator;

namespace System.Device.Gpio;

public enum PinMode
{
    Input,
    InputPullDown,
    InputPullUp,
    Output,
}

public readonly record struct PinValue(bool IsHigh)
{
    public static PinValue High => true;

    public static PinValue Low => false;

    public static implicit operator PinValue(int value) => new(value != 0);

    public static implicit operator PinValue(bool value) => new(value);
}

public sealed class GpioPin
{
    private readonly BoardPins _pins;

    internal GpioPin(BoardPins pins, int number) => (_pins, PinNumber) = (pins, number);

    public int PinNumber { get; }

    /// <summary>The firmware starts every output low.</summary>
    public void SetPinMode(PinMode value)
    {
        _pins.CountWrite(PinNumber);
        Enter(value);
    }

    public void Write(PinValue value) => _pins.Write(PinNumber, value.IsHigh);

    public void Toggle() => _pins.Write(PinNumber, _pins.Level(PinNumber) != true);

    internal void Enter(PinMode mode)
    {
        _pins.Opened[PinNumber] = mode;
        if (mode != PinMode.Input)
        {
            _pins.SetLevel(PinNumber, mode == PinMode.InputPullUp);
        }
    }
}

/// <summary>Every controller drives the same pins.</summary>
public sealed class GpioController
{
    private readonly SimulatedBoard _board = SimulatedBoard.Running;

    public int PinCount => _board.Profile.PinCount;

    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        _board.Pins.CountWrite(pinNumber);
        _board.Pins.Open(pinNumber);
        var pin = new GpioPin(_board.Pins, pinNumber);
        pin.Enter(mode);
        return pin;
    }

    public bool IsPinOpen(int pinNumber) => _board.Pins.IsTaken(pinNumber) || (_board.Profile.Firmware == Firmware.Esp32 && !_board.Pins.Exists(pinNumber));

    public void ClosePin(int pinNumber)
    {
        if (!_board.Pins.Opened.Remove(pinNumber))
        {
            throw new InvalidOperationException($"Pin {pinNumber} is not open.");
        }
    }
}
