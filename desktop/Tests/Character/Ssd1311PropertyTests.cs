using System;
using System.IO;
using System.Linq;
using CsCheck;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests;

[TestClass]
public class Ssd1311PropertyTests
{
    private const int Seeds = 60;
    private const int Kinds = 20;

    private static readonly Gen<(int Kind, int A, int B, string Text, int Fault)[]> Steps =
        Gen.Select(Gen.Int[0, Kinds - 1], Gen.Int[0, 999], Gen.Int[0, 999], Gen.String[Gen.Char["ab $@[ä\n"], 0, 50], Gen.Int[0, 999]).Array[1, 40];

    [TestMethod]
    [DataRow("20x4", BusKind.I2c, false)]
    [DataRow("20x3", BusKind.CharacterSpi, false)]
    [DataRow("20x2", BusKind.I2c, false)]
    [DataRow("20x1", BusKind.I2c, false)]
    [DataRow("16x2", BusKind.CharacterSpi, false)]
    [DataRow("20x4", BusKind.CharacterSpi, true)]
    [DataRow("16x2", BusKind.I2c, true)]
    public void AnyCallsShowWhatAPlainGridWould(string size, BusKind kind, bool withFaults) =>
        Seeded.Check(Steps, Seeds + 1, steps => Run(size, kind, withFaults, steps), stream: 1311);

    private static void Run(string size, BusKind kind, bool withFaults, (int Kind, int A, int B, string Text, int Fault)[] steps)
    {
        var board = new SimulatedBoard();
        SimulatedCharacterPanel glass = CharacterRig.NewGlass(size);
        var grid = new CharacterGrid(glass.Columns, glass.Rows);
        using var display = new Ssd1311(board.Connect(glass, kind, hasResetPin: false, hasSupplyPins: true), new CharacterPanel(glass.Columns, glass.Rows));
        foreach (var step in steps)
        {
            board.FailTransfer(withFaults ? step.Fault % 7 : -1, step.Fault / 7 % 24);
            try
            {
                Apply(display, grid, step.Kind, step.A, step.B, step.Text);
            }
            catch (IOException) when (withFaults)
            {
                // Any call mends it. What the chip made of the broken command is not the driver's to answer for.
                display.Contrast = 99;
                glass.ClearViolations();
            }

            board.FailTransfer(-1, 0);
            CharacterRig.Shows(glass, grid.ToString());
            Assert.AreEqual((grid.Left, grid.Top), (display.CursorLeft, display.CursorTop));
            if (display.UnderlineCursorVisible)
            {
                Assert.AreEqual(grid.Left + (grid.Top * (glass.Rows > 2 ? 0x20 : 0x40)), glass.Read(false));
                glass.Read(false);
            }
        }
    }

    // The grid goes first, because a call that fails must still take effect later.
    private static void Apply(Ssd1311 display, CharacterGrid grid, int kind, int a, int b, string text)
    {
        (int left, int top, int rows) = (a % display.LineLength, b % display.Rows, b % 16);
        (bool first, bool second) = (a % 2 == 0, b % 2 == 0);
        int tall = a % (display.Rows == 4 ? 5 : display.Rows);
        string line = text.Replace('\n', ' ');
        switch (kind)
        {
            case 0: grid.Write(text); display.Write(text); break;
            case 1: grid.Write(text + "\n"); display.WriteLine(text); break;
            case 2: grid.Write(text); display.Write(['<', .. text, '>'], 1, text.Length); break;
            case 3: grid.Replace(top, line); display.ReplaceLine(top, line); break;
            case 4: grid.MoveTo(left, top); display.SetCursorPosition(left, top); break;
            case 5 when first: grid.MoveTo(grid.Left - 1, grid.Top); display.ShiftCursorLeft(); break;
            case 5: grid.MoveTo(grid.Left + 1, grid.Top); display.ShiftCursorRight(); break;
            case 6: grid.Clear(); display.Clear(); break;
            case 7: grid.Home(); display.Home(); break;
            case 8: grid.Shift(1, rows); display.ShiftDisplayLeft((CharacterRows)rows); break;
            case 9: grid.Shift(-1, rows); display.ShiftDisplayRight((CharacterRows)rows); break;
            case 10: grid.Scroll = (a % 3, rows); display.SetDotScroll(a % 3 * 5, (CharacterRows)rows); break;
            case 11: (grid.Direction, grid.AutoShift) = (first ? 1 : -1, second); (display.Increment, display.AutoShift) = (first, second); break;
            case 12 when a % 4 == 0: grid.Asleep = true; display.Sleep(); break;
            case 12: grid.Asleep = false; display.Wake(); break;
            case 13: grid.Flip = (first, second); display.SetFlip(first, second); break;
            case 14: grid.TallRows = tall; display.SetDoubleHeight((CharacterRows)tall); break;
            case 15: display.UnderlineCursorVisible = first; break;
            case 16: display.CreateCustomCharacter(a % 8, [.. Enumerable.Range(b, 8).Select(row => (byte)(row * a))]); break;
            case 17: display.ReadCodes(left, top, new byte[1], 0, 1); break;
            case 18: display.SendCommand([0x80 + 5], 0, 1); display.Inverted = first; break;
            case 19: display.Restart(); break;
            default: throw new ArgumentOutOfRangeException(nameof(kind));
        }
    }
}
