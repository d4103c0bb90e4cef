using System;
using System.Buffers.Binary;
using System.Collections.Generic;
using System.Text;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>One chunk of a PNG file.</summary>
/// <param name="Type">Its four letters.</param>
/// <param name="Bytes">All of it: length, type, data and checksum.</param>
internal sealed record PngChunk(string Type, ReadOnlyMemory<byte> Bytes)
{
    public const int SignatureLength = 8;

    private const int Overhead = 12;

    public ReadOnlyMemory<byte> Data => Bytes[8..^4];

    public static IEnumerable<PngChunk> All(byte[] png)
    {
        for (ReadOnlyMemory<byte> rest = png.AsMemory(SignatureLength); rest.Length >= Overhead;)
        {
            int length = (int)Math.Min(BinaryPrimitives.ReadUInt32BigEndian(rest.Span), rest.Length - Overhead) + Overhead;
            yield return new PngChunk(Encoding.Latin1.GetString(rest.Span[4..8]), rest[..length]);
            rest = rest[length..];
        }
    }
}
