using System.Collections.Generic;
using System.CommandLine;
using System.IO;
using System.Linq;
using NfSsd13xx.Cli.Files;
using NfSsd13xx.Cli.Source;

namespace NfSsd13xx.Cli.Fonts;

/// <summary><c>ssd13xx font</c>.</summary>
internal sealed class FontCommand : AssetCommand
{
    private const int DefaultSize = 12;

    private readonly NumberOption _size = new("--size", 4, 255, $"Pixels to the em, for TrueType and OpenType. Default: {DefaultSize}.");
    private readonly Option<string> _ranges = new("--ranges") { Description = "Characters to take, in hexadecimal.", HelpName = "20-7E,B0" };
    private readonly Option<string> _chars = new("--chars") { Description = "Characters to take, as they are.", HelpName = "TEXT" };
    private readonly Option<string> _charsFile = new("--chars-file") { Description = "Take the characters of a UTF-8 or UTF-16 file.", HelpName = "FILE" };
    private readonly Option<bool> _fixed = new("--fixed") { Description = "Make every glyph as wide as the widest." };
    private readonly Option<bool> _proportional = new("--proportional") { Description = "Narrow a monospaced font's glyphs to their ink." };
    private readonly NumberOption _spacing = new("--spacing", 0, 32, "Blank columns to add after each glyph.");

    public FontCommand(TextWriter output, TextWriter error)
        : base("font", "Converts a font to C# source.", "A BDF, TrueType or OpenType font.", output, error) =>
        this.AddOptions(_size, _ranges, _chars, _charsFile, _fixed, _proportional, _spacing);

    protected override string? OtherInput(ParseResult parsed) => parsed.GetValue(_charsFile);

    protected override Asset Convert(string path, ParseResult parsed, TextWriter notes)
    {
        Pitch pitch = (parsed.GetValue(_fixed), parsed.GetValue(_proportional)) switch
        {
            (true, true) => throw new ToolException("choose --fixed or --proportional, not both."),
            (true, _) => Pitch.Fixed,
            (_, true) => Pitch.Proportional,
            _ => Pitch.AsDesigned,
        };
        var converter = new FontConverter(WantedCharacters(parsed), pitch, parsed.GetValue(_spacing) ?? 0, notes);
        int? size = parsed.GetValue(_size);
        return InputFile.Parse(path, file =>
        {
            if (FontTables.IsOutlineFont(file))
            {
                using var outlines = new OutlineFont(file, size ?? DefaultSize);
                return converter.Convert(outlines.ToSourceFont());
            }

            SourceFont font = BdfReader.Read(TextDecoder.Lenient(file), notes) ?? throw NotAFont(file);
            if (size is not null)
            {
                notes.WriteLine("warning: a BDF font has one size, so --size is ignored.");
            }

            return converter.Convert(font);
        });
    }

    private static ToolException NotAFont(byte[] file) => new("this is not a BDF, TrueType or OpenType font." + file switch
    {
        [0x1F, 0x8B, ..] or [(byte)'P', (byte)'K', ..] => " It is compressed: unpack it first.",
        [1, (byte)'f', (byte)'c', (byte)'p', ..] => " It is PCF: pcf2bdf makes BDF of it.",
        [(byte)'w', (byte)'O', (byte)'F', ..] => " It is a web font: use its .ttf or .otf file.",
        _ => string.Empty,
    });

    /// <summary>All that the options ask for together, or null if none does.</summary>
    private SortedSet<int>? WantedCharacters(ParseResult parsed)
    {
        IEnumerable<int>?[] choices =
        [
            parsed.GetValue(_ranges) is { } ranges ? CharacterSet.FromRanges(ranges) : null,
            parsed.GetValue(_chars) is { } text ? CharacterSet.FromText(text) : null,
            parsed.GetValue(_charsFile) is { } path ? CharacterSet.FromText(InputFile.Parse(path, TextDecoder.Strict)) : null,
        ];
        return choices.All(choice => choice is null) ? null : [.. choices.SelectMany(choice => choice ?? []).Distinct()];
    }
}
