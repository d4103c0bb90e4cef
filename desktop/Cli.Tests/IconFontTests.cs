using System.Text;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class IconFontTests : ToolTest
{
    private static readonly byte[] Above = Icons(0xF05A9, 0xF05AA, 0xF05AB);

    [TestMethod]
    [DataRow(1)]
    [DataRow(31)]
    [DataRow(127)]
    [DataRow(128)]
    [DataRow(159)]
    public void AnIconAtAControlCodeIsKept(int code)
    {
        foreach (string[] choice in new string[][] { [], ["--chars", $"A{(char)code}"] })
        {
            Glass.ShowsText(Converted("font", Icons('A', code), [.. choice, "--trim"]), $"A{(char)code}", "#...##..");
            Assert.Contains("2 characters", Output);
            Assert.AreEqual(code < ' ', Error.Contains("text is slower"));
        }
    }

    [TestMethod]
    public void ALargeIconFontHasNoHole()
    {
        Converted("font", Encoding.UTF8.GetString(Bdf.Squares(48, 600, 4)).Replace("CHARSET_", "COMMENT ").Bytes());
        Assert.Contains("took U+0030-00FF of the font's 600", Error);
    }

    [TestMethod]
    public void AnIconThatTextCannotDrawIsMovedOrReported()
    {
        Glass.ShowsText(Converted("font", Icons(0, '\n', '\r', 0xE000), "--trim"), "\uE001\uE00A\uE00D\uE000", "#...##..###.####");
        Assert.Contains("U+0000 as U+E001, U+000A as U+E00A, U+000D as U+E00D", Error);
        Converted("font", Icons(0, '\t', 'A'), "--ranges", "0-FF");
        Assert.Contains("2 that a string cannot draw: U+0000, U+0009. Move them, as in --ranges 0=E000", Error);
    }

    [TestMethod]
    public void BlankControlCharactersCostNothing()
    {
        Converted("font", Bdf.Font(Bdf.Glyph(0, 1, 0, 0, "."), Bdf.Glyph(8, 1, 0, 0, "."), Bdf.Glyph('A', 1, 0, 0, "#")).Bytes());
        Assert.Contains("1 character,", Output);
        Assert.AreEqual(string.Empty, Error);
    }

    [TestMethod]
    public void RangesMoveCharacters()
    {
        Glass.ShowsText(Converted("font", Above, "--ranges", "F05AA-F05AB=E000,U+F05A9=41", "--chars", "\uE000", "--trim"), "\uE001A\uE000", "###.#...##..");
        Assert.AreEqual("note: --ranges chose U+F05AA-F05AB as U+E000-E001, U+F05A9 as U+0041 'A'.", Error.Trim());
    }

    [TestMethod]
    public void AFontWhollyAboveFfffIsMovedByDefault()
    {
        Glass.ShowsText(Converted("font", Above, "--trim"), "\uE000\uE002", "#...###.");
        Assert.Contains("U+F05A9-F05AB as U+E000-E002", Error);
    }

    [TestMethod]
    [DataRow("Sun=F05AA", "", "Sun", "E000", "##..")]
    [DataRow("Sun=F05AA", "F05A9=E000", "Sun", "E001", "##..")]
    [DataRow("Sun=F05AA", "F05A9-F05AB=E100", "Sun", "E101", "##..")]
    [DataRow("Sun=E102", "F05A9-F05AB=E100", "Sun", "E102", "###.")]
    [DataRow(@"low battery=\F05A9", "", "LowBattery", "E000", "#...")]
    [DataRow("3d=F05A9", "", "Icon3d", "E000", "#...")]
    [DataRow("C984491", "", "C984491", "E000", "###.")]
    public void ANamedIconGetsAConstant(string icons, string ranges, string name, string code, string art)
    {
        byte[] font = Converted("font", Above, ["--trim", "--icons", icons, .. ranges.Length == 0 ? [] : new[] { "--ranges", ranges }]);
        Assert.Contains($"public const string {name} = \"\\u{code}\";", File.ReadAllText(In("Out.cs")));
        Glass.ShowsText(font, $"{(char)Convert.ToInt32(code, 16)}", art);
    }

    [TestMethod]
    public void AnIconKeepsACodeThatCanBeDrawn()
    {
        Converted("font", Icons(0xE000, 0xF05A9), "--icons", "First=F05A9,Second=E000");
        Assert.MatchesRegex(@"(?s)First = ""\\uE001"".*Second = ""\\uE000""", File.ReadAllText(In("Out.cs")));
    }

    [TestMethod]
    public void TrueTypeIconsAreFoundByTheirNames()
    {
        byte[] file = new TinyTrueType { FirstCode = 0xF0079 }.Build();
        Glass.ShowsText(Converted("font", file, "--size", "8", "--icons", "Battery50"), "\uE000", ".##.", ".##.", ".##.");
        RefusesToConvert("no glyph 'battery'. It has battery-50.", "font", file, "--icons", "battery");
    }

    [TestMethod]
    [DataRow("as in F05A9=E000", "--ranges", "F05A9")]
    [DataRow("as in --ranges F05A9=E000", "--chars", "\U000F05A9")]
    [DataRow("both U+F05A9 and U+F05AA would be U+E000", "--ranges", "F05A9=E000,F05AA=E000")]
    [DataRow("text cannot draw", "--ranges", "F05A9=A")]
    [DataRow("text cannot draw", "--ranges", "F05A9=D800")]
    [DataRow("text cannot draw", "--ranges", "F05A9-F05AB=FFFD")]
    [DataRow("not 'F05A9='", "--ranges", "F05A9=")]
    [DataRow("not '110000=E000'", "--ranges", "110000=E000")]
    [DataRow("It has U+F05A9-F05AB", "--ranges", "F0001=E000")]
    [DataRow("no U+F0001 for the icon Sun", "--icons", "Sun=F0001")]
    [DataRow("two constants called Sun", "--icons", "sun=F05A9,Sun=F05AA")]
    [DataRow("not 'F05A9=Sun'", "--icons", "F05A9=Sun")]
    [DataRow("not ''", "--icons", "")]
    public void AWrongChoiceIsRefused(string cause, string option, string value) => RefusesToConvert(cause, "font", Above, option, value);

    /// <summary>Bars of 1, 2, 3 and 4 pixels, in the order of the codes.</summary>
    private static byte[] Icons(params int[] codes) => Bdf.Font([.. codes.Select((code, index) => Bdf.Glyph(code, 4, 0, 0, new string('#', index + 1)))]).Bytes();
}
