using System.Text;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class FontTests : ToolTest
{
    private static readonly byte[] Letters = Bdf.Letters.Bytes();

    [TestMethod]
    public void AFontNeedsNoOptionsAndItsSizeIsPrinted()
    {
        byte[] font = Converted("font", Letters);
        Glass.ShowsText(font, "LiT?", "#.......###.###.", "#....#...#..#.#.", "###..#...#..###.", "................");
        Assert.Contains($"fixed 4x4, {font.Length} bytes", Output);
        Assert.AreEqual(string.Empty, Error);
    }

    [TestMethod]
    public void ProportionalNarrowsAndSpacingWidens()
    {
        Glass.ShowsText(Converted("font", Letters, "--proportional"), "iL", "..#...", "#.#...", "#.###.", "......");
        Glass.ShowsText(Converted("font", Letters, "--spacing", "2"), "iL", "......#.....", ".#....#.....", ".#....###...", "............");
    }

    [TestMethod]
    public void FixedCentresNarrowGlyphs()
    {
        byte[] file = Bdf.Font(Bdf.Glyph('-', 5, 0, 1, "####"), Bdf.Glyph('|', 1, 0, 0, "#", "#", "#")).Bytes();
        Glass.ShowsText(Converted("font", file), "|-", "#.....", "#####.", "#.....", "......");
        Glass.ShowsText(Converted("font", file, "--fixed"), "|-", "..#.......", "..#..####.", "..#.......", "..........");
    }

    [TestMethod]
    public void InkBeyondTheCellIsKeptOnEverySide()
    {
        string slash = Bdf.Glyph('/', 2, -1, -2, "...#", "...#", "..#.", ".#..", "#...", "#...");
        byte[] font = Converted("font", Bdf.Font(slash, Bdf.Glyph('.', 1, 0, 0, "#")).Bytes());
        Glass.ShowsText(font, "./.", "....#.", "....#.", "...#..", "#.#..#", ".#....", ".#....");
        Assert.AreEqual(4, new Font(font).Ascent);
    }

    [TestMethod]
    public void TheFontsOwnReplacementGlyphIsUsed()
    {
        byte[] file = Bdf.Font(Bdf.Glyph('a', 2, 0, 0, "#"), Bdf.Glyph(0xFFFD, 2, 0, 1, ".#", "#.")).Bytes();
        Glass.ShowsText(Converted("font", file, "--chars", "a"), "az", "...#", "..#.", "#...", "....");
    }

    [TestMethod]
    public void ChoicesAddUpAndWhatIsMissingIsReported()
    {
        Converted("font", Letters, "--ranges", "U+4C-0x4e", "--chars", "@T😀");
        Assert.Contains("2 characters", Output);
        Assert.MatchesRegex(@"3 missing from the font.*U\+0040, U\+004D-004E", Error);
        Assert.MatchesRegex(@"1 above U\+FFFF.*U\+1F600", Error);
    }

    [TestMethod]
    [DataRow("utf-8")]
    [DataRow("utf-16")]
    [DataRow("utf-16BE")]
    public void TwoHundredChineseCharactersCostTwoHundredGlyphs(string encodingName)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        string text = string.Concat(Enumerable.Range(0, 200).Select(index => $"{(char)(0x4E00 + (index * 3))}\r\n"));
        string list = Save("used.txt", [.. encoding.Preamble, .. encoding.GetBytes(text + text)]);
        byte[] font = Converted("font", Bdf.Squares(0x4E00, 600, 16), "--chars-file", list);
        Assert.HasCount(14 + (200 * 6) + (201 * 32), font);
        Assert.AreEqual(string.Empty, Error);
    }

    [TestMethod]
    public void ALargeFontGivesLatin1UnlessMoreIsAskedFor()
    {
        byte[] file = Bdf.Squares(0, 30_000, 4);
        Converted("font", file);
        Assert.Contains("took U+0020-007E, U+00A0-00FF of", Error);
        RefusesToConvert("over the limit of 49,152", "font", file, "--ranges", "0-FFFF");
        RefusesToConvert("over the limit of 32,767", "font", file, "--ranges", "0-2400");
    }

    [TestMethod]
    [DataRow(0xE000, 300, 4, "took U+E000-E0FF of")]
    [DataRow(0, 256, 48, "took U+0020-007E of")]
    public void TheDefaultChoiceFallsBackToWhatIsThereAndFits(int first, int count, int side, string note)
    {
        Converted("font", Bdf.Squares(first, count, side));
        Assert.Contains(note, Error);
    }

    [TestMethod]
    public void TrueTypeKeepsOverhangsAndItsCopyright()
    {
        Glass.ShowsText(Converted("font", TinyTrueType.Build(), "--size", "8"), "ab", ".##.....", ".##.....", ".##.####", "....####");
        Assert.Contains("// © Tiny's maker", File.ReadAllText(In("Out.cs")));
    }

    [TestMethod]
    public void TrueTypeScalesAndHasADefaultSize()
    {
        Assert.AreEqual(16, new Font(Converted("font", TinyTrueType.Build(), "--size", "32")).Height);
        CollectionAssert.AreEqual(Converted("font", TinyTrueType.Build(), "--size", "12"), Converted("font", TinyTrueType.Build()));
    }

    [TestMethod]
    public void ThePreviewShowsEveryGlyph()
    {
        Converted("font", Letters, "--preview", In("preview.png"));
        Assert.AreEqual((5 + 5 + 2 + 8) * 9, ImageFiles.Read(In("preview.png")).Count(pixel => pixel == 0xFFFFFF));
    }

    [TestMethod]
    [DataRow("not '7E-20'", "--ranges", "7E-20")]
    [DataRow("not 'a-z'", "--ranges", "a-z")]
    [DataRow("end at FFFF", "--ranges", "20-10000")]
    [DataRow("none of the chosen", "--chars", "xyz")]
    [DataRow("no characters were chosen", "--chars", "")]
    [DataRow("not both", "--fixed", "--proportional")]
    [DataRow("from 4 to 255", "--size", "big")]
    public void BadOptionsAreRefused(string cause, string option, string value) => RefusesToConvert(cause, "font", Letters, option, value);

    [TestMethod]
    public void WrongFilesAreRefused()
    {
        RefusesToConvert("not a BDF", "font", ImageFiles.Gif);
        RefusesToConvert("unpack it", "font", [0x1F, 0x8B, 8, 0]);
        RefusesToConvert("cut short", "font", TinyTrueType.Build()[..^40]);
        RefusesToConvert("limit of 255x255", "font", Bdf.Squares('A', 1, 256));
        RefusesToConvert("Save it as UTF-8", "font", Letters, "--chars-file", Save("legacy.txt", Encoding.Latin1.GetBytes("Größe")));
    }
}
