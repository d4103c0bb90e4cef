using NfSsd13xx.Simulator;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class ReplayTests : ToolTest
{
    private static readonly string Trace = File.ReadAllText(FixtureTests.TracePath);

    [TestMethod]
    public void TracesOfOtherDriversGiveThePicturesBesideThem()
    {
        string folder = Environment.GetEnvironmentVariable("NF_SSD13XX_TRACES");
        if (string.IsNullOrEmpty(folder))
        {
            Assert.Inconclusive("NF_SSD13XX_TRACES names no folder of traces.");
        }

        string[] traces = [.. Directory.GetFiles(folder, "*.trace").Where(path => SimulatedPanel.Names.Contains(Path.GetFileNameWithoutExtension(path)))];
        Assert.IsNotEmpty(traces);
        foreach (string trace in traces)
        {
            CollectionAssert.AreEqual(ImageFiles.Read(Path.ChangeExtension(trace, ".png")), Replayed(trace, Path.GetFileNameWithoutExtension(trace)), trace);
        }
    }

    [TestMethod]
    public void HoweverItWasSavedItGivesTheSamePicture()
    {
        int[] expected = Replayed(FixtureTests.TracePath);
        foreach (byte[] variant in TextVariants.Of("# café\n" + Trace))
        {
            CollectionAssert.AreEqual(expected, Replayed(Save("a.trace", variant)));
        }
    }

    [TestMethod]
    public void AViolationIsListedByLineAndFailsOnlyWhenStrict()
    {
        string[] args = ["replay", Save("a.trace", Trace.Replace("C af", "C 99 af")), "--panel", "SSD1331", "--out", In("a.png")];
        Assert.AreEqual(1, Run([.. args, "--strict"]));
        Assert.Contains("a.trace: line 11: ", Error);
        Assert.IsFalse(File.Exists(In("a.png")));

        Succeeds(args);
        Assert.Contains("a.trace: line 11: ", Error);
        Assert.Contains("1 violation", Output);
        Assert.AreEqual(96 * 4, ImageFiles.Read(In("a.png"))[0]);
    }

    [TestMethod]
    [DataRow("C ae\nD zz", "ssd1331", "a.png", "ine 2")]
    [DataRow("STARTFONT 2.1", "ssd1331", "a.png", "ine 1")]
    [DataRow("C ae", "ssd9999", "a.png", "ssd1351-128x96")]
    [DataRow("C 99", "ssd1331", "a.trace", "is an input")]
    [DataRow("C 99", "ssd1331", "absent/a.png", "folder does not exist")]
    public void BadInputIsRefused(string trace, string panel, string picture, string cause) =>
        Refuses(cause, "replay", Save("a.trace", trace), "--panel", panel, "--out", In(picture));

    private int[] Replayed(string trace, string panel = "ssd1331")
    {
        Succeeds("replay", trace, "--panel", panel, "--out", In("a.png"), "--scale", "1");
        return ImageFiles.Read(In("a.png"));
    }
}
