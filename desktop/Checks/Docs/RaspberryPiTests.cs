using NfSsd13xx.Simulator;

namespace NfSsd13xx.Checks.Docs;

/// <summary>The manual's programs for the Pi, with no namespace imported for them.</summary>
[TestClass]
public class RaspberryPiTests
{
    private static readonly string Manual = Repository.Read("docs/wiring.md");

    [TestMethod]
    public void TheSpiProgramDrawsTheReadmesPicture()
    {
        string readme = Repository.Read("README.md");
        string setUp = PastedCode.Block(Manual, "using System.Device.Spi;").Split("var canvas")[0];
        PastedCode.AssertShowsReadmePicture(readme, BoardProfile.RaspberryPi, SpiWiring, setUp + PastedCode.ReadmeDrawing(readme));
    }

    [TestMethod]
    public void TheSpiProgramRuns() => ShowsText("ssd1331", SpiWiring, "using System.Device.Spi;");

    [TestMethod]
    public void TheI2cProgramRuns() => ShowsText("ssd1306", new BoardWiring(BusKind.I2c), "using System.Device.I2c;");

    private static BoardWiring SpiWiring => new(BusKind.Spi) { BusId = 0, ChipSelectLine = 0, DataCommandPin = 24, ResetPin = 25 };

    private static void ShowsText(string panelName, BoardWiring wiring, string marker) =>
        PastedCode.Run(BoardProfile.RaspberryPi, panelName, wiring, PastedCode.Block(Manual, marker), panel => Assert.Contains("#", panel.ToAscii(0, 0, 30, 8)));
}
