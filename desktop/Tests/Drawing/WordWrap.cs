using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Tests.Drawing;

/// <summary>The reference for text in a box.</summary>
internal static partial class WordWrap
{
    /// <summary>Takes words while they fit; cuts a word that fits no line. Spaces at a break vanish, and those at the edge are dropped.</summary>
    public static IEnumerable<string> Lines(TestFont font, string paragraph, long room)
    {
        string line = "";
        string gap = "";
        foreach (Match token in Tokens().Matches(paragraph.Replace('\t', ' ').Replace("\r", "", StringComparison.Ordinal)))
        {
            if (token.Value[0] == ' ')
            {
                gap = token.Value;
                continue;
            }

            bool fits = font.WidthOf(line + gap + token.Value) <= room;
            if (!fits && line.Length > 0)
            {
                yield return line;
                (line, gap) = ("", "");
            }

            bool isFull = gap.Length > 1 && font.WidthOf(line + gap) > room;
            line = Fitting(font, line, gap, room);
            gap = "";
            foreach (string character in token.Value.EnumerateRunes().Select(rune => rune.ToString()))
            {
                if (line.Length > 0 && (isFull || font.WidthOf(line + character) > room))
                {
                    yield return line;
                    (line, isFull) = ("", false);
                }

                line += character;
            }
        }

        yield return Fitting(font, line, gap, room);
    }

    private static string Fitting(TestFont font, string line, string gap, long room) =>
        gap.Aggregate(line, (text, space) => text.Length == 0 || font.WidthOf(text + space) <= room ? text + space : text);

    [GeneratedRegex(" +|[^ ]+")]
    private static partial Regex Tokens();
}
