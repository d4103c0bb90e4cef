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
    public void ANoteIsListedOnceAndPassesWhenStrict()
    {
        Succeeds("replay", Save("a.trace", "C 20 00\nC b0\nC b0"), "--panel", "ssd1306", "--out", In("a.png"), "--strict");
        Assert.MatchesRegex(@"\A[^\n]*a\.trace: line 2: note: [^\n]*\n\z", Error);
        Assert.Contains("0 violations, 1 note", Output);
    }

    [TestMethod]
    public void ABlankPictureIsExplained()
    {
        Replayed(Save("a.trace", "C 8d 14 a5"), "ssd1306");
        Assert.Contains("The picture is blank. The display is off", Output);
        Assert.DoesNotContain("--external-supply", Output);

        Replayed(Save("a.trace", "C ae"));
        Assert.Contains("The picture is blank.", Output);

        Replayed(FixtureTests.TracePath);
        Assert.DoesNotContain("blank", Output);
    }

    [TestMethod]
    public void AnExternalSupplyLightsAPanelWhoseChargePumpIsOff()
    {
        string trace = Save("a.trace", "C a5 af");
        Assert.AreEqual(0, Replayed(trace, "ssd1306")[2]);
        Assert.Contains("add --external-supply", Output);

        Assert.AreEqual(0xFFFFFF, Replayed(trace, "ssd1306", "--external-supply")[2]);
        Assert.DoesNotContain("blank", Output);
        Refuses("no converter", "replay", trace, "--panel", "ssd1331", "--out", In("a.png"), "--external-supply");
    }

    [TestMethod]
    [DataRow("C ae\nD zz", "ssd1331", "a.png", "ine 2")]
    [DataRow("STARTFONT 2.1", "ssd1331", "a.png", "ine 1")]
    [DataRow("C ae", "ssd9999", "a.png", "ssd1351-128x96")]
    [DataRow("C 99", "ssd1331", "a.trace", "is an input")]
    [DataRow("C 99", "ssd1331", "absent/a.png", "folder does not exist")]
    public void BadInputIsRefused(string trace, string panel, string picture, string cause) =>
        Refuses(cause, "replay", Save("a.trace", trace), "--panel", panel, "--out", In(picture));

    private int[] Replayed(string trace, string panel = "ssd1331", params string[] options)
    {
        Succeeds(["replay", trace, "--panel", panel, "--out", In("a.png"), "--scale", "1", .. options]);
        return ImageFiles.Read(In("a.png"));
    }
}
