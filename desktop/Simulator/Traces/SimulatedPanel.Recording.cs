#nullable enable
using System;

namespace NfSsd13xx.Simulator;

// What traces need of a panel, and a device does without.
public abstract partial class SimulatedPanel
{
    internal event Action<string>? Violated;

    internal event Action<string>? Noted;

    internal TraceRecorder? Recorder { get; set; }

    partial void RecordBytes(bool data, byte[] buffer, int offset, int count) => Recorder?.AddBytes(data, buffer.AsSpan(offset, count));

    partial void RecordWait(int microseconds) => Recorder?.AddWait(microseconds);

    partial void RecordLine(ControlLine line, bool high) => Recorder?.AddLine(line, high);

    partial void RecordViolation(string message) => Violated?.Invoke(message);

    partial void RecordNote(string message) => Noted?.Invoke(message);
}
