#nullable enable
using System;
using System.IO;

namespace NfSsd13xx.Simulator;

/// <summary>One I2C bus as the profile's firmware drives it. It hands each transfer to the panel at its address.</summary>
internal sealed class I2cController(SimulatedBoard board, int busId)
{
    private const int LongestLinuxTransfer = 8192;
    private const int LongestTransfer = 16384;

    private int _devices;

    private Firmware Firmware => board.Profile.Firmware;

    public void Open()
    {
        if (Firmware == Firmware.Linux && busId != 1)
        {
            throw new IOException($"Error 2 (No such file or directory). Can not open I2C device file '/dev/i2c-{busId}'.");
        }

        if (Firmware == Firmware.Stm32 && _devices > 0)
        {
            throw new InvalidOperationException("The STM32's firmware writes through a null pointer when a second I2C device is opened on a bus.");
        }

        if (Firmware == Firmware.Esp32)
        {
            // The firmware wants the pins free, but does not keep them.
            int[] pins = [board.Pins.PinOf(BusPin.I2cData, busId), board.Pins.PinOf(BusPin.I2cClock, busId)];
            board.Pins.Take(pins);
            board.Pins.Release(pins);
        }

        _devices++;
    }

    public void Close() => _devices--;

    public I2cOutcome Transfer(IDisposable owner, int address, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        if (Firmware == Firmware.Linux && sent.Length > LongestLinuxTransfer)
        {
            throw new IOException("Error 22 (Invalid argument) performing I2C data transfer.");
        }

        I2cPort? port = board.FindI2cPort(busId, address);
        if (Firmware == Firmware.Stm32 && sent.Length > byte.MaxValue)
        {
            port?.Panel.Violate($"The STM32 cut an I2C write of {sent.Length} bytes to {(byte)sent.Length}, and reported success.");
            sent = sent[..(byte)sent.Length];
        }
        else if (sent.Length > LongestTransfer)
        {
            port?.Panel.Violate($"A transfer of {sent.Length} bytes is above the limit of {LongestTransfer}.");
        }

        int count = board.BeginTransfer(owner, port is null ? 0 : sent.Length + received.Length, out bool fails);
        if (port is null)
        {
            return I2cOutcome.NotAcknowledged;
        }

        int written = Math.Min(count, sent.Length);
        port.Transfer(sent[..written], received[..(count - written)]);
        return fails ? I2cOutcome.Failed : I2cOutcome.Done;
    }
}
