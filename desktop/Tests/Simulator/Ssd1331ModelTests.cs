using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

[TestClass]
public class Ssd1331ModelTests
{
    private const string Start = "C a0 72 b3 f0 ad 8e 25 00 00 5f 3f|W 384|C af 15 00 5f 75 00 3f";
    private const string Block = "C 15 00 01 75 00 01|D f8 00 07 e0 00 1f ff ff";

    [TestMethod]
    [DataRow(Block, "RG. B#. ...")]
    [DataRow(Block + "|D ff e0", "YG. B#. ...")]
    [DataRow("C a0 73|" + Block, "RB. G#. ...")]
    [DataRow("C 15 01 02 75 01 01|D f8|D 00 07|D e0", "... .RG")]
    [DataRow("C a0 32|D e0 1c 03 ff", "RGB#.")]
    [DataRow("C a0 b2|D 3e 00 00 00 3f 00 00 00 3e", "RGB.")]
    [DataRow(Block + "|C a0 76", "BG R#")]
    [DataRow(Block + "|C a7", "CM# Y.#")]
    [DataRow(Block + "|C a5", "### ###")]
    [DataRow(Block + "|C a6", "... ...")]
    [DataRow(Block + "|C ae", "... ...")]
    [DataRow(Block + "|C ae ac", "RG B#")]
    [DataRow(Block + "|C a1 01", "B# ..")]
    [DataRow(Block + "|C a2 01", "B# ..")]
    [DataRow(Block + "|C a0 7a", "B# RG")]
    [DataRow(Block + "|C a0 52", "RG .. B#")]
    [DataRow("C 21 00 00 05 02 3e 00 00", "RR.... ..RR.. ....RR")]
    [DataRow("C 21 03 00 00 03 00 3f 00", "...G ..G. .G.. G...")]
    [DataRow("C 22 00 00 03 02 3e 00 00 00 00 3e", "RRRR. R..R. RRRR. .....")]
    [DataRow("C 26 01 22 00 00 03 02 3e 00 00 00 00 3e", "RRRR. RBBR. RRRR. .....")]
    [DataRow(Block + "|C 23 00 00 01 01 01 01", "RG. BRG .B#")]
    [DataRow(Block + "|C 23 00 01 01 02 00 00", "B# .. ..")]
    [DataRow(Block + "|C 26 10 23 00 00 01 01 02 00", "RGCM B#Y.")]
    [DataRow(Block + "|C 25 01 00 01 01", "R. B.")]
    public void ShowsWhatWasSent(string script, string art) => Started().Play(script).Shows(art);

    [TestMethod]
    [DataRow("C a0 70", "GR #B", 94, 0)]
    [DataRow("C a0 62", "B# RG", 0, 62)]
    [DataRow("C a8 0f", ".. RG B#", 0, 47)]
    [DataRow("C a1 01", ".. RG", 0, 62)]
    public void MovesThePictureAcrossTheGlass(string script, string art, int x, int y) => Started().Play(Block).Play(script).Shows(art, x, y);

    [TestMethod]
    public void DimsOnlyLevelsFromSixteenUp()
    {
        SimulatedPanel panel = Started().Play("D ff ff 39 e7|C 24 00 00 01 00|W 12|C 24 00 00 01 00");
        Assert.AreEqual(0x393C39, panel.GetPixel(0, 0));
        Assert.AreEqual(0x393C39, panel.GetPixel(1, 0));
    }

    [TestMethod]
    public void ScrollsWithTimeAndKeepsOnlyTheSidewaysShift()
    {
        SimulatedPanel panel = Started().Play(Block + "|C 27 01 00 01 00 00 2f|W 59999");
        Assert.IsTrue(panel.IsScrolling);
        panel.Shows("RG B#");
        panel.Play("W 1").Shows(".RG B#.");
        panel.Play("C 2e|W 600000").Shows(".RG B#.");
        Assert.IsFalse(panel.IsScrolling);
        panel.Play("C 27 00 00 00 01 00 2f|W 60000").Shows("B#. ...");
        panel.Play("C 2e").Shows(".RG B#.");
    }

    [TestMethod]
    [DataRow("C 21 00 00 5f 00 00 00 00", 6)]
    [DataRow("C 26 01 22 00 00 5f 3f 00 00 00 00 00 00", 384)]
    [DataRow("C 23 00 00 5f 3f 00 00", 768)]
    [DataRow("C 24 00 00 5f 3f", 768)]
    [DataRow("C b3 f1 25 00 00 5f 3f", 768)]
    [DataRow("C b3 00 25 00 00 5f 3f", 768)]
    public void IsBusyAfterDrawing(string script, int microseconds) => Script.NeedsWait(Started, script, microseconds, "C e3");

