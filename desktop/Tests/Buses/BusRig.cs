using System;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Simulation;

namespace NfSsd13xx.Tests.Buses;

/// <summary>A real bus on a simulated board, and a record of what reaches the chip, whatever the chip makes of it.</summary>
internal sealed class BusRig : IDisposable
{
    public const int ChipSelectPin = 5;

    private readonly TraceRecorder _recorder;

    public BusRig(BusKind kind, bool drivesChipSelect = false, string panel = "ssd1351")
    {
        Panel = SimulatedPanel.Create(panel);
        _recorder = new TraceRecorder(Panel);
        Bus = Board.Connect(Panel, new BoardWiring(kind)
        {
            DataCommandPin = kind == BusKind.Spi ? 2 : -1,
            ResetPin = 3,
            ChipSelectLine = drivesChipSelect ? -1 : 0,
            ChipSelectPin = drivesChipSelect ? ChipSelectPin : -1,
        });
    }

    public SimulatedBoard Board { get; } = new();

    public SimulatedPanel Panel { get; }

    public DisplayBus Bus { get; }

    public string Received => _recorder.Events();

    /// <summary>What a chip would receive if these bytes reached it as data.</summary>
    public static string AsData(byte[] bytes)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        using var recorder = new TraceRecorder(panel);
        Array.ForEach(bytes, panel.Data);
        return recorder.Events();
    }

    public void Dispose()
    {
        Bus.Dispose();
        _recorder.Dispose();
    }
}
