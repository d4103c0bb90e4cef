using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

/// <summary>Where the SSD1305 differs from the SSD1306. Scripts start with an F at the top left, which is column 4.</summary>
[TestClass]
public class Ssd1305ModelTests
{
    private const string MarkArt = "####. #.... ###.. #.... .....";

    [TestMethod]
    [DataRow("C ae ab 00 10 20 ac", MarkArt)]
    [DataRow("C ad 8e 82 10 91 1f 3f 3f 3f 92 00 00 00 00 93 00 00 00 00 d8 05 db 3c", MarkArt)]
    [DataRow("C 26 03 00 06 00 2f|W 20000", "...####.")]
    [DataRow("C 26 00 00 06 00 2f|W 20000", MarkArt)]
    [DataRow("C 27 04 00 06 00 2f|W 660000", MarkArt)]
    [DataRow("C 29 02 00 06 07 01 2f|W 20000", "..#... ..###. ..#... ......")]
    [DataRow("C 04 10 e0|D 00 00|C ee|D 02", "..##. #.... ..#..")]
    public void Shows(string script, string art) => Start().Play(script).Shows(art);

    [TestMethod]
    public void AWindowReachesColumn131() => Start().Play("C 20 00 21 82 83 22 00 01|D 80 40 01 02").Shows(".# #. #. .#", 126, 6);

    // Adafruit's Arduino driver scans all 64 rows, and writes to the last four pages.
    [TestMethod]
    public void TheLowGlassShowsTheLastRowsScanned() =>
        Start("ssd1305-128x32").Play("C d3 40 b4 04 10|D 0f 05 05 01").OnlyNotes("keeps 00h").Shows(MarkArt);

    [TestMethod]
    public void HasItsOwnScrollIntervals() => Assert.AreEqual(
        "6 32 64 128 3 4 2",
        string.Join(' ', Enumerable.Range(0, 7).Select(code => Start().Play($"C 26 01 00 0{code} 07 2f").GetSetting("scrollFrames"))));

    [TestMethod]
    public void DimModeEndsWithDisplayOn()
    {
        SimulatedPanel panel = Start().Play("C ab 00 10 20 ac");
        Assert.AreEqual((1, 16), (panel.GetSetting("dimmed"), panel.GetSetting("dimContrast")));
        Assert.AreEqual(0, panel.Play("C af").GetSetting("dimmed"));
    }

    [TestMethod]
    [DataRow("C 26 05 00 00 07", "5 out of range 0 to 4")]
    [DataRow("C 26 01 00 07 07", "7 out of range 0 to 6")]
    [DataRow("C 20 00 21 00 84", "132 out of range 0 to 131")]
    [DataRow("C 20 00 21 00 ff|D 00", "255 out of range 0 to 131")]
    [DataRow("C 91 1e 3f 3f 3f", "30 out of range 31 to 63")]
    [DataRow("C ad 8f", "takes 8Eh")]
    [DataRow("C d3 41", "65 out of range")]
    [DataRow("C ee", "did not start")]
    public void Flags(string script, string violation) => Start().Play(script).HasOnly(violation);

    private static SimulatedPanel Start(string name = "ssd1305-128x64") =>
        SimulatedPanel.Create(name).Play($"C a1 c8 20 00|{Script.Zeros(132 * 8)}|C 20 02 af 04 10|D 0f 05 05 01");
}
