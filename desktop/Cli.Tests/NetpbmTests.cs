using System.Text;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class NetpbmTests : PictureTest
{
    private const string Plain = "P1\n# café\n3 2\n0 1 1\n1 0 0\n";

    [TestMethod]
    public void InABitmapOneIsBlack() => ShowsHoweverItWasSaved(Plain, "#..", ".##");

    [TestMethod]
    [DataRow("P1 3 2 011100", "#..", ".##")]
    [DataRow("P4\n9 2\n\u007F\u0000\n\u00FF", "#.......#", "####.#.#.")]
    [DataRow("P4\r\n8 1\r\n\u000F", "####....")]
    [DataRow("P4 8 1\r\n", "####.#.#")]
    [DataRow("P4#c\n8 1#c\n#", "##.###..")]
    [DataRow("P2 3 1 4 0 2 4", ".+#")]
    [DataRow("P5 2 1 65535 \u00FF\u00FF\u0000\u0001", "#.")]
    [DataRow("P3 2 1 1 1 0 0 0 0 1", "RB")]
    [DataRow("P6 1 1 255 \u0000\u00FF\u0000", "G")]
    public void EveryFormOpens(string file, params string[] expected) => Shows(Encoding.Latin1.GetBytes(file), "", expected);

    [TestMethod]
    [DataRow("P4 8 2 x", "cut short")]
    [DataRow("P4 8 2", "cut short")]
    [DataRow("P1 2 2 0 1 1", "cut short")]
    [DataRow("P4 8000 8000 x", "cut short")]
    [DataRow("P1 2 1 0 2", "a pixel of 2")]
    [DataRow("P1 two 1", "its width is not a number")]
    [DataRow("P1 0 1", "no pixels")]
    [DataRow("P4 99999999999 1 x", "over the limit")]
    [DataRow("P2 1 1 0 0", "highest value")]
    public void DamageIsNamed(string file, string cause) => RefusesToConvert(cause, "image", file.Bytes());

    [TestMethod]
    [DataRow(Plain)]
    [DataRow("P4 # raw\n9 2\nabcd")]
    [DataRow("P6 1 2 65535 abcdefghijkl")]
    public void DamagedFilesOpenOrAreRefused(string file) =>
        SurvivesDamage(file, ["P1", "P2", "P3", "P4", "P5", "P6", "0", "1", "-1", "255", "256", "65536", "32767", "4294967297", "#", "\r\n"], 2000);
}
