using System.Collections.Generic;
using System.CommandLine;
using System.IO;
using NfSsd13xx.Cli.Files;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Cli.Panels;

/// <summary><c>ssd13xx replay</c>.</summary>
internal sealed class ReplayCommand : Command
{
    private readonly Argument<string> _trace = new("TRACE") { Description = "The bytes that a driver sent, as text." };
    private readonly Option<string> _panel = new("--panel") { Description = "A panel such as ssd1351-128x96, or a chip for its usual panel.", Required = true };
    private readonly Option<string> _out = new("--out") { Description = "The picture to write.", HelpName = "FILE.png", Required = true };
    private readonly NumberOption _scale = PanelPictures.ScaleOption();
    private readonly Option<bool> _strict = new("--strict") { Description = "Fail, and write nothing, if there is any violation." };

    public ReplayCommand(TextWriter output, TextWriter error)
        : base("replay", "Draws what a trace would show, and lists where it breaks the datasheet's rules.")
    {
        Arguments.Add(_trace);
        this.AddOptions(_panel, _out, _scale, _strict);
        SetAction(parsed => Run(parsed, output, error));
    }

    private static IReadOnlyList<TraceViolation> Replay(byte[] file, SimulatedPanel panel)
    {
        try
        {
            return PanelTrace.Parse(file).Replay(panel);
        }
        catch (InvalidDataException damaged)
        {
            throw new ToolException(damaged.Message);
        }
    }

    private void Run(ParseResult parsed, TextWriter output, TextWriter error)
    {
        string input = parsed.GetRequiredValue(_trace);
        string path = parsed.GetRequiredValue(_out);
        SimulatedPanel panel = PanelPictures.Create(parsed.GetRequiredValue(_panel));
        IReadOnlyList<TraceViolation> violations = InputFile.Parse(input, file => Replay(file, panel));
        var files = new OutputFiles(input);
        files.Add(path, ".png", PanelPictures.Photograph(panel).ToPng(parsed.GetValue(_scale) ?? PanelPictures.DefaultScale));

        foreach (TraceViolation violation in violations)
        {
            error.WriteLine(PlainText.OneLine($"{input}: line {violation.Line}: {violation.Message}"));
        }

        string count = $"{panel.ViolationCount} violation{(panel.ViolationCount == 1 ? string.Empty : "s")}"
            + (panel.ViolationCount > violations.Count ? $", of which the first {violations.Count} are listed" : string.Empty);
        if (parsed.GetValue(_strict) && panel.ViolationCount > 0)
        {
            throw new ToolException($"{input}: {count}, and --strict allows none.");
        }

        files.Write();
        output.WriteLine($"{path}: {panel.Name}, {count}");
        if (PanelPictures.HasCharacterRom(panel.Name))
        {
            output.WriteLine(PanelPictures.StandInNote);
        }
    }
}
