using System.Collections.Generic;
using System.Linq;

namespace NfSsd13xx.Cli.Fonts.Formats;

/// <summary>Collects a bitmap font's glyphs under their Unicode characters. With no character set, codes are taken as they are.</summary>
internal sealed class GlyphTable(Charset? charset)
{
    private readonly Dictionary<int, Glyph> _glyphs = [];
    private readonly List<(string Name, int Code)> _names = [];
    private int _unmappedCount;

    /// <summary>Of two glyphs with one code, the first counts.</summary>
    public void Add(int code, Glyph glyph, string? name = null)
    {
        if ((charset ?? Charset.Unicode).ToUnicode(code) is not { } character)
        {
            _unmappedCount++;
        }
        else if (_glyphs.TryAdd(character, glyph) && name is not null)
        {
            _names.Add((name, character));
        }
    }

    public SourceFont ToSourceFont(int ascent, int descent, IReadOnlyList<string> credits) =>
        new(_glyphs.Keys.ToHashSet(), character => _glyphs[character].Trim(), ascent, descent, credits)
        {
            Names = _names,
            HasKnownCharset = charset is not null,
            UnmappedCount = _unmappedCount,
        };
}
