namespace NfSsd13xx.Cli.Fonts;

/// <summary>How wide the glyphs of a converted font are.</summary>
internal enum Pitch
{
    /// <summary>As the font has them.</summary>
    AsDesigned,

    /// <summary>All as wide as the widest.</summary>
    Fixed,

    /// <summary>Each as wide as it needs, even in a monospaced font.</summary>
    Proportional,
}
