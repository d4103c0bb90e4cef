using System.Globalization;
using System.Linq;

namespace NfSsd13xx.Cli;

/// <summary>Makes text from a file safe to put in a comment or on a terminal.</summary>
internal static class PlainText
{
    /// <summary>Turns line breaks of every kind, escapes and invisible formatting into spaces.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(character => IsVisible(character) ? character : ' ')).Trim();

    /// <summary>One line, cut short if it is longer than <paramref name="length"/>.</summary>
    public static string Excerpt(string text, int length = 40) => text.Length <= length ? OneLine(text) : OneLine(text[..length]) + "...";

    private static bool IsVisible(char character) => char.GetUnicodeCategory(character) is not
        (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
