using System;
using System.CommandLine;
using System.IO;
using NfSsd13xx.Cli.Fonts;
using NfSsd13xx.Cli.Images;
using NfSsd13xx.Cli.Panels;

namespace NfSsd13xx.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            return Run(args, Console.Out, Console.Error);
        }
        catch (Exception unexpected)
        {
            // Such as a system that Skia's native library does not load on.
            Exception cause = unexpected.GetBaseException();
            Console.Error.WriteLine($"error: unexpected {cause.GetType().Name}: {PlainText.Excerpt(cause.Message, 300)}");
            return 2;
        }
    }

    /// <summary>Runs one command and returns its exit code. Whatever the user can mend is one line on <paramref name="error"/>.</summary>
    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        var root = new RootCommand("Converts fonts and images for nf-ssd13xx, and draws what a panel would show.")
        {
            new DemoCommand(output),
            new ReplayCommand(output, error),
            new FontCommand(output, error),
            new ImageCommand(output, error),
        };

        try
        {
            // Response files are off, because "@" is a character that a font may need.
            ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                throw new ToolException($"{parsed.Errors[0].Message} See --help.");
            }

            return parsed.Invoke(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (ToolException refusal)
        {
            error.WriteLine($"error: {PlainText.OneLine(refusal.Message)}");
            return 1;
        }
    }
}
