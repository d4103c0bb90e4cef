#nullable enable
using System;

namespace NfSsd13xx.Simulator;

/// <summary>4-wire SPI: the D/C pin tells commands from data.</summary>
internal sealed class FourWirePort(SimulatedPanel panel, BoardWiring wiring, BoardPins pins) : SpiPort(panel, wiring, pins)
{
    protected override void Shift(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        if (Level(Wiring.DataCommandPin) is bool data)
        {
            Deliver(data, sent);
        }
        else
        {
            Panel.Violate("A byte arrived while nothing drove the D/C pin.");
        }
    }
}
