using System;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

[TestClass]
public class Sh1107ModelTests
{
    private const string Mark = "D 0f 05 05 01";
    private const string MarkArt = "####. #.... ###.. #.... .....";
    private const string TurnedArt = "..... ....# ..### ....# .####";

    [TestMethod]
    [DataRow(Mark, 0, 0, MarkArt)]
    [DataRow("C bf 02 17|" + Mark, 114, 120, MarkArt)]
    [DataRow("C 0f 17|D 00 01 02", 0, 0, "#. .#")]
    [DataRow("C 21|D 80 01", 0, 6, ".. #. #. ..")]
    [DataRow("C 21 bf|D 00 02", 0, 0, ".. #.")]
    [DataRow("C a1 c8|" + Mark, 123, 123, TurnedArt)]
    [DataRow(Mark + "|C a1", 0, 0, MarkArt)]
    [DataRow(Mark + "|C cf", 123, 0, ".#### ....#")]
    [DataRow(Mark + "|C dc 01", 0, 0, "###. .... ##..")]
    [DataRow(Mark + "|C d3 7f", 0, 0, ".####. .#....")]
    [DataRow("C a8 01 a5", 0, 0, "##. ##.")]
    [DataRow(Mark + "|C a7", 0, 0, "....# .####")]
    [DataRow(Mark + "|C ae ad 8a d9 20 af", 0, 0, MarkArt)]
    [DataRow("C 21 e0|D 01 01|C ee|D 02", 0, 0, ". # .")]
    public void Shows(string script, int x, int y, string art) => Start("sh1107-128x128").Play(script).Shows(art, x, y);

    // Adafruit's values, u8g2's, and for the turned glass u8g2's and those of peter-l5/SH1107.
    [TestMethod]
    [DataRow("C a8 3f d3 60", 0, 0, MarkArt)]
    [DataRow("C a8 7f d3 60", 0, 0, MarkArt)]
    [DataRow("C a8 7f d3 60 a1 c8", 59, 123, TurnedArt)]
    [DataRow("C a8 3f d3 20 a1 c8", 59, 123, TurnedArt)]
    public void TheNarrowGlassIsOnTheMiddleLines(string layout, int x, int y, string art) => Start("sh1107-64x128").Play(layout + "|" + Mark).Shows(art, x, y);

    [TestMethod]
    [DataRow("C 40", "40h is unknown")]
    [DataRow("C 18", "18h is unknown")]
    [DataRow("C 2e", "2Eh is unknown")]
    [DataRow("C a8 80", "128 out of range")]
    [DataRow("C dc 80", "128 out of range")]
    [DataRow("C d9 02", "0 out of range")]
    [DataRow("C ad 8a", "needs the display off")]
    [DataRow("C ae ad 0a", "invalid argument 0Ah")]
    [DataRow("C ee", "did not start")]
    public void Flags(string script, string violation) => Start("sh1107-128x128").Play(script).HasOnly(violation);

    [TestMethod]
    public void TheArgumentOfTheSh1106sComPinCommandSetsTheColumn() =>
        Start("sh1107-128x128").Play("C da 12|" + Mark).OnlyNotes("DAh is the SH1106's").Shows(MarkArt, 32);

    [TestMethod]
    public void IsReadOverI2cOnly()
    {
        SimulatedPanel panel = Start("sh1107-128x128").Play("C a1|" + Mark + "|C 00");
        Assert.AreEqual("000F05", Convert.ToHexString([panel.Read(true), panel.Read(true), panel.Read(true)]));
        panel.Play("C 00 e0");
        Assert.AreEqual("000F0F07", Convert.ToHexString([panel.Read(true), panel.Read(true), panel.Read(true), panel.Read(false)]));
        using var bus = new SimulatedBus(panel, BusKind.Spi);
        panel.Read(false);
        panel.HasOnly("over SPI");
    }

    private static SimulatedPanel Start(string name) =>
        SimulatedPanel.Create(name).Play(string.Concat(Enumerable.Range(0, 16).Select(page => $"C b{page:x}|{Script.Zeros(128)}|")) + "C b0 af");
}
