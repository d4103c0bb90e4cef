using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>Finds the arrays of numbers and the numeric constants in C source. It expands no macro and includes no file.</summary>
internal sealed partial class CSource
{
    private readonly string _text;
    private readonly List<CArray> _arrays = [];
    private Match? _sizeComment;
    private CArray? _current;

    public CSource(string text)
    {
        _text = text.ReplaceLineEndings("\n");
        if (Tokens().Any(token => token.Value == "{"))
        {
            ReadDeclarations();
        }
        else
        {
            ReadBareNumbers();
        }
    }

    public IReadOnlyList<CArray> Arrays => _arrays;

    /// <summary>What <c>#define</c> gave a whole number.</summary>
    public Dictionary<string, int> Constants { get; } = new(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex("""//.*|/\*(?s:.*?)(?:\*/|\z)|\#.*|"(?:[^"\\\n]|\\.)*"?|\w[\w.-]*|\S""")]
    private static partial Regex Token();

    [GeneratedRegex(@"\A//\s*(?:'(?<name>.{0,200})',\s*)?(?<width>[0-9]{1,9})x(?<height>[0-9]{1,9})px")]
    private static partial Regex SizeComment();

    [GeneratedRegex(@"\A#\s*define\s+(?<name>\S+)\s+\(?(?<value>[0-9]{1,9})\b")]
    private static partial Regex Define();

    /// <summary>C's forms, and Arduino's B01010101.</summary>
    [GeneratedRegex(@"\A(?:0[xX](?<hex>[0-9a-fA-F]{1,8})|(?:0[bB]|B)(?<binary>[01]{1,32})|(?<octal>0[0-7]{0,10})|(?<decimal>[1-9][0-9]{0,8}))[uUlL]{0,3}\z")]
    private static partial Regex Number();

    private static int Whole(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private static bool IsComment(Match token) => token.ValueSpan is ['/', '/' or '*', ..] or ['#', ..];

    private IEnumerable<Match> Tokens()
    {
        for (Match token = Token().Match(_text); token.Success; token = token.NextMatch())
        {
            yield return token;
        }
    }

    /// <summary>The tokens that are code, with note taken of the others as they pass.</summary>
    private IEnumerable<Match> Code()
    {
        foreach (Match token in Tokens())
        {
            if (!IsComment(token))
            {
                yield return token;
            }
            else if (SizeComment().Match(token.Value) is { Success: true } comment)
            {
                (_sizeComment, _current) = (comment, null);
            }
            else if (Define().Match(token.Value) is { Success: true } define)
            {
                Constants[define.Groups["name"].Value] = Whole(define.Groups["value"]);
            }
        }
    }

    private void ReadDeclarations()
    {
        (string previous, string? identifier) = (string.Empty, null);
        using IEnumerator<Match> code = Code().GetEnumerator();
        while (code.MoveNext())
        {
            string token = code.Current.Value;
            if (token == "{" && previous == "=" && identifier is not null)
            {
                ReadInitializer(identifier, code);
            }

            identifier = token is ";" or "{" ? null : token == "[" ? identifier ?? previous : identifier;
            previous = token;
        }
    }

    /// <summary>Reads up to the closing brace. An array that does not start with a number, such as a list of other arrays, is passed over.</summary>
    private void ReadInitializer(string identifier, IEnumerator<Match> code)
    {
        _current = null;
        for (bool isFirst = true; code.MoveNext(); isFirst = false)
        {
            if (code.Current.Value == "}" || (isFirst && !Number().IsMatch(code.Current.Value)))
            {
                return;
            }

            if (code.Current.Value != ",")
            {
                AddNumber(identifier, code.Current);
            }
        }

        throw new ToolException($"the array '{PlainText.Excerpt(identifier)}' has been cut short.");
    }

    /// <summary>Reads image2cpp's plain bytes, which may have lost their 0x and their commas.</summary>
    private void ReadBareNumbers()
    {
        foreach (Match token in Code().Where(token => token.Value != ","))
        {
            if (token.Length % 2 == 0 && token.Value.All(char.IsAsciiHexDigit) && (_sizeComment ?? (object?)_current) is not null)
            {
                Current(string.Empty).Values.AddRange(Convert.FromHexString(token.Value).Select(value => (uint)value));
            }
            else if (_arrays.Count > 0 || token.Value.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
            {
                AddNumber(string.Empty, token);
            }
            else
            {
                return;
            }
        }
    }

    private void AddNumber(string identifier, Match token)
    {
        Match number = Number().Match(token.Value);
        if (!number.Success)
        {
            throw new ToolException($"line {_text.AsSpan(0, token.Index).Count('\n') + 1}: '{PlainText.Excerpt(token.Value)}' is not a plain number. Macros and sums are not worked out: write their values.");
        }

        Group hex = number.Groups["hex"];
        uint value = hex.Success ? Convert.ToUInt32(hex.Value, 16)
            : number.Groups["binary"] is { Success: true } binary ? Convert.ToUInt32(binary.Value, 2)
            : number.Groups["octal"] is { Success: true } octal ? Convert.ToUInt32(octal.Value, 8)
            : (uint)Whole(number.Groups["decimal"]);
        CArray array = Current(identifier);
        array.Values.Add(value);
        array.BytesPerValue = Math.Max(array.BytesPerValue, Math.Max((hex.Length + 1) / 2, (BitOperations.Log2(value) / 8) + 1));
    }

    private CArray Current(string identifier)
    {
        if (_current is null)
        {
            GroupCollection? comment = _sizeComment?.Groups;
            _current = new CArray(identifier, comment?["name"].Value, comment is null ? null : (Whole(comment["width"]), Whole(comment["height"])));
            _arrays.Add(_current);
            _sizeComment = null;
        }

        return _current;
    }
}
