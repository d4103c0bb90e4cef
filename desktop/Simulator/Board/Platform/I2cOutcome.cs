#nullable enable
namespace NfSsd13xx.Simulator;

/// <summary>How an I2C transfer ended.</summary>
internal enum I2cOutcome
{
    Done,

    /// <summary>No panel has the address.</summary>
    NotAcknowledged,

    /// <summary>It was the one that <see cref="SimulatedBoard.FailTransfer"/> chose.</summary>
    Failed,
}
