namespace NfSsd13xx.Checks.Costs;

/// <summary>Stands in for nanoFramework's System.SpanByte, which .NET lacks.</summary>
public readonly struct SpanByte(byte[] array, int start, int length)
{
    public SpanByte(byte[] array)
        : this(array, 0, array.Length)
    {
    }

    public int Length { get; } = array.AsSpan(start, length).Length;

    public static implicit operator SpanByte(byte[] array) => new(array);
}
