#nullable enable
using System;

namespace NfSsd13xx.Simulator;

/// <summary>A panel's end of the wires: turns one interface's framing into command and data bytes.</summary>
internal abstract class PanelPort(SimulatedPanel panel, BoardWiring wiring)
{
    private readonly byte[] _run = new byte[16384];

    public SimulatedPanel Panel => panel;

    public BoardWiring Wiring => wiring;

    public virtual void PinChanged(int pin, bool high)
    {
        ControlLine? line =
            pin == wiring.ResetPin ? ControlLine.Reset :
            pin == wiring.LogicSupplyPin ? ControlLine.LogicSupply :
            pin == wiring.PanelSupplyPin ? ControlLine.PanelSupply : null;
        if (line is not null)
        {
            panel.SetLine(line.Value, high);
        }
    }

    protected void Deliver(bool data, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int count = Math.Min(bytes.Length, _run.Length);
            bytes[..count].CopyTo(_run);
            panel.Receive(data, _run, 0, count);
            bytes = bytes[count..];
        }
    }
}
