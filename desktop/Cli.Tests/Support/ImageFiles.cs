using System.IO.Compression;
using System.Text;
using SkiaSharp;

namespace NfSsd13xx.Cli.Tests;

/// <summary>Makes picture files, by hand where Skia does not write that kind.</summary>
internal static class ImageFiles
{
    /// <summary>Two pixels, red then blue.</summary>
    public static byte[] Gif => Convert.FromHexString("47494638396102000100800000FF00000000FF2C0000000002000100000202440A003B");

    /// <summary>Two pixels, red then blue.</summary>
    public static byte[] Bmp => Convert.FromHexString(
        "424D3E000000000000003600000028000000020000000100000001001800" + new string('0', 48) + "0000FFFF00000000");

    /// <summary>16x8 pixels in six scans, of which the three columns on the left are white. Written by libjpeg.</summary>
    public static byte[] ProgressiveJpeg => Convert.FromHexString(
        "FFD8FFE000104A46494600010100000100010000FFDB004300020101010101020101010202020202040302020202050404030406050606060506060607090806070907060608"
        + "0B08090A0A0A0A0A06080B0C0B0A0C090A0A0AFFC2000B080008001001011100FFC4001500010100000000000000000000000000000708FFDA00080101000000013E903FFFC4"
        + "00161000030000000000000000000000000000000837FFDA0008010100010502756A67FFC40018100002030000000000000000000000000003041076B3FFDA0008010100063F"
        + "0242BE2DCF1FFFC40014100100000000000000000000000000000010FFDA0008010100013F21287FFFDA00080101000000103FFFC40014100100000000000000000000000000"
        + "000010FFDA0008010100013F10127FFFD9");

    /// <summary>An icon file that holds these PNG files.</summary>
    public static byte[] Ico(params byte[][] pictures) =>
    [
        0, 0, 1, 0, (byte)pictures.Length, 0,
        .. pictures.SelectMany((png, index) => (byte[])
        [
            png[19], png[23], 0, 0, 1, 0, 32, 0,
            .. BitConverter.GetBytes(png.Length), .. BitConverter.GetBytes(6 + (16 * pictures.Length) + pictures[..index].Sum(earlier => earlier.Length)),
        ]),
        .. pictures.SelectMany(png => png),
    ];

    /// <summary>Encodes art: '#' white, '.' black, R, G, B, '+' mid-grey, and ' ' transparent.</summary>
    public static byte[] FromArt(params string[] rows) => Encode(rows[0].Length, rows.Length, (x, y) => ColorOf(rows[y][x]));

    public static SKColor ColorOf(char symbol) => symbol switch
    {
        '#' => SKColors.White,
        '.' => SKColors.Black,
        'R' => SKColors.Red,
        'G' => SKColors.Lime,
        'B' => SKColors.Blue,
        '+' => SKColors.Gray,
        _ => SKColors.Transparent,
    };

    public static byte[] Encode(int width, int height, Func<int, int, SKColor> colorAt, SKEncodedImageFormat format = SKEncodedImageFormat.Png)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Pixels = [.. Enumerable.Range(0, width * height).Select(index => colorAt(index % width, index / width))];
        using SKData data = bitmap.Encode(format, 100);
        return data.ToArray();
    }

    /// <summary>A PNG file that holds one row of pixels, whatever height it claims.</summary>
    public static byte[] Png(int width, int height, byte depth, byte colorType, byte[] row, params byte[] chunks)
    {
        using var pixels = new MemoryStream();
        using (var zlib = new ZLibStream(pixels, CompressionLevel.Fastest))
        {
            zlib.Write([0, .. row]);
        }

        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk("IHDR", [.. BigEndian(width), .. BigEndian(height), depth, colorType, 0, 0, 0]),
            .. chunks, .. Chunk("IDAT", pixels.ToArray()), .. Chunk("IEND", []),
        ];
    }

    public static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. data];
        uint crc = uint.MaxValue;
        foreach (byte value in body)
        {
            crc = Enumerable.Range(0, 8).Aggregate(crc ^ value, (sum, _) => (sum >> 1) ^ ((sum & 1) * 0xEDB88320));
        }

        return [.. BigEndian(data.Length), .. body, .. BigEndian((int)~crc)];
    }

    /// <summary>Adds an EXIF orientation: big-endian in a JPEG file, little-endian in a PNG file.</summary>
    public static byte[] WithOrientation(byte[] file, byte orientation) => file[0] == 0xFF
        ? [.. file[..2], 0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0, .. file[2..]]
        : [.. file[..33], .. Chunk("eXIf", [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0, 0, 0, 0, 0]), .. file[33..]];

    /// <summary>A picture file's size, then its pixels as 0xRRGGBB.</summary>
    public static int[] Read(string path)
    {
        using SKBitmap bitmap = SKBitmap.Decode(File.ReadAllBytes(path));
        return [bitmap.Width, bitmap.Height, .. bitmap.Pixels.Select(color => (int)((uint)color & 0xFFFFFF))];
    }

    private static byte[] BigEndian(int value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];
}
