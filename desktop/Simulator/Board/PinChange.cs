#nullable enable
namespace NfSsd13xx.Simulator;

/// <summary>A pin of a <see cref="SimulatedBoard"/> took a new level.</summary>
/// <param name="Pin">The pin's number.</param>
/// <param name="High">The level.</param>
/// <param name="Microseconds">When, as the board's <see cref="SimulatedBoard.WaitedMicroseconds"/>.</param>
/// <param name="WireBytes">When, as the board's <see cref="SimulatedBoard.WireBytes"/>.</param>
public readonly record struct PinChange(int Pin, bool High, long Microseconds, long WireBytes);
