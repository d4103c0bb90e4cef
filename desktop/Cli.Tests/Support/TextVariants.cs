using System.Text;

namespace NfSsd13xx.Cli.Tests;

/// <summary>The ways in which editors and shells save the same text.</summary>
internal static class TextVariants
{
    public static byte[][] Of(string text) =>
    [
        text.Replace("\n", "\r\n").Bytes(),
        text.Replace("\n", "\r").Bytes(),
        ("\n" + text.Replace("\n", "  \n\n\t")).Bytes(),
        text.Replace(' ', '\t').TrimEnd().Bytes(),
        ("\uFEFF" + text).Bytes(),
        Encoding.Latin1.GetBytes(text),
        Encoding.Unicode.GetBytes("\uFEFF" + text),
        Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        Encoding.Unicode.GetBytes(text),
        Encoding.BigEndianUnicode.GetBytes(text),
        Encoding.UTF32.GetBytes("\uFEFF" + text),
    ];
}
