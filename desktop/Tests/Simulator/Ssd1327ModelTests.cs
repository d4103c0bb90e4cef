using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

[TestClass]
public class Ssd1327ModelTests
{
    private const string Block = "C 15 00 01 75 00 01|D f0 80 00 ff";
    private const string Gamma = "C b8 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e";

    // The start-ups of u8g2 and of Seeed's own library, which writes downwards.
    [TestMethod]
    [DataRow("ssd1327-128x128", "a8 7f a1 00 a2 00 a0 51", "C 15 00 01 75 00 01|D f0 80 00 ff|C 15 3f 3f 75 7e 7f|D 0f f0")]
    [DataRow("ssd1327-96x96", "a8 5f a1 00 a2 60 a0 46", "C 15 08 09 75 00 01|D f0 00 80 ff|C 15 37 37 75 5e 5f|D 0f f0")]
    public void KnownStartUpsAreUpright(string name, string layout, string corners)
    {
        SimulatedPanel panel = SimulatedPanel.Create(name).Play($"C fd 12 ae {layout} ab 01 81 53 b1 51 b3 01 b9 bc 08 be 07 b6 01 d5 62 a4 af|{corners}");
        panel.Shows("#.+. ..##");
        panel.Shows(".# #.", panel.Width - 2, panel.Height - 2);
    }

    [TestMethod]
    public void U8g2TurnsTheSeeedModuleHalfWay() =>
        SimulatedPanel.Create("ssd1327-96x96").Play("C a8 5f a2 20 a0 51 af 15 08 09 75 00 01|D f0 80 00 ff").Shows("##.. .+.#", 92, 94);

    [TestMethod]
    public void LevelsAreWidenedAndInverted()
    {
        SimulatedPanel panel = Start().Play("D 1e");
        Assert.AreEqual((0x111111, 0xEEEEEE), (panel.GetPixel(0, 0), panel.GetPixel(1, 0)));
        Assert.AreEqual(0xEEEEEE, panel.Play("C a7").GetPixel(0, 0));
    }

    [TestMethod]
    [DataRow(Block + "|D 0f", ".#+.. ..##. .....")]
    [DataRow("C a0 53|" + Block, ".#.+ ..##")]
    [DataRow(Block + "|C a0 52", "#.+. ..##")]
    [DataRow(Block + "|C a0 11", "#.+. .... ..##")]
    [DataRow(Block + "|C a1 01", "..## ....")]
    [DataRow(Block + "|C a2 7f", ".... #.+.")]
    [DataRow(Block + "|C a8 7e", ".... #.+.")]
    [DataRow(Block + "|C a7 a5", "#### ####")]
    [DataRow(Block + "|C a6", ".... ....")]
    [DataRow(Block + "|C 84 b2 bb|" + Gamma + " 3f", "#.+. ..##")]
    [DataRow(Block + "|C 26 00 00 07 00 00 3f 00 2f|W 20000|C 2e", ".#.+. ..##.")]
    [DataRow(Block + "|C 27 00 00 00 01 00 01 00 2f|W 60000", ".+.#. .##..")]
    public void Shows(string script, string art) => Start().Play(script).Shows(art);

    [TestMethod]
    [DataRow("C e3", "E3h is unknown")]
    [DataRow("C 81|D 00", "with D/C low")]
    [DataRow("C 15 00 40", "64 out of range 0 to 63")]
    [DataRow("C a0 59", "invalid argument 59h")]
    [DataRow("C a8 0e", "14 out of range")]
    [DataRow("C be 08", "8 out of range 0 to 7")]
    [DataRow("C d5 02", "invalid argument 02h")]
    [DataRow(Gamma + " 0e", "14 out of range 15 to 63")]
    [DataRow(Gamma + " 0f b1 87", "no longer than the two phases")]
    [DataRow("C ae b1 ff af", "no longer than the two phases")]
    [DataRow("C ab 00", "outside sleep")]
    [DataRow("C ae ab 00 af", "needs the regulator")]
    [DataRow("C fd 16 ae", "is locked")]
    [DataRow("C fd 16|D 00", "chip was locked")]
    [DataRow("C 26 00 00 00 7f 00 40 00", "64 out of range")]
    [DataRow("C 26 00 00 00 7f 00 3f 00 2f|D 00", "while scrolling")]
    public void Flags(string script, string violation) => Start().Play(script).HasOnly(violation);

    [TestMethod]
    [DataRow("C 15 00 7f", "keeps 3Fh")]
    [DataRow("C be 0f", "keeps 07h")]
    public void NotesWhatWorkingDriversDo(string script, string note) => Start().Play(script + "|D f0").OnlyNotes(note).Shows("#.");

    private static SimulatedPanel Start() =>
        SimulatedPanel.Create("ssd1327").Play("C a0 51 af|" + Script.Zeros(64 * 128));
}
