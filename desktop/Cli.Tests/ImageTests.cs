using SkiaSharp;
using static NfSsd13xx.Cli.Tests.ImageFiles;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class ImageTests : ToolTest
{
    [TestMethod]
    public void ColourBecomesRgb565AndBlackAndWhiteOneBit()
    {
        Shows(FromArt("RGB", "#.R"), "", "RGB", "#.R");
        Assert.Contains("3x2, RGB565, 18 bytes", Output);

        string[] tall = ["#.", ".#", "##", "..", "#.", "#.", "#.", ".#", "##", ".#"];
        Shows(FromArt(tall), "", tall);
        Assert.Contains("2x10, 1-bit, 10 bytes", Output);
    }

    [TestMethod]
    public void EveryKindOfFileOpens()
    {
        Shows(Gif, "", "RB");
        Shows(Bmp, "", "RB");
        Shows(Png(3, 1, 2, 3, [0b00_01_10_00], [.. Chunk("PLTE", [255, 0, 0, 0, 0, 255, 9, 9, 9]), .. Chunk("tRNS", [255, 255, 0])]), "--background lime", "RBG");
        Shows(Png(3, 1, 8, 0, [0, 128, 255]), "", ".+#");
        Shows(Png(3, 1, 16, 0, [0, 255, 128, 0, 255, 255]), "", ".+#");
        Shows(Png(2, 1, 16, 2, [255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255]), "", "RB");
    }

    [TestMethod]
    [DataRow(1, "##.", "...")]
    [DataRow(2, ".##", "...")]
    [DataRow(3, "...", ".##")]
    [DataRow(4, "...", "##.")]
    [DataRow(5, "#.", "#.", "..")]
    [DataRow(6, ".#", ".#", "..")]
    [DataRow(7, "..", ".#", ".#")]
    [DataRow(8, "..", "#.", "#.")]
    [DataRow(9, "##.", "...")]
    public void ExifOrientationIsHonoured(int orientation, params string[] expected)
    {
        foreach (SKEncodedImageFormat format in new[] { SKEncodedImageFormat.Jpeg, SKEncodedImageFormat.Png })
        {
            byte[] file = Encode(3, 2, (x, y) => x < 2 && y == 0 ? SKColors.White : SKColors.Black, format);
            Shows(WithOrientation(file, (byte)orientation), "--format mono", expected);
        }
    }

    [TestMethod]
    [DataRow("--width 8", "RRGGBB##", "RRGGBB##")]
    [DataRow("--height 2", "RRGGBB##", "RRGGBB##")]
    [DataRow("--width 4 --height 3 --background #FFFF00", "YYYY", "RGB#", "YYYY")]
    [DataRow("--width 4 --height 2 --fit cover", "GGBB", "GGBB")]
    [DataRow("--width 4 --height 2 --fit stretch", "RGB#", "RGB#")]
    [DataRow("--invert", "CMY.")]
    [DataRow("--format mono", ".#.#")]
    [DataRow("--threshold 64", "##.#")]
    public void OptionsShapeThePicture(string options, params string[] expected) => Shows(FromArt("RGB#"), options, expected);

    [TestMethod]
    public void ShrinkingAveragesFineDetail()
    {
        Converted("image", Encode(64, 64, (x, _) => x % 8 < 2 ? SKColors.White : SKColors.Black), "--width", "4", "--format", "rgb565", "--preview", In("p.png"));
        Assert.IsTrue(Read(In("p.png"))[2..].All(pixel => (pixel & 0xFF) is > 50 and < 75));
    }

    [TestMethod]
    [DataRow("mono", 64)]
    [DataRow("rgb565", 5)]
    public void DitheringKeepsTheMeanShade(string format, int level)
    {
        double Mean(params string[] options)
        {
            Converted("image", Encode(64, 64, (_, _) => new SKColor((uint)level * 0x010101).WithAlpha(255)), ["--format", format, "--preview", In("p.png"), .. options]);
            return Read(In("p.png"))[2..].Average(pixel => pixel & 0xFF);
        }

        Assert.AreEqual(0, Mean());
        Assert.AreEqual(level, Mean("--dither"), 1.5);
    }

    [TestMethod]
    public void ABlackIconOnTransparencyDoesNotVanish()
    {
        Shows(FromArt(". ", " ."), "", "#.", ".#");
        Assert.Contains("white on black", Error);
        Shows(FromArt(". ", " ."), "--background red", ".R", "R.");
    }

    [TestMethod]
    public void ABlankResultIsPointedOut()
    {
        Shows(FromArt("RB"), "--format mono", "..");
        Assert.Contains("every pixel came out the same", Error);
    }

    [TestMethod]
    public void APhotographShrinksUnlessItsSizeWasAskedFor()
    {
        byte[] photograph = Encode(640, 480, (x, y) => new SKColor((byte)x, (byte)y, 0), SKEncodedImageFormat.Jpeg);
        Converted("image", photograph);
        Assert.Contains("128x96", Output);
        Assert.Contains("shrunk", Error);
        Assert.HasCount(32_774, Converted("image", photograph, "--width", "128", "--height", "128"));
        RefusesToConvert("614,406 bytes, over the limit", "image", photograph, "--width", "640");
        RefusesToConvert("over the limit", "image", photograph, "--height", "32767");
        RefusesToConvert("cut short", "image", photograph[..(photograph.Length / 2)]);
    }

    [TestMethod]
    public void WrongFilesAndOptionsAreRefused()
    {
        RefusesToConvert("not a PNG", "image", Bdf.Letters.Bytes());
        RefusesToConvert("damaged", "image", Png(1, 9, 8, 0, [0]));
        RefusesToConvert("30000x30000, over the limit", "image", Png(30_000, 30_000, 8, 0, [0]));
        RefusesToConvert("six hex digits", "image", Gif, "--background", "transparent");
        RefusesToConvert("mono or rgb565", "image", Gif, "--format", "7");
        RefusesToConvert("from 1 to 32767", "image", Gif, "--width", "0");
        RefusesToConvert("for --format mono", "image", Gif, "--format", "rgb565", "--threshold", "9");
    }

    private void Shows(byte[] file, string options, params string[] expected) =>
        Glass.ShowsBitmap(Converted("image", file, options.Split(' ', StringSplitOptions.RemoveEmptyEntries)), expected);
}
