#nullable enable
using System;

namespace NfSsd13xx.Simulator;

/// <summary>Something that happens to a panel, and the line of the file that says so.</summary>
internal readonly record struct TraceEvent(int Line, Action<SimulatedPanel> Play)
{
    public static TraceEvent Bytes(int line, bool data, byte[] bytes) => new(line, panel => panel.Receive(data, bytes, 0, bytes.Length));

    public static TraceEvent Wait(int line, int microseconds) => new(line, panel => panel.Wait(microseconds));

    /// <summary>A reset pulse, with the times that the chip needs.</summary>
    public static TraceEvent Reset(int line) => new(line, panel =>
    {
        panel.SetLine(ControlLine.Reset, false);
        panel.Wait(panel.ResetTime);
        panel.SetLine(ControlLine.Reset, true);
        panel.Wait(panel.ResetTime);
    });
}
