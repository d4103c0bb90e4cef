#nullable enable
using System;
using System.Device.Spi;

namespace NfSsd13xx.Simulator;

/// <summary>
/// The SSD1311's serial framing. A start byte is five ones, R/W, D/C and a zero. A written byte then comes as two nibbles,
/// lowest bit first and each followed by four zeros; a read byte leaves whole, lowest bit first, while the host sends zeros.
/// </summary>
internal sealed class CharacterSpiPort(SimulatedPanel panel, BoardWiring wiring, BoardPins pins) : SpiPort(panel, wiring, pins)
{
    private const int StartMask = 0xF9;
    private const int Start = 0xF8;
    private const int ReadFlag = 0x04;
    private const int DataFlag = 0x02;

    private int? _start;
    private int? _lowNibble;

    protected override bool Accepts(SpiMode mode) => mode == SpiMode.Mode3;

    protected override void Shift(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        for (int i = 0; i < sent.Length; i++)
        {
            byte answer = Shift(sent[i]);
            if (!received.IsEmpty)
            {
                received[i] |= answer;
            }
        }
    }

    protected override void Deselect()
    {
        Restart(null);
        base.Deselect();
    }

    private byte Shift(byte value)
    {
        bool data = (_start & DataFlag) == DataFlag;
        bool reading = (_start & ReadFlag) == ReadFlag;
        if ((value & StartMask) == Start)
        {
            Restart(value);
        }
        else if (_start is null)
        {
            Panel.Violate($"{value:X2}h arrived in place of a start byte.");
        }
        else if ((value & (reading ? 0xFF : 0x0F)) != 0)
        {
            Panel.Violate($"{value:X2}h has ones where the serial framing needs zeros.");
        }
        else if (reading)
        {
            return Reverse(Panel.Read(data));
        }
        else if (_lowNibble is int low)
        {
            _lowNibble = null;
            Deliver(data, [(byte)((Reverse(value) << 4) | low)]);
        }
        else
        {
            _lowNibble = Reverse(value);
        }

        return 0;
    }

    private void Restart(int? start)
    {
        if (_lowNibble is not null)
        {
            Panel.Violate("A byte was left short of its second nibble.");
        }

        _lowNibble = null;
        _start = start;
    }
}
