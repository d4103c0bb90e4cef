using NfSsd13xx.Cli.Source;

namespace NfSsd13xx.Cli.Images;

/// <summary>Writes the bitmap formats of docs/formats.md.</summary>
internal static class BitmapEncoder
{
    public static long Length(ImageFormat format, int width, int height) =>
        6 + ((long)width * (format == ImageFormat.Mono ? AssetBytes.PageCount(height) : height * 2L));

    public static Asset Encode(ImageFormat format, Picture picture)
    {
        bool isMono = format == ImageFormat.Mono;
        var bytes = new AssetBytes(isMono ? 'M' : 'C');
        bytes.AddWords(picture.Width, picture.Height);
        if (isMono)
        {
            bytes.AddPages(picture);
        }
        else
        {
            foreach (int rgb in picture.Pixels)
            {
                bytes.AddBytes(((rgb >> 16) & 0xF8) | ((rgb >> 13) & 0x07), ((rgb >> 5) & 0xE0) | ((rgb >> 3) & 0x1F));
            }
        }

        string summary = $"{picture.Width}x{picture.Height}, {(isMono ? "1-bit" : "RGB565")}";
        return new Asset(isMono ? typeof(MonoBitmap) : typeof(ColorBitmap), bytes.ToArray(), summary, [], () => picture.ToPng());
    }
}
