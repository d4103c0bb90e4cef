using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

[TestClass]
public class Ssd1322ModelTests
{
    private const string Window = "C 15|D 1c 1d|C 75|D 00 01|C 5c";
    private const string Block = Window + "|D f0 80 00 0f ff 00 00 00";
    private const string BlockArt = "#.+....#. ##.......";
    private const string Gamma = "C b8|D 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d";

    [TestMethod]
    [DataRow(Block, 0, 0, BlockArt)]
    [DataRow(Window + "|D f0|D 80 00|D 0f ff 00", 0, 0, BlockArt)]
    [DataRow(Block + "|D 0f 00", 0, 0, ".#.....#")]
    [DataRow("C a0|D 15 11|" + Block, 0, 0, "#.+.##.. ...#....")]
    [DataRow("C a0|D 10 11|" + Block, 0, 0, ".+.##... ..##....")]
    [DataRow("C a0|D 12 11|" + Block, 248, 0, "...##.+. ....##..")]
    [DataRow("C a0|D 06 11|" + Block, 248, 62, "......## #....+.#")]
    [DataRow(Block + "|C a0|D 16 11", 0, 0, BlockArt)]
    [DataRow(Block + "|C a1|D 01", 0, 0, "##. ...")]
    [DataRow(Block + "|C a2|D 7f", 0, 0, "... #.+")]
    [DataRow(Block + "|C ca|D 3e", 0, 0, "... #.+")]
    [DataRow(Block + "|C a4", 0, 0, "... ...")]
    [DataRow(Block + "|C a5", 0, 0, "### ###")]
    [DataRow(Block + "|C a7", 0, 0, ".#+# ..##")]
    [DataRow(Block + "|C a8|D 01 3f", 0, 0, "... ##.")]
    [DataRow(Block + "|C a8|D 01 3f|C a9|" + Gamma + " b4|C 00", 0, 0, BlockArt)]
    public void Shows(string script, int x, int y, string art) => Start().Play(script).Shows(art, x, y);

    [TestMethod]
    [DataRow("C 81", "81h is unknown")]
    [DataRow("C c1 a6", "C1h is short of 1 argument(s) with D/C high")]
    [DataRow("C 5c a6|D 00 00", "does not follow 5Ch")]
    [DataRow("C 5c|D 00 00 00|C a6", "short of a byte")]
    [DataRow("C 5d", "serial bus")]
    [DataRow("C 15|D 00 78", "120 out of range 0 to 119")]
    [DataRow("C a0|D 14 10", "invalid argument 10h")]
    [DataRow("C a0|D 14 01", "dual COM")]
    [DataRow("C a0|D 34 11", "dual COM")]
    [DataRow("C ae ca|D 40|C af", "dual COM")]
    [DataRow("C a8|D 05 04", "4 out of range 5")]
    [DataRow("C b1|D 22", "2 out of range 3")]
    [DataRow("C b3|D 9b", "11 out of range")]
    [DataRow("C b4|D a0 00", "B5h or FDh")]
    [DataRow(Gamma + " b5", "181 out of range")]
    [DataRow(Gamma + " b4|C a6", "not followed by 00h")]
    [DataRow("C ab|D 00", "outside sleep")]
    [DataRow("C fd|D 16|C a7", "is locked")]
    public void Flags(string script, string violation) => Start().Play(script).HasOnly(violation);

    [TestMethod]
    [DataRow("C b1|D f0", "does not list")]
    [DataRow("C d1|D 82 20", "reserves")]
    public void NotesWhatWorkingDriversDo(string script, string note) => Start().Play(script + "|" + Block).OnlyNotes(note).Shows(BlockArt);

    private static SimulatedPanel Start() => SimulatedPanel.Create("ssd1322-256x64").Play($"C a0|D 14 11|C ca|D 3f|C af 5c|{Script.Zeros(240 * 128)}");
}
