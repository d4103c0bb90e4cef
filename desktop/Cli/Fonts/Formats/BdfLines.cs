using System;
using System.Globalization;
using System.IO;

namespace NfSsd13xx.Cli.Fonts.Formats;

/// <summary>Walks a BDF file's lines, past blanks and comments, as a keyword and its values.</summary>
internal sealed class BdfLines(TextReader text)
{
    private static readonly char[] Blanks = [' ', '\t', '\u00A0'];

    private int _number;

    public string Keyword { get; private set; } = string.Empty;

    /// <summary>The rest of the line, without the quotes of a string.</summary>
    public string Value { get; private set; } = string.Empty;

    /// <summary>Moves to the next line and returns its keyword, or returns null at the end.</summary>
    public string? TryNext()
    {
        while (text.ReadLine()?.Trim() is { } line)
        {
            _number++;
            string[] parts = line.Split(Blanks, 2, StringSplitOptions.TrimEntries);
            Keyword = parts[0].ToUpperInvariant();
            if (Keyword.Length > 0 && !Keyword.StartsWith("COMMENT", StringComparison.Ordinal))
            {
                Value = parts switch
                {
                    [_, ['"', .. var quoted, '"']] => quoted.Replace("\"\"", "\"", StringComparison.Ordinal),
                    [_, var rest] => rest,
                    _ => string.Empty,
                };
                return Keyword;
            }
        }

        return null;
    }

    public string Next() => TryNext() ?? throw Refuse("the file ends inside a glyph or before the first; it has been cut short.");

    /// <summary>One of the line's numbers. A missing one is an error unless it has a default.</summary>
    public int Number(int index, int minimum, int maximum, int? whenAbsent = null)
    {
        string[] values = Value.Split(Blanks, index + 2, StringSplitOptions.RemoveEmptyEntries);
        if (index >= values.Length)
        {
            return whenAbsent ?? throw Refuse($"{Keyword} has too few numbers.");
        }

        return int.TryParse(values[index], CultureInfo.InvariantCulture, out int value) && value >= minimum && value <= maximum
            ? value
            : throw Refuse($"{Keyword} needs a whole number from {minimum} to {maximum}, not '{PlainText.Excerpt(values[index])}'.");
    }

    public ToolException Refuse(string reason) => new($"line {_number}: {reason}");
}
