using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Fonts.Formats;

/// <summary>Splits C source into tokens. It follows <c>#define</c> of one word and simple conditions, and opens no other file.</summary>
internal sealed partial class CTokens
{
    private readonly Dictionary<string, string> _macros = [];

    /// <summary>The open conditions: whether the present branch counts and whether an earlier one did. Null is a condition too hard to tell.</summary>
    private readonly Stack<(bool? Outer, bool? Holds, bool? Held)> _conditions = [];

    public CTokens(string text)
    {
        int line = 1;
        List<string>? directive = null;
        for (Match match = Lexeme().Match(text.ReplaceLineEndings("\n")); match.Success; match = match.NextMatch())
        {
            string token = match.Value;
            if (token is ['/', '/' or '*', ..])
            {
                Comments.Add((token, Tokens.Count));
            }
            else if (token == "\n")
            {
                Follow(directive ?? [], line);
                directive = null;
            }
            else if (token == "#")
            {
                directive ??= [];
            }
            else if (token[0] != '\\' && directive is not null)
            {
                directive.Add(token);
            }
            else if (token[0] != '\\' && (IsActive ?? throw Refuse(line, "this depends on an #if that cannot be worked out. Delete the branch that does not apply.")))
            {
                Tokens.Add((_macros.GetValueOrDefault(token, token), line));
            }

            line += token.AsSpan().Count('\n');
        }
    }

    public List<(string Text, int Line)> Tokens { get; } = [];

    /// <summary>Each with the number of tokens before it.</summary>
    public List<(string Text, int Position)> Comments { get; } = [];

    private bool? IsActive => _conditions.TryPeek(out var condition) ? condition.Outer & condition.Holds & !condition.Held : true;

    public static ToolException Refuse(int line, string reason) => new($"line {line}: {reason}");

    /// <summary>The value of a literal, Arduino's B0101 included, or null if the token is none.</summary>
    public static int? Number(string token)
    {
        if (token is ['\'', var character, '\''])
        {
            return character;
        }

        Group? digits = Literal().Match(token).Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
        return digits is null ? null : Convert.ToInt32(digits.Value, digits.Name switch { "hex" => 16, "binary" => 2, "octal" => 8, _ => 10 });
    }

    private void Follow(List<string> directive, int line)
    {
        string[] words = [.. directive.Where(word => word is not ("(" or ")"))];
        switch (words)
        {
            case ["define", var name, .. var value] when IsActive is not false:
                _macros[name] = value is [var word] ? _macros.GetValueOrDefault(word, word) : name;
                break;
            case ["if" or "ifdef" or "ifndef", .. var condition]:
                _conditions.Push((IsActive, Evaluate(words[0] switch { "if" => condition, "ifdef" => ["defined", .. condition], _ => ["!", "defined", .. condition] }), false));
                break;
            case ["else" or "elif" or "endif", ..] when _conditions.Count == 0:
                throw Refuse(line, $"#{words[0]} has no #if.");
            case ["else" or "elif", .. var condition]:
                (bool? outer, bool? holds, bool? held) = _conditions.Pop();
                _conditions.Push((outer, words[0] == "else" ? true : Evaluate(condition), held | holds));
                break;
            case ["endif", ..]:
                _conditions.Pop();
                break;
        }
    }

    private bool? Evaluate(string[] condition) => condition switch
    {
        ["defined", var name] => _macros.ContainsKey(name),
        ["!", "defined", var name] => !_macros.ContainsKey(name),
        [var word] => IsTrue(word),
        ["!", var word] => !IsTrue(word),
        _ => null,
    };

    private bool IsTrue(string word) => _macros.GetValueOrDefault(word, word) is var value && (value == "true" || Number(value) > 0);

    [GeneratedRegex("""//[^\n]*|/\*(?s:.*?)(\*/|\z)|"[^"\n]*"?|'[^\n]'|\w+|\\\n|\n|\S""")]
    private static partial Regex Lexeme();

    [GeneratedRegex(@"\A(0[xX]0*(?<hex>[0-9a-fA-F]{1,7})|(0[bB]|B)(?<binary>[01]{1,30})|(?<octal>0[0-7]{0,9})|(?<decimal>[1-9][0-9]{0,8}))[uUlL]{0,3}\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Literal();
}
