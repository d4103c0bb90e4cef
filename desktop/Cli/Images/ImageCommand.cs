using System;
using System.CommandLine;
using System.Globalization;
using System.IO;
using System.Linq;
using NfSsd13xx.Cli.Files;
using NfSsd13xx.Cli.Source;

namespace NfSsd13xx.Cli.Images;

/// <summary><c>ssd13xx image</c>.</summary>
internal sealed class ImageCommand : AssetCommand
{
    private const int PanelSide = 128;
    private const int DefaultThreshold = 128;

    private readonly ChoiceOption<ImageFormat> _format = new("--format", "Default: mono for a black-and-white picture, else rgb565.");
    private readonly NumberOption _width = new("--width", 1, short.MaxValue, "Resize to this width.");
    private readonly NumberOption _height = new("--height", 1, short.MaxValue, "Resize to this height.");
    private readonly ChoiceOption<Fit> _fit = new("--fit", "With both --width and --height: pad, crop or distort. Default: contain.");
    private readonly Option<string> _background = new("--background") { Description = "The colour behind transparency, or its name. Default: black.", HelpName = "RRGGBB" };
    private readonly Option<bool> _dither = new("--dither") { Description = "Show in-between shades as a pattern of dots; for photographs." };
    private readonly NumberOption _threshold = new("--threshold", 1, 255, $"The luminance from which a mono pixel is lit. Default: {DefaultThreshold}.");
    private readonly Option<bool> _invert = new("--invert") { Description = "Make a negative." };

    public ImageCommand(TextWriter output, TextWriter error)
        : base("image", "Converts a picture to C# source.", "A PNG, BMP, JPEG or GIF picture.", output, error) =>
        this.AddOptions(_format, _width, _height, _fit, _background, _dither, _threshold, _invert);

    protected override Asset Convert(string path, ParseResult parsed, TextWriter notes)
    {
        int? background = parsed.GetValue(_background) is { } color ? ParseColor(color) : null;
        int? threshold = parsed.GetValue(_threshold);
        if (threshold is not null && parsed.GetValue(_format) == ImageFormat.Rgb565)
        {
            throw new ToolException("--threshold is for --format mono.");
        }

        using SourceImage image = InputFile.Parse(path, file => new SourceImage(file, notes));
        bool inWhite = background is null && image.IsSilhouette();
        if (inWhite)
        {
            notes.WriteLine("note: took the black shape on transparency as white on black. --background keeps it black.");
        }

        bool isTwoTone = inWhite || (image.IsBlackAndWhite() && background is null or (int)Color.Black or (int)Color.White);
        ImageFormat format = parsed.GetValue(_format) ?? (isTwoTone || threshold is not null ? ImageFormat.Mono : ImageFormat.Rgb565);
        (int width, int height) = ChooseSize(image, format, parsed, notes);
        Picture drawn = image.Render(width, height, parsed.GetValue(_fit) ?? Fit.Contain, background ?? 0, inWhite);
        Picture picture = parsed.GetValue(_invert) ? Picture.From(width, height, (x, y) => drawn[x, y] ^ 0xFFFFFF) : drawn;
        bool dither = parsed.GetValue(_dither);
        Picture result = format == ImageFormat.Mono ? Quantizer.ToMono(picture, threshold ?? DefaultThreshold, dither) : Quantizer.ToRgb565(picture, dither);
        if (result.Pixels.Distinct().Count() == 1 && picture.Pixels.Distinct().Count() > 1)
        {
            notes.WriteLine("warning: every pixel came out the same. Try --threshold, --dither or --background.");
        }

        return BitmapEncoder.Encode(format, result);
    }

    private static int ParseColor(string text)
    {
        string digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text.TrimStart('#');
        if (digits.Length == 6 && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb))
        {
            return rgb;
        }

        return text.All(char.IsAsciiLetter) && Enum.TryParse(text, ignoreCase: true, out Color named) && named >= 0
            ? (int)named
            : throw new ToolException($"--background takes six hex digits, such as 000080, or a name such as navy; not '{text}'.");
    }

    private (int Width, int Height) ChooseSize(SourceImage image, ImageFormat format, ParseResult parsed, TextWriter notes)
    {
        (int, int) Scaled(double scale) => (SourceImage.Scale(image.Width, scale), SourceImage.Scale(image.Height, scale));

        (int? wantedWidth, int? wantedHeight) = (parsed.GetValue(_width), parsed.GetValue(_height));
        (int width, int height) = (wantedWidth, wantedHeight) switch
        {
            (int across, int down) => (across, down),
            (int across, null) => Scaled((double)across / image.Width),
            (null, int down) => Scaled((double)down / image.Height),
            _ => (image.Width, image.Height),
        };
        long length = BitmapEncoder.Length(format, width, height);
        if (length <= Asset.MaxLength && Math.Max(width, height) <= short.MaxValue)
        {
            return (width, height);
        }

        if (wantedWidth is not null || wantedHeight is not null)
        {
            throw length > Asset.MaxLength
                ? Asset.TooLarge($"a bitmap of {width}x{height}", length, "Choose a smaller --width or --height.")
                : new ToolException($"a bitmap of {width}x{height} is over the limit of {short.MaxValue:N0} pixels a side.");
        }

        notes.WriteLine($"note: {width}x{height} is too large for an assembly, so it was shrunk to fit {PanelSide}x{PanelSide}. Choose a size with --width or --height.");
        return Scaled((double)PanelSide / Math.Max(width, height));
    }
}
