using System.IO;
using System.Linq;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>A PNG file may name one colour as transparent. Skia loses that key when the file also describes its colour space.</summary>
internal static class PngColorKey
{
    private const int ColorTypeOffset = 9;

    /// <summary>A copy whose transparency Skia reads, though not its exact colours; null if the file needs none.</summary>
    public static byte[]? CopyWithoutColorSpace(byte[] png)
    {
        bool hasKey = PngChunk.All(png).FirstOrDefault() is { Data.Length: > ColorTypeOffset } header
            && IsGrayOrRgb(header.Data.Span[ColorTypeOffset])
            && PngChunk.All(png).Any(chunk => chunk.Type == "tRNS");
        if (!hasKey || !PngChunk.All(png).Any(DescribesColorSpace))
        {
            return null;
        }

        using var copy = new MemoryStream();
        copy.Write(png, 0, PngChunk.SignatureLength);
        foreach (PngChunk chunk in PngChunk.All(png).Where(chunk => !DescribesColorSpace(chunk)))
        {
            copy.Write(chunk.Bytes.Span);
        }

        return copy.ToArray();
    }

    private static bool IsGrayOrRgb(byte colorType) => colorType is 0 or 2;

    private static bool DescribesColorSpace(PngChunk chunk) => chunk.Type is "gAMA" or "cHRM" or "iCCP" or "sRGB" or "cICP";
}
