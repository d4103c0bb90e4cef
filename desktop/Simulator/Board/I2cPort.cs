#nullable enable
using System;

namespace NfSsd13xx.Simulator;

/// <summary>I2C: a control byte gives the D/C level of the next byte, or with Co clear, of the rest of the transfer.</summary>
internal sealed class I2cPort(SimulatedPanel panel, BoardWiring wiring) : PanelPort(panel, wiring)
{
    private const int Continuation = 0x80;
    private const int DataFlag = 0x40;

    // Reads come from whatever the last control byte chose.
    private bool _data;

    public void Transfer(ReadOnlySpan<byte> written, Span<byte> read)
    {
        while (written is [var control, .. var rest])
        {
            if ((control & ~(Continuation | DataFlag)) != 0)
            {
                Panel.Violate($"{control:X2}h is not an I2C control byte.");
            }

            _data = (control & DataFlag) != 0;
            int count = (control & Continuation) != 0 ? Math.Min(1, rest.Length) : rest.Length;
            Deliver(_data, rest[..count]);
            written = rest[count..];
        }

        foreach (ref byte value in read)
        {
            value = Panel.Read(_data);
        }

        Panel.Deselect();
    }
}
