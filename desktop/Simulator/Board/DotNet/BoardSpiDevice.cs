#nullable enable
using System;
using System.Device.Spi;

namespace NfSsd13xx.Simulator;

internal class BoardSpiDevice(SimulatedBoard board, SpiConnectionSettings settings) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => settings;

    protected SimulatedBoard Board => board;

    protected SpiController Controller { get; } = board.Spi(settings.BusId);

    public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => Controller.Write(this, settings, buffer);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Controller.Exchange(this, settings, writeBuffer, readBuffer);

    protected override void Dispose(bool disposing)
    {
        if (board.Close(this))
        {
            Controller.Close(settings);
        }

        base.Dispose(disposing);
    }
}
