#nullable enable
using System;
using System.Device.Spi;

namespace NfSsd13xx.Simulator;

/// <summary>Clocks each transfer past every selected panel on its bus.</summary>
internal sealed class BoardSpiDevice(SimulatedBoard board, SpiConnectionSettings settings) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => settings;

    public override void Read(Span<byte> buffer) => Transfer(new byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer, []);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(readBuffer.Length, writeBuffer.Length);
        Transfer(writeBuffer, readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        board.Close(this);
        base.Dispose(disposing);
    }

    private void Transfer(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        int count = board.BeginTransfer(this, sent.Length, out bool fails);
        received.Clear();
        foreach (PanelPort port in board.Ports)
        {
            if (port is SpiPort spi && port.Wiring.BusId == settings.BusId)
            {
                spi.Transfer(settings, sent[..count], received);
            }
        }

        SimulatedBoard.EndTransfer(fails);
    }
}
