using System;
using System.Linq;
using System.Text;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

/// <summary>Short byte streams: the trace format, with '|' between lines.</summary>
internal static class Script
{
    public static PanelTrace Parse(string script) => PanelTrace.Parse(Encoding.UTF8.GetBytes(script.Replace('|', '\n')));

    /// <summary>A line of data that is all zeros.</summary>
    public static string Zeros(int count) => "D" + string.Concat(Enumerable.Repeat(" 00", count));

    public static SimulatedPanel Play(this SimulatedPanel panel, string script)
    {
        Parse(script).Replay(panel);
        return panel;
    }

    /// <summary>There were no violations or notes, and the glass shows the art, whose rows are parted by spaces.</summary>
    public static void Shows(this SimulatedPanel panel, string art, int x = 0, int y = 0)
    {
        panel.IsClean();
        string[] rows = art.Split(' ');
        Expect.Same(string.Join('\n', rows), panel.ToAscii(x, y, rows[0].Length, rows.Length));
    }

    /// <summary>What was recorded, as a script without its comments.</summary>
    public static string Events(this TraceRecorder recorder) => string.Join('|', recorder.ToString().Split('\n').Where(line => line is [not '#', ..]));

    public static void IsClean(this SimulatedPanel panel) => Assert.AreEqual(string.Empty, string.Join('\n', panel.Complaints()));

    public static void HasOnly(this SimulatedPanel panel, string violation)
    {
        Assert.AreEqual(1, panel.ViolationCount, string.Join('\n', panel.Violations));
        Assert.Contains(violation, panel.Violations[0]);
    }

    /// <summary>There was no violation, and there were notes, all with this text. Forgets them.</summary>
    public static SimulatedPanel OnlyNotes(this SimulatedPanel panel, string note)
    {
        Assert.AreEqual(string.Empty, string.Join('\n', panel.Violations));
        Assert.IsNotEmpty(panel.Notes);
        Array.ForEach(panel.Notes, text => Assert.Contains(note, text));
        panel.ClearViolations();
        return panel;
    }

    /// <summary>After the first script the second is a violation one microsecond before the time is up, and none on time.</summary>
    public static void NeedsWait(Func<SimulatedPanel> start, string first, int microseconds, string second)
    {
        start().Play($"{first}|W {microseconds - 1}|{second}").HasOnly("busy for another 1 us");
        start().Play($"{first}|W {microseconds}|{second}").IsClean();
    }
}
