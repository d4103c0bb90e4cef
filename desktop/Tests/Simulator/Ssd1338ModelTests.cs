using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

[TestClass]
public class Ssd1338ModelTests
{
    private const string Start = "C a0|D 74|C e3 a2|D 80|C e3 b3|D f0|C e3 8e|D 00 00 83 83|C e3|W 8812|C af 15|D 00 83|C e3 75|D 00 83|C e3";
    private const string Block = "C 15|D 00 01|C e3 75|D 00 01|C e3 5c|D f8 00 07 e0 00 1f ff ff|C e3";
    private const string Fill = "C 92|D 01|C e3|";

    [TestMethod]
    [DataRow("ssd1338-128x128")]
    [DataRow("ssd1338-130x130")]
    [DataRow("ssd1338-96x96")]
    public void GlassStartsAtSeg0AndCom0(string name)
    {
        // With a multiplex ratio of its height and no offset, the rows scanned are those from COM0 on.
        SimulatedPanel panel = SimulatedPanel.Create(name).Play(Start);
        panel.Play($"C a2|D 00|C e3 ca|D {panel.Height - 1:x2}|C e3 84|D 00 00 {panel.Width - 1:x2} {panel.Height - 1:x2} f8 00 00 00|C e3");
        panel.Shows("RR R.");
        panel.Shows(".R RR", panel.Width - 2, panel.Height - 2);
    }

    [TestMethod]
    [DataRow(Block, "RG. B#. ...")]
    [DataRow(Block + " a0|D 76|C e3", "RG. B#. ...")]
    [DataRow("C a0|D 76|C e3 15|D 82 83|C e3 5c|D f8 00 07 e0|C e3", "GR.")]
    [DataRow("C a0|D b4|C e3 5c|D 3f 00 00 00 3f 00 00 00 3f|C e3", "RGB.")]
    [DataRow("C 83|D 00 00 02 02 f8 00|C e3", "R.. .R. ..R")]
    [DataRow("C 83|D 00 01 02 01 00 1f|C e3", ".... BBB. ....")]
    [DataRow(Fill + "C 84|D 00 00 02 02 f8 00 07 e0|C e3", "RRR. RGR. RRR. ....")]
    [DataRow("C 86|D 03 03 03 f8 00 07 e0|C e3", "..RRR.. .R...R. R.....R R.....R R.....R .R...R. ..RRR..")]
    [DataRow(Fill + "C 86|D 02 02 02 f8 00 07 e0|C e3", ".RRR. RGGGR RGGGR RGGGR .RRR.")]
    [DataRow(Fill + "C 86|D 01 01 01 f8 00 07 e0|C e3", ".R. RGR .R.")]
    [DataRow(Block + " 8a|D 00 00 01 01 02 00|C e3", "RGRG B#B#")]
    [DataRow(Block + " 92|D 30|C e3 8a|D 00 00 01 01 83 02|C e3", "RG B# M. ..")]
    [DataRow(Block + " 8c|D 00 00 01 01|C e3", "++ ++")]
    [DataRow(Block + " 8e|D 01 00 02 01|C e3", "R. B.")]
    [DataRow(Block + " 96|D 02 01 01 00 02|C e3 9f|W 1280000|C 9e", "RG.. ..B#")]
    public void ShowsWhatWasSent(string script, string art) => Started().Play(script).Shows(art);

    [TestMethod]
    public void WidensOneBytePixelsByTheDatasheetsTable()
    {
        SimulatedPanel panel = Started().Play("C a0|D 34|C e3 5c|D ff 6d|C e3");
        Assert.AreEqual(0xF7F3E7, panel.GetPixel(0, 0));
        Assert.AreEqual(0x636142, panel.GetPixel(1, 0));
    }

    [TestMethod]
    [DataRow("C 8e|D 00 00 09 09|C e3", 150)]
    [DataRow("C 8c|D 00 00 09 09|C e3", 200)]
    [DataRow("C 8a|D 00 00 09 09 20 20|C e3", 200)]
    [DataRow("C 83|D 00 00 09 05 ff ff|C e3", 105)]
    [DataRow("C 84|D 00 00 09 09 ff ff ff ff|C e3", 118)]
    [DataRow("C 86|D 03 03 03 ff ff ff ff|C e3", 108)]
    [DataRow("C b3|D 02|C e3 8e|D 00 00 09 09|C e3", 900)]
    public void IsBusyAfterDrawingExceptForTheTrailingNop(string script, int microseconds) => Script.NeedsWait(Started, script, microseconds, "C e3");

    [TestMethod]
    [DataRow("C a1|D 00|C af", "NOP")]
    [DataRow("C 5c|D 00 00", "NOP")]
    [DataRow("C 5c|D 00 00|C e3|D 00 00|C e3", "does not follow 5Ch")]
    [DataRow("C 15|D 00|C e3", "short of 1")]
    [DataRow("C fd", "FDh is unknown")]
    [DataRow("C 75|D 00 84|C e3", "132 out of range")]
    [DataRow("C ad|D 0e|C e3", "out of range")]
    [DataRow("C 83|D 00 05 05 00 ff ff|C e3", "0 out of range 5")]
    [DataRow("C 83|D 05 05 05 05 ff ff|C e3", "one pixel")]
    [DataRow("C 86|D 02 09 03 ff ff ff ff|C e3", "over the edge")]
    [DataRow("C 86|D 40 81 03 ff ff ff ff|C e3", "over the edge")]
    [DataRow("C 8e|D 00 01 05 01|C e3", "start before its end")]
    [DataRow("C 8c|D 01 00 01 05|C e3", "start before its end")]
    [DataRow("C 8a|D 00 00 01 01 01 01|C e3", "own source")]
    [DataRow("C 92|D 20|C e3 8a|D 00 00 01 01 83 00|C e3", "own source")]
    [DataRow("C 8a|D 00 00 01 01 83 05|C e3", "131 out of range")]
    [DataRow("C 8e|D 00 00 01 01|C e3|W 102|C 5c|D 00 00|C e3", "without a new window")]
    [DataRow("C 96|D 01 00 84 00 01|C e3 9f 86|D 09 09 03 ff ff ff ff|C e3", "while scrolling")]
    public void ReportsViolations(string script, string violation) => Started().Play(script).HasOnly(violation);

    [TestMethod]
    [DataRow(1, 4, 0, 0)]
    [DataRow(0, 4, 0, 1)]
    [DataRow(2, 4, 0, 1)]
    [DataRow(1, 1, 0, 1)]
    [DataRow(99, -1, 1, 0)]
    public void GammaBeyondTheDatasheetIsANoteUnlessItFalls(int first, int step, int violations, int notes)
    {
        SimulatedPanel panel = Started().Play($"C b8|D {string.Join(' ', Enumerable.Range(0, 32).Select(i => $"{first + (i * step):x2}"))}|C e3");
        Assert.AreEqual((violations, notes), (panel.ViolationCount, panel.NoteCount));
    }

    private static SimulatedPanel Started() => SimulatedPanel.Create("ssd1338").Play(Start);
}
