#nullable enable
using System;
using System.Device.I2c;
using System.IO;

namespace NfSsd13xx.Simulator;

/// <summary>Hands each transfer to the panel at its address.</summary>
internal sealed class BoardI2cDevice(SimulatedBoard board, I2cConnectionSettings settings) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        I2cPort? port = board.FindI2cPort(settings.BusId, settings.DeviceAddress);
        int count = board.BeginTransfer(this, port is null ? 0 : writeBuffer.Length + readBuffer.Length, out bool fails);
        if (port is null)
        {
            // As on Linux: EREMOTEIO, and no word of the address.
            throw new IOException("Error 121 performing I2C data transfer.");
        }

        int written = Math.Min(count, writeBuffer.Length);
        port.Transfer(writeBuffer[..written], readBuffer[..(count - written)]);
        SimulatedBoard.EndTransfer(fails);
    }

    protected override void Dispose(bool disposing)
    {
        board.Close(this);
        base.Dispose(disposing);
    }
}
