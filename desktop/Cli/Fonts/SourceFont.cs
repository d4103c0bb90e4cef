using System;
using System.Collections.Generic;

namespace NfSsd13xx.Cli.Fonts;

/// <summary>A font as read from a file of any format.</summary>
/// <param name="Characters">Those that it has glyphs for.</param>
/// <param name="Draw">Gives the trimmed glyph of one of them.</param>
/// <param name="Ascent">The least number of rows above the baseline.</param>
/// <param name="Descent">The least number of rows below it.</param>
/// <param name="Credits">Its name and copyright.</param>
internal sealed record SourceFont(IReadOnlySet<char> Characters, Func<char, Glyph> Draw, int Ascent, int Descent, IReadOnlyList<string> Credits);
