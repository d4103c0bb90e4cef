using System;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Simulation;

namespace NfSsd13xx.Tests.Buses;

/// <summary>A real bus on a simulated board, and a record of what reaches the chip, whatever the chip makes of it.</summary>
internal sealed class BusRig : IDisposable
{
    private readonly int _place;
    private TraceRecorder _recorder;

    public BusRig(BoardProfile profile, BusKind kind, bool drivesChipSelect = false, string panel = "ssd1351")
        : this(new SimulatedBoard(profile), 0, kind, drivesChipSelect, panel)
    {
    }

    private BusRig(SimulatedBoard board, int place, BusKind kind, bool drivesChipSelect, string panel)
    {
        (Board, _place) = (board, place);
        BoardProfile profile = board.Profile;
        Panel = SimulatedPanel.Create(panel);
        Wiring = new BoardWiring(kind)
        {
            BusId = kind == BusKind.I2c ? 1 : profile.SpiBusId,
            ChipSelectLine = drivesChipSelect ? -1 : ChipSelectLine(profile, place),
            ChipSelectPin = drivesChipSelect ? profile.SparePins[place] : -1,
            ResetPin = profile.SparePins[2 + place],
            DataCommandPin = kind == BusKind.Spi ? profile.SparePins[4] : -1,
        };
        Bus = Board.Connect(Panel, Wiring);
        _recorder = new TraceRecorder(Panel);
    }

    public SimulatedBoard Board { get; }

    public BoardWiring Wiring { get; }

    public SimulatedPanel Panel { get; }

    public DisplayBus Bus { get; }

    public string Received => _recorder.Events();

    /// <summary>The first or second chip select of the SPI device's own.</summary>
    public static int ChipSelectLine(BoardProfile profile, int place) => profile == BoardProfile.RaspberryPi ? place : profile.SparePins[place];

    /// <summary>What a chip would receive if these bytes reached it as data.</summary>
    public static string AsData(byte[] bytes)
    {
        SimulatedPanel panel = SimulatedPanel.Create("ssd1331");
        using var recorder = new TraceRecorder(panel);
        Array.ForEach(bytes, panel.Data);
        return recorder.Events();
    }

    /// <summary>A second panel on the same SPI bus.</summary>
    public BusRig SharingItsDataCommandPin(bool drivesChipSelect = false) => new(Board, 1 - _place, BusKind.Spi, drivesChipSelect, Panel.Name);

    /// <summary>Sends NOPs until the bus has settled on its shortest path, and forgets them.</summary>
    public BusRig WarmedUp()
    {
        Bus.WriteCommand([.. Enumerable.Repeat((byte)0xE3, 16)], 0, 16);
        _recorder.Dispose();
        _recorder = new TraceRecorder(Panel);
        Board.ResetCounts();
        return this;
    }

    public void Dispose()
    {
        Bus.Dispose();
        _recorder.Dispose();
    }
}
