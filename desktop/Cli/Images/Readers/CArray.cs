using System.Collections.Generic;

namespace NfSsd13xx.Cli.Images.Readers;

/// <summary>The numbers of one picture in C source.</summary>
/// <param name="Identifier">The array's name; empty for bare numbers.</param>
/// <param name="Label">The name in image2cpp's comment, if there is one.</param>
/// <param name="Size">The size in that comment.</param>
internal sealed record CArray(string Identifier, string? Label, (int Width, int Height)? Size)
{
    public string Name => string.IsNullOrEmpty(Label) ? Identifier : Label;

    public List<uint> Values { get; } = [];

    /// <summary>How many bytes its widest number is written in.</summary>
    public int BytesPerValue { get; set; } = 1;
}
