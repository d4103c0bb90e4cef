using System.CommandLine;
using System.Globalization;

namespace NfSsd13xx.Cli;

/// <summary>An option that takes a whole number within limits, which its help states.</summary>
internal sealed class NumberOption : Option<int?>
{
    public NumberOption(string name, int minimum, int maximum, string description)
        : base(name)
    {
        HelpName = $"{minimum}..{maximum}";
        Description = description;
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out int value) || value < minimum || value > maximum)
            {
                result.AddError($"{name} takes a whole number from {minimum} to {maximum}, not '{text}'.");
            }

            return value;
        };
    }
}
