#nullable enable
using System;
using System.Device.Spi;

namespace NfSsd13xx.Simulator;

/// <summary>A device of a nanoFramework board, which the .NET build of the buses treats as their nanoFramework build would.</summary>
internal sealed class FirmwareSpiDevice(SimulatedBoard board, SpiConnectionSettings settings) : BoardSpiDevice(board, settings), IFirmwareSpiDevice
{
    public int PinCount => Board.Profile.PinCount;

    public void WriteAndReadNothing(ReadOnlySpan<byte> bytes, byte[] readArray) => Controller.WriteAndReadNothing(this, ConnectionSettings, bytes, readArray);
}
