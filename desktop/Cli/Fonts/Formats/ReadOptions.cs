namespace NfSsd13xx.Cli.Fonts.Formats;

/// <summary>What the user said about how to read a font file. Each is null if not given.</summary>
/// <param name="Size">Pixels to the em.</param>
/// <param name="Face">The number or name of one font in a file of several.</param>
/// <param name="Weight">A variable font's weight.</param>
/// <param name="Charset">A bitmap font's character set, whatever the file says.</param>
internal sealed record ReadOptions(int? Size = null, string? Face = null, int? Weight = null, Charset? Charset = null);
