#nullable enable
namespace NfSsd13xx.Simulator;

/// <summary>A row in which a level changed.</summary>
/// <param name="Line">Its line of the file.</param>
/// <param name="Levels">A bit for each column, the leftmost lowest.</param>
/// <param name="Time">In seconds, if the export tells.</param>
internal readonly record struct Sample(int Line, ulong Levels, double? Time)
{
    public bool IsHigh(int column) => ((Levels >> column) & 1) != 0;
}
