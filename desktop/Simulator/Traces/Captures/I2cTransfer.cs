#nullable enable
using System.Collections.Generic;

namespace NfSsd13xx.Simulator;

/// <summary>The bytes that followed one address on an I2C bus.</summary>
internal sealed record I2cTransfer(int Address, bool IsRead)
{
    /// <summary>Each with its line, and its time in seconds if the export has one.</summary>
    public List<(int Line, double? Time, byte Value)> Bytes { get; } = [];

    /// <summary>Whether the address or a written byte got no acknowledgement.</summary>
    public bool WasNotAcknowledged { get; set; }
}
