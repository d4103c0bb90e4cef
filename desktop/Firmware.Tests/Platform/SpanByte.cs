namespace System;

/// <summary>nanoFramework's span, whose array the firmware can see.</summary>
public readonly ref struct SpanByte
{
    public SpanByte(byte[] array)
        : this(array, 0, array?.Length ?? 0)
    {
    }

    public SpanByte(byte[] array, int start, int length)
    {
        Bytes = new Span<byte>(array, start, length);
        FromStart = array.AsSpan(start);
        Start = start;
    }

    internal Span<byte> Bytes { get; }

    /// <summary>All of the array from the span's start.</summary>
    internal Span<byte> FromStart { get; }

    internal int Start { get; }

    public static implicit operator SpanByte(byte[] array) => new(array);
}
