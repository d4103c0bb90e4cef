using System;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Fonts.Formats;

/// <summary>Maps the codes of a bitmap font's character set to Unicode.</summary>
internal sealed partial class Charset
{
    public const string Advice = "If it is in a code page, name that with --charset, such as cp1251.";

    private readonly Encoding? _encoding;

    private Charset(Encoding? encoding) => _encoding = encoding;

    public static Charset Unicode { get; } = new(null);

    /// <summary>Finds a character set by X11's name for it or by its usual one, or returns null.</summary>
    public static Charset? Find(string name)
    {
        string plain = Edition().Replace(name.Trim(), string.Empty).ToUpperInvariant();
        if (UnicodeName().IsMatch(plain))
        {
            return Unicode;
        }

        string usual = plain.Split('-') switch
        {
            ["ISO8859", var part] => $"iso-8859-{part}",
            ["JISX0201", ..] => "shift_jis",
            ["JISX0208", ..] => "euc-jp",
            ["KSC5601" or "KSX1001", ..] => "euc-kr",
            ["TIS620", ..] => "tis-620",
            [var family, "" or "0" or "1"] => family,
            _ => plain,
        };
        (EncoderFallback encoder, DecoderFallback decoder) = (EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"));
        EncodingProvider known = CodePagesEncodingProvider.Instance;
        Encoding? encoding = CodePage().Match(plain) is { Success: true } page
            ? known.GetEncoding(int.Parse(page.Groups["number"].Value, CultureInfo.InvariantCulture), encoder, decoder)
            : known.GetEncoding(usual, encoder, decoder);
        return encoding is null ? null : new Charset(encoding);
    }

    /// <summary>Returns null for a code that stands for no character.</summary>
    public int? ToUnicode(int code)
    {
        if (_encoding is null || code is < 0 or > 0xFFFF)
        {
            return _encoding is null && Rune.IsValid(code) ? code : null;
        }

        // The East Asian sets number rows and cells from 0x21; their EUC encodings add 0x80 to both.
        int pair = code < 0x8000 ? code | 0x8080 : code;
        return _encoding.GetString(code > 0xFF ? [(byte)(pair >> 8), (byte)pair] : [(byte)code]) is [not '\uFFFD' and var character] ? character : null;
    }

    /// <summary>As in JISX0208.1983-0.</summary>
    [GeneratedRegex(@"\.[^-]*")]
    private static partial Regex Edition();

    [GeneratedRegex(@"\A((ISO-?10646|UNICODE|UTF-?8|ISO-?646|(US-)?ASCII)(-.*)?|ISO-?8859-1|LATIN-?1)\z")]
    private static partial Regex UnicodeName();

    [GeneratedRegex(@"\A((MICROSOFT|WINDOWS|IBM)-?)?(CP-?)?(?<number>[1-9][0-9]{2,3})\z")]
    private static partial Regex CodePage();
}
