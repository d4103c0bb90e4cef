#nullable enable
using System;
using System.Device.I2c;
using System.IO;

namespace NfSsd13xx.Simulator;

internal sealed class BoardI2cDevice(SimulatedBoard board, I2cConnectionSettings settings) : I2cDevice
{
    private readonly I2cController _controller = board.I2c(settings.BusId);

    public override I2cConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        I2cOutcome outcome = _controller.Transfer(this, settings.DeviceAddress, writeBuffer, readBuffer);
        if (outcome != I2cOutcome.Done)
        {
            // As on Linux: EREMOTEIO, and no word of the address.
            throw new IOException(outcome == I2cOutcome.Failed ? SimulatedBoard.FailedTransferMessage : "Error 121 (Remote I/O error) performing I2C data transfer.");
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (board.Close(this))
        {
            _controller.Close();
        }

        base.Dispose(disposing);
    }
}
