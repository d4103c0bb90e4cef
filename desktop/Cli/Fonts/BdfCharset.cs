using System;
using System.IO;
using System.Text;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>Maps the codes of a BDF font's character set to Unicode.</summary>
internal static class BdfCharset
{
    /// <summary>Returns the mapping. It gives null for a code that has no character up to U+FFFF.</summary>
    public static Func<int, char?> Find(string registry, string variant, TextWriter notes)
    {
        string family = registry.Split('.')[0].ToUpperInvariant();
        if (family is "" or "ISO10646" or "UNICODE" or "ISO646" or "ASCII" || (family, variant) is ("ISO8859", "1"))
        {
            return Identity;
        }

        // The East Asian sets number rows and cells from 0x21; their EUC encodings add 0x80 to both.
        (string name, int highBits) = family switch
        {
            "ISO8859" => ($"iso-8859-{variant}", 0),
            "KOI8" => ($"koi8-{variant}", 0),
            "MICROSOFT" or "IBM" => (variant.ToUpperInvariant().Replace("CP", family == "IBM" ? "ibm" : "windows-", StringComparison.Ordinal), 0),
            "JISX0201" => ("shift_jis", 0),
            "JISX0208" => ("euc-jp", 0x8080),
            "GB2312" => ("gb2312", 0x8080),
            "KSC5601" or "KSX1001" => ("euc-kr", 0x8080),
            _ => (family, 0),
        };
        if (CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD")) is not { } encoding)
        {
            notes.WriteLine($"warning: the character set '{PlainText.Excerpt($"{registry}-{variant}")}' is unknown, so its codes are taken as Unicode.");
            return Identity;
        }

        return code => code is < 0 or > 0xFFFF ? null : Decode(encoding, code > 0xFF ? code | highBits : code);
    }

    private static char? Identity(int code) => code is < 0 or > 0xFFFF || char.IsSurrogate((char)code) ? null : (char)code;

    private static char? Decode(Encoding encoding, int code) =>
        encoding.GetString(code > 0xFF ? [(byte)(code >> 8), (byte)code] : [(byte)code]) is [not '\uFFFD' and var character] ? character : null;
}
