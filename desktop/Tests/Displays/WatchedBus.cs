using System;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;

namespace NfSsd13xx.Tests.Displays;

/// <summary>Passes everything on to a simulated panel, and counts the moments at which its glass differed from a given picture.</summary>
internal sealed class WatchedBus(SimulatedPanel glass) : DisplayBus(BusKind.Spi)
{
    private readonly SimulatedBus _bus = new(glass);
    private int[] _steady;

    public int Blinks { get; private set; }

    public int Resets { get; private set; }

    public static WatchedBus On(SimulatedPanel glass)
    {
        var watched = new WatchedBus(glass);
        watched.Delay = watched._bus.Delay;
        return watched;
    }

    /// <summary>From now on the glass must stay as it is.</summary>
    public void Watch()
    {
        _steady = glass.Picture();
        Resets = 0;
    }

    public override void WriteCommand(byte[] buffer, int offset, int count)
    {
        _bus.WriteCommand(buffer, offset, count);
        Look();
    }

    public override void WriteData(byte[] buffer, int offset, int count)
    {
        _bus.WriteData(buffer, offset, count);
        Look();
    }

    public override void WriteDataThenCommand(byte[] buffer, int offset, int count, byte[] command)
    {
        _bus.WriteDataThenCommand(buffer, offset, count, command);
        Look();
    }

    public override bool SetLine(ControlLine line, bool high)
    {
        Resets += line == ControlLine.Reset && !high ? 1 : 0;
        return _bus.SetLine(line, high);
    }

    protected override void Dispose(bool disposing)
    {
        _bus.Dispose();
        base.Dispose(disposing);
    }

    private void Look() => Blinks += _steady == null || _steady.AsSpan().SequenceEqual(glass.Picture()) ? 0 : 1;
}
