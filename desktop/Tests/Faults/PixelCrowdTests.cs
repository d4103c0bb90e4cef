using System;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;

namespace NfSsd13xx.Tests.Faults;

/// <summary>
/// A colour driver checks the chip's state once for pixels that follow one another. Whatever comes between two of them, and however that fails,
/// the next must do just what a rectangle of one pixel does, which takes no short cut.
/// </summary>
[TestClass]
public class PixelCrowdTests
{
    private static readonly ColorBitmap Sprite = new(2, 1, [0xF8, 0, 0x07, 0xE0]);

    private static readonly Action<Rig>[] Interruptions =
    [
        rig => rig.Canvas.DrawPixel(4, 4, Color.Blue),
        rig => rig.Canvas.DrawPixel(30, 14, Color.Blue),
        rig => rig.Canvas.DrawLine(1, 2, 60, 40, Color.Blue),
        rig => rig.Canvas.DrawCircle(9, 9, 2, Color.Blue),
        rig => rig.Canvas.DrawRectangle(2, 2, 40, 30, Color.Blue),
        rig => rig.Canvas.FillRectangle(0, 0, 20, 12, Color.Blue),
        rig => rig.Canvas.DrawText(2, 2, "i", Color.Blue),
        rig => rig.Canvas.DrawSprite(5, 6, Sprite, Color.Lime),
        rig => rig.Canvas.Scroll(0, 0, 999, 999, 0, -3),
        rig => (rig.Canvas.CanCopy ? () => rig.Canvas.Dim(0, 0, 60, 60) : (Action)rig.Canvas.Flush)(),
        rig => rig.Display.Contrast = 99,
        rig => rig.Display.Rotation = Rotation.Clockwise90,
        rig => rig.Display.SendCommand([0x15, 20, 30], 0, 3),
        rig => rig.Display.Refresh(),
        rig => rig.Display.Restart(),
        rig => (rig.Display is Ssd1351 chip ? chip.DeepSleep : (Action)rig.Display.Sleep)(),
        rig => Marquee.TryStart(rig.Display, false),
    ];

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1351")]
    [DataRow("ssd1338")]
    public void APixelAmongOthersFindsTheChipAsItIs(string chip)
    {
        const int MostFaults = 8;
        for (int call = 0; call < Interruptions.Length; call++)
        {
            foreach (Fault fault in Enumerable.Range(0, MostFaults).Append(int.MaxValue).Select(index => new Fault(index, Fault.PartWay)))
            {
                string expected = Outcome(chip, Interruptions[call], fault, canvas => canvas.FillRectangle(5, 6, 1, 1, Color.Red));
                Assert.AreEqual(expected, Outcome(chip, Interruptions[call], fault, canvas => canvas.DrawPixel(5, 6, Color.Red)), $"call {call}, {fault}");
            }
        }
    }

    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1351")]
    public void APixelAmongOthersIsRefusedOnceTheDisplayIsLocked(string chip)
    {
        Rig rig = WithCrowd(new SimulatedBoard(), chip);
        Assert.IsTrue(rig.Display.TrySetLock(true));
        Assert.ThrowsExactly<InvalidOperationException>(() => rig.Canvas.DrawPixel(5, 6, Color.Red));
        rig.HasNoViolation();
    }

    private static Rig WithCrowd(SimulatedBoard board, string chip)
    {
        Rig rig = board.Start(chip);
        rig.Canvas.DrawPixel(1, 1, Color.White);
        rig.Canvas.DrawPixel(12, 9, Color.White);
        return rig;
    }

    private static string Outcome(string chip, Action<Rig> interruption, Fault fault, Action<Canvas> drawPixel)
    {
        var board = new SimulatedBoard();
        Rig rig = WithCrowd(board, chip);
        fault.Strikes(board, () => interruption(rig));
        drawPixel(rig.Canvas);
        string state = $"{rig.Glass.DescribeSettings()} {rig.Glass.IsScrolling} {rig.Glass.ViolationCount}";
        rig.Display.Wake();
        Assert.AreEqual(0xFF0000, rig.PixelAt(5, 6), fault.ToString());
        return state + '\n' + rig.Glass.ToAscii(0, 0, 32, 16);
    }
}
