#nullable enable
using System;
using System.Collections.Generic;

namespace NfSsd13xx.Simulator;

/// <summary>Turns what an analyser saw, and when, into events with waits between them.</summary>
internal sealed class Timeline
{
    private const int MostEvents = 4_000_000;
    private const int AmpleMicroseconds = 100_000;

    private readonly List<TraceEvent> _events = [];
    private double? _start;
    private double _microseconds;

    public Timeline(int firstLine, BusKind bus) => Add(firstLine, panel => panel.UseBus(bus));

    public void Add(int line, Action<SimulatedPanel> play) => Add(new TraceEvent(line, play));

    public void Add(TraceEvent step) =>
        _events.Add(_events.Count < MostEvents ? step : throw TextLine.Refusal(step.Line, $"the export holds more than the limit of {MostEvents / 1_000_000} million bytes, waits and transfers. Export a shorter time"));

    /// <summary>Lets time pass until a moment in seconds. If the export has no times, the chip is given all that it needs.</summary>
    public void WaitUntil(int line, double? seconds)
    {
        if (seconds is null)
        {
            Add(line, WaitUntilReady);
            return;
        }

        _start ??= seconds;
        double now = Math.Round((seconds.Value - _start.Value) * 1e6);
        if (now < _microseconds)
        {
            throw TextLine.Refusal(line, "the time is earlier than that of the line before. Sort the rows by time");
        }

        if (now > _microseconds)
        {
            Add(TraceEvent.Wait(line, (int)Math.Min(now - _microseconds, int.MaxValue)));
            _microseconds = now;
        }
    }

    public PanelTrace ToTrace(string summary) => new(_events, _start is null ? summary + " It has no times, so waits are not checked." : summary);

    private static void WaitUntilReady(SimulatedPanel panel)
    {
        // Time that was made up must not move a scroll.
        panel.Wait(panel.IsScrolling ? 0 : AmpleMicroseconds);
        while (panel.IsBusy)
        {
            panel.Wait(1);
        }
    }
}
