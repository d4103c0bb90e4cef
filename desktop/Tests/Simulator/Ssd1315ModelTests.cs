using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

/// <summary>Where the SSD1315 differs from the SSD1306. Scripts start with an F at the top left.</summary>
[TestClass]
public class Ssd1315ModelTests
{
    [TestMethod]
    [DataRow("C 26 00 00 07 00 02 04 2f|W 20000", "##.##. #..... ##.#..")]
    [DataRow("C 29 01 00 07 07 01 00 7f 2f|W 20000", ".#... .###. .#... .....")]
    [DataRow("C 2a 00 00 07 07 02 00 7f 2f|W 20000", "###. #... ....")]
    [DataRow("C 2c 00 00 01 00 00 7f|W 20000|C 2c 00 00 01 00 00 7f", "..####.")]
    [DataRow("C 2d 00 00 01 00 00 04", "###.#. ....#.")]
    [DataRow("C d6 01", "####. ####. #.... #.... ###.. ###.. #.... #.... .....")]
    [DataRow("C d6 01 d6 00 23 3f ad 30 8d 95", "####. #.... ###..")]
    [DataRow("C 8d 10", ".... ....")]
    public void Shows(string script, string art) => Start().Play(script).Shows(art);

    [TestMethod]
    public void HasItsOwnScrollIntervals() => Assert.AreEqual(
        "6 32 64 128 3 4 5 2",
        string.Join(' ', Enumerable.Range(0, 8).Select(code => Start().Play($"C 26 00 00 0{code} 07 00 7f 2f").GetSetting("scrollFrames"))));

    [TestMethod]
    [DataRow("C 29 00 00 07 07 01 2f", "29h is short of 1")]
    [DataRow("C 29 02 00 07 07 01 00 7f", "2 out of range 0 to 1")]
    [DataRow("C 26 00 00 07 07 05 04", "4 out of range 5 to 127")]
    [DataRow("C 2c 00 00 01 07 00 7f 2d 00 00 01 07 00 7f", "within two frames")]
    [DataRow("C 81 00", "0 out of range 1 to 255")]
    [DataRow("C 8d 15", "takes 10h")]
    [DataRow("C 23 10", "not defined")]
    [DataRow("C da 02 d6 01", "alternative COM pins")]
    [DataRow("C db 34", "invalid argument 34h")]
    [DataRow("C 0f 17|D 00 00", "beyond the last column")]
    public void Flags(string script, string violation) => Start().Play(script).HasOnly(violation);

    [TestMethod]
    public void TakesWhatDriversOfTheSsd1306SendWithANote() =>
        Start().Play("C db 40 26 00 00 07 00 00 ff 2f|W 20000").OnlyNotes("the chip keeps").Shows(".####.");

    [TestMethod]
    public void NeedsTwentyMillisecondsBetweenPowerAndReset()
    {
        static SimulatedPanel ResetAfter(int microseconds)
        {
            SimulatedPanel panel = SimulatedPanel.Create("ssd1315-128x64");
            _ = new SimulatedBus(panel, hasSupplyPins: true);
            panel.SetLine(ControlLine.LogicSupply, true);
            return panel.Play($"W {microseconds}|R");
        }

        ResetAfter(20000).IsClean();
        ResetAfter(19999).HasOnly("before the logic supply was stable");
    }

    private static SimulatedPanel Start() =>
        SimulatedPanel.Create("ssd1315-128x64").Play($"C a1 c8 8d 14 20 00|{Script.Zeros(1024)}|C 20 02 af|D 0f 05 05 01");
}
