namespace NfSsd13xx.Cli.Tests;

/// <summary>Files in the first version of each format. They must open for ever, so never write them again.</summary>
[TestClass]
public sealed class FixtureTests : ToolTest
{
    internal static string TracePath => PathOf("version1.trace");

    [TestMethod]
    public void Version1FontsStillDraw()
    {
        Glass.ShowsText(Read("version1-fixed.font"), "L°?", "#..##.#..", "#......#.", "##....#..");
        Glass.ShowsText(Read("version1-proportional.font"), "HI?", "#.#.#.#.#.", "###.#.###.", "#.#.#.#.#.");
    }

    [TestMethod]
    public void Version1BitmapsStillDraw()
    {
        Glass.ShowsBitmap(Read("version1-mono.bitmap"), "##", "#.", "..", "..", "..", "..", "..", ".#", "#.");
        Glass.ShowsBitmap(Read("version1-color.bitmap"), "RG", "B#");
    }

    [TestMethod]
    public void AVersion1TraceStillDraws()
    {
        Succeeds("replay", TracePath, "--panel", "ssd1331", "--out", In("a.png"), "--scale", "1", "--strict");
        int[] expected = new int[96 * 64];
        (expected[0], expected[1]) = (0xFF0000, 0x00FF00);
        Array.Fill(expected, 0x0000FF, 96, 4);
        CollectionAssert.AreEqual((int[])[96, 64, .. expected], ImageFiles.Read(In("a.png")));
    }

    private static string PathOf(string name) => Build.InRepository("desktop/Cli.Tests/Fixtures/" + name);

    private static byte[] Read(string name) => File.ReadAllBytes(PathOf(name));
}
