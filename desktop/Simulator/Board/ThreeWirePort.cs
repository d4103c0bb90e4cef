#nullable enable
using System;

namespace NfSsd13xx.Simulator;

/// <summary>3-wire SPI: words of nine bits, the D/C level first. Chip select drops a partial word as it rises.</summary>
internal sealed class ThreeWirePort(SimulatedPanel panel, BoardWiring wiring, BoardPins pins) : SpiPort(panel, wiring, pins)
{
    private int _shifted;
    private int _bits;

    protected override void Shift(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        foreach (byte value in sent)
        {
            _shifted = (_shifted << 8) | value;
            _bits += 8;
            if (_bits >= 9)
            {
                _bits -= 9;
                int word = _shifted >> _bits;
                Deliver((word & 0x100) != 0, [(byte)word]);
            }
        }
    }

    protected override void Deselect()
    {
        _bits = 0;
        base.Deselect();
    }
}
