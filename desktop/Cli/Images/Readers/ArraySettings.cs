namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>What the user said about a picture in C source.</summary>
internal sealed record ArraySettings(string? Name, (int Width, int Height)? Size, DrawMode? DrawMode, bool SwapBits)
{
    public static ArraySettings None { get; } = new(null, null, null, false);
}
