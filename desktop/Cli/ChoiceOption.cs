using System;
using System.CommandLine;
using System.Linq;

namespace NfSsd13xx.Cli;

/// <summary>An option that takes the name of one of an enum's values, in any case.</summary>
internal sealed class ChoiceOption<T> : Option<T?>
    where T : struct, Enum
{
    public ChoiceOption(string name, string description)
        : base(name)
    {
        string[] names = [.. Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant())];
        HelpName = string.Join('|', names);
        Description = description;
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (names.Contains(text, StringComparer.OrdinalIgnoreCase))
            {
                return Enum.Parse<T>(text, ignoreCase: true);
            }

            result.AddError($"{name} takes {string.Join(" or ", names)}, not '{text}'.");
            return null;
        };
    }
}