    [TestMethod]
    [DataRow("C 21 00 00 5f 3f 00 00 00", 6, 384)]
    [DataRow("C 22 00 00 5f 3f 00 00 00 00 00 00", 20, 384)]
    [DataRow("C 25 00 00 00 3f", 4, 384)]
    [DataRow("C 23 00 00 00 3f 01 00", 8, 768)]
    public void NarrowRowsMayTakeAsLongAsWholeOnes(string script, int least, int most)
    {
        Started().Play($"{script}|W {least - 1}|C e3").HasOnly("busy for another 1 us");
        Started().Play($"{script}|W {least}|C e3").OnlyNotes("may still have been busy");
        Started().Play($"{script}|W {most - 1}|C e3").OnlyNotes("may still have been busy");
        Started().Play($"{script}|W {most}|C e3").IsClean();
    }

    [TestMethod]
    [DataRow("C 5c", "5Ch is unknown")]
    [DataRow("C a0", "A0h is short of 1")]
    [DataRow("C a0|D 72", "D/C low")]
    [DataRow("C fd 16 a7", "A7h is locked")]
    [DataRow("C fd 16|D 00 00", "chip was locked")]
    [DataRow("C fd 13", "12h or 16h")]
    [DataRow("C 15 00 60", "96 out of range")]
    [DataRow("C 75 05 04", "4 out of range 5 to 63")]
    [DataRow("C a0 f2", "out of range")]
    [DataRow("C a1 40", "64 out of range")]
    [DataRow("C a8 0e", "14 out of range")]
    [DataRow("C 87 10", "16 out of range")]
    [DataRow("C b1 30", "0 out of range")]
    [DataRow("C b0 01", "1Ah or 0Bh")]
    [DataRow("C bb 3b", "reserved bit")]
    [DataRow("C 26 02", "reserved bit")]
    [DataRow("C ab 01 00 00 00 00", "out of range")]
    [DataRow("C 8c 10", "outside the sequence")]
    [DataRow("C 21 00 00 60 00 00 00 00", "96 out of range")]
    [DataRow("C 21 00 00 01 00 f8 00 00", "248 out of range")]
    [DataRow("C 23 00 00 01 01 5f 00", "95 out of range 0 to 94")]
    [DataRow("C 25 00 00 01 01|W 1|C 15 00 01|D 00 00", "without a new window")]
    [DataRow("D 00|C e3", "short of a byte")]
    [DataRow("C 2f", "not set up")]
    [DataRow("C 27 01 20 21 00 00", "33 out of range")]
    [DataRow("C a8 1f 27 00 00 00 01 00 2f", "multiplex")]
    [DataRow("C 27 01 00 40 00 00 2f|D 00 00", "written while scrolling")]
    [DataRow("C 27 01 00 40 00 00 2f 25 00 00 01 01", "draws while scrolling")]
    [DataRow("C 27 01 00 40 00 00 2f 27 02 00 40 00 00", "running scroll")]
    [DataRow("R|C af", "ADh 8Eh")]
    public void ReportsViolations(string script, string violation) => Started().Play(script).HasOnly(violation);

    [TestMethod]
    [DataRow("C b0 00", "does not list")]
    [DataRow("C 8a 64 8b 78 8a 64", "unfinished")]
    public void NotesWhatWorkingDriversDo(string script, string note) => Started().Play(script + "|" + Block).OnlyNotes(note).Shows("RG B#");

    [TestMethod]
    public void DropsABadCommandAndCarriesOn()
    {
        SimulatedPanel panel = Started().Play("C a1 41|" + Block);
        panel.ClearViolations();
        panel.Shows("RG B#");
    }

    [TestMethod]
    public void KeepsItsSettings()
    {
        string gamma = string.Join(' ', Enumerable.Range(1, 32).Select(level => $"{level:x2}"));
        SimulatedPanel panel = Started().Play("C 81 01 82 02 83 03 87 04 8a 05 8b 06 8c 07 ab 00 08 09 0a 0b b0 0b b1 31 bb 0c be 0e bc bd b8 " + gamma);
        panel.IsClean();
        string[] expected =
        [
            "contrastA=1", "contrastB=2", "contrastC=3", "masterCurrent=4", "secondPrechargeA=5", "secondPrechargeB=6", "secondPrechargeC=7",
            "dimContrastA=8", "dimContrastC=10", "dimPrecharge=11", "powerSave=0", "phases=49", "precharge=12", "vcomh=14", "displayOn=1",
            "gamma=" + string.Join(' ', Enumerable.Range(1, 32)),
        ];
        CollectionAssert.IsSubsetOf(expected, panel.DescribeSettings().Split('\n'));
        Assert.Contains("gamma=default\n", panel.Play("C b9").DescribeSettings());
        panel.Play("C b8 01 " + gamma[..^3]).HasOnly("1 out of range 2 to 125");
    }

    private static SimulatedPanel Started() => SimulatedPanel.Create("ssd1331").Play(Start);
}
