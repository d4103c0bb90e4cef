#nullable enable
namespace NfSsd13xx.Simulator;

/// <summary>Picks one coming operation to fail.</summary>
internal sealed class Countdown
{
    /// <summary>How many operations succeed first; negative for all.</summary>
    public int Remaining { get; set; } = -1;

    /// <summary>Counts an operation, and tells whether it is the one.</summary>
    public bool Strikes() => Remaining >= 0 && Remaining-- == 0;
}
