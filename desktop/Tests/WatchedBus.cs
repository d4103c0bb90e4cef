using System;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests;

/// <summary>Passes everything on to a simulated panel, and lets a test look at the glass after each transfer.</summary>
internal sealed class WatchedBus : DisplayBus
{
    private readonly SimulatedBus _bus;

    public WatchedBus(SimulatedBus bus)
        : base(bus.Kind)
    {
        _bus = bus;
        Delay = bus.Delay;
    }

    public Action Transferred { get; set; }

    public int Resets { get; set; }

    public override void WriteCommand(byte[] buffer, int offset, int count) => Watch(() => _bus.WriteCommand(buffer, offset, count));

    public override void WriteData(byte[] buffer, int offset, int count) => Watch(() => _bus.WriteData(buffer, offset, count));

    public override void WriteDataThenCommand(byte[] buffer, int offset, int count, byte[] command) => Watch(() => _bus.WriteDataThenCommand(buffer, offset, count, command));

    public override bool SetLine(ControlLine line, bool high)
    {
        Resets += line == ControlLine.Reset && !high ? 1 : 0;
        return _bus.SetLine(line, high);
    }

    private void Watch(Action transfer)
    {
        transfer();
        Transferred?.Invoke();
    }
}
