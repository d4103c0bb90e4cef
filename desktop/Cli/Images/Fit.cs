namespace NfSsd13xx.Cli.Images;

/// <summary>How a picture goes into a box of another shape.</summary>
internal enum Fit
{
    /// <summary>All of it, centred on the background.</summary>
    Contain,

    /// <summary>Filling the box, with the rest cut off.</summary>
    Cover,

    /// <summary>Filling the box, out of proportion.</summary>
    Stretch,
}
