using System.Device.Gpio;
using NfSsd13xx.Simulator;

namespace System.Device.Spi;

public enum SpiMode
{
    Mode0,
    Mode1,
    Mode2,
    Mode3,
}

public enum DataFlow
{
    MsbFirst,
    LsbFirst,
}

public enum SpiBusConfiguration
{
    FullDuplex,
    HalfDuplex,
}

public sealed class SpiConnectionSettings(int busId, int chipSelectLine = -1)
{
    public int BusId { get; set; } = busId;

    public int ChipSelectLine { get; set; } = chipSelectLine;

    public PinValue ChipSelectLineActiveState { get; set; }

    public SpiMode Mode { get; set; }

    public int DataBitLength { get; set; } = 8;

    public int ClockFrequency { get; set; } = 500_000;

    public DataFlow DataFlow { get; set; }

    public SpiBusConfiguration Configuration { get; set; }
}

public sealed class SpiDevice : IDisposable
{
    private readonly SimulatedBoard _board;
    private readonly SpiController _controller;

    internal SpiDevice(SimulatedBoard board, SpiConnectionSettings settings)
    {
        (_board, _controller, ConnectionSettings) = (board, board.Spi(settings.BusId), settings);
        _controller.Open(settings);
        board.Open(this);
    }

    public SpiConnectionSettings ConnectionSettings { get; }

    public static SpiDevice Create(SpiConnectionSettings settings) => new(SimulatedBoard.Running, settings);

    public void Read(SpanByte buffer) => _controller.Exchange(this, ConnectionSettings, new byte[buffer.Bytes.Length], Checked(buffer));

    public void Write(SpanByte buffer) => _controller.Write(this, ConnectionSettings, Checked(buffer));

    public void WriteByte(byte value) => Write(new[] { value });

    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer)
    {
        if (ConnectionSettings.Configuration != SpiBusConfiguration.FullDuplex)
        {
            throw new InvalidOperationException("The device is half duplex.");
        }

        if (readBuffer.Bytes.IsEmpty)
        {
            _controller.WriteAndReadNothing(this, ConnectionSettings, Checked(writeBuffer), readBuffer.FromStart);
        }
        else
        {
            _controller.Exchange(this, ConnectionSettings, Checked(writeBuffer), Checked(readBuffer));
        }
    }

    public void Dispose()
    {
        if (_board.Close(this))
        {
            _controller.Close(ConnectionSettings);
        }
    }

    private static Span<byte> Checked(SpanByte span) => span.Start <= short.MaxValue && span.Bytes.Length <= short.MaxValue
        ? span.Bytes
        : throw new InvalidOperationException("The firmware keeps a span's offset and length in signed 16-bit numbers.");
}
