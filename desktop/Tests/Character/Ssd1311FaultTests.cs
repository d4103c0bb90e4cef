using System;
using System.Device.I2c;
using System.IO;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests;

[TestClass]
public class Ssd1311FaultTests
{
    private static readonly Action<Ssd1311>[] Scene =
    [
        display => display.Write("gone"),
        display => display.Clear(),
        display => display.CreateCustomCharacter(1, CharacterRig.Hourglass()),
        display => display.BlinkingCursorVisible = true,
        display => display.WriteLine("Wait \u0001 $5\nfor it"),
        display => display.Contrast = 33,
        display => display.SetDeselectLevel(2),
        display => display.Inverted = true,
        display => display.ShiftDisplayRight(CharacterRows.Second),
        display => display.SetDotScroll(3, CharacterRows.First),
        display => display.SetDoubleHeight(CharacterRows.Second),
        display => display.Sleep(),
        display => display.RegulatorEnabled = true,
        display => display.Wake(),
        display => display.ReadCustomCharacter(1, new byte[8]),
        display => display.ReadPartId(),
        display => display.WriteNumber(42),
    ];

    [TestMethod]
    [DataRow(BusKind.I2c, true)]
    [DataRow(BusKind.I2c, false)]
    [DataRow(BusKind.CharacterSpi, false)]
    public void EachTransferMayFailAfterAnyByte(BusKind kind, bool restartWithResetPin)
    {
        var (expected, transfers, _) = Play(kind, restartWithResetPin, -1, 0);
        Assert.IsGreaterThan(Scene.Length, transfers);
        for (int transfer = 0; transfer < transfers; transfer++)
        {
            // Letting one more byte through changes nothing once the whole transfer goes.
            for (long bytes = 0, before = -1; ; bytes++)
            {
                var (state, _, bytesAtFailure) = Play(kind, restartWithResetPin, transfer, (int)bytes);
                Assert.AreEqual(expected, state, $"Transfer {transfer} failed after {bytes} bytes.");
                Assert.IsGreaterThanOrEqualTo(0, bytesAtFailure, "The error must reach the caller.");
                if (bytesAtFailure == before)
                {
                    break;
                }

                before = bytesAtFailure;
            }
        }
    }

    [TestMethod]
    [DataRow("", true)]
    [DataRow("2A", true)]
    [DataRow("2A 79", true)]
    [DataRow("29 2A", true)]
    [DataRow("29 2A 79", true)]
    [DataRow("01", true)]
    [DataRow("45", true)]
    [DataRow("2A 05 28 0F", true)]
    [DataRow("04 05", true)]
    [DataRow("20 2F 0E 14 99 24", true)]
    [DataRow("2A 11 29 2A 15 28 18 18", true)]
    [DataRow("2A 79 DA 20 23 30 DC 83 81 00 78", true)]
    [DataRow("2A 79 81", true)]
    [DataRow("2A 79 D5", true)]
    [DataRow("2A 79 D9", true)]
    [DataRow("29", false)]
    [DataRow("2A 71", false)]
    [DataRow("2A 72", false)]
    [DataRow("2A 79 DA", false)]
    [DataRow("2A 79 DB", false)]
    [DataRow("2A 79 DC", false)]
    [DataRow("2A 79 23", false)]
    public void StartUpNeedsNoResetPin(string leftOver, bool breaksNoRule)
    {
        SimulatedCharacterPanel glass = CharacterRig.NewGlass();
        Array.ForEach(Convert.FromHexString(leftOver.Replace(" ", "", StringComparison.Ordinal)), glass.Command);
        Assert.AreEqual(0, glass.ViolationCount + glass.NoteCount);
        Assert.AreEqual(Start(CharacterRig.NewGlass()), Start(glass));
        Assert.AreEqual("upright/text//", CharacterRig.TextOf(glass));

        // No opening suits every state: the two escape bytes may be unknown, or a poor argument.
        Assert.IsLessThanOrEqualTo(breaksNoRule ? 0 : 2, glass.ViolationCount + glass.NoteCount, string.Join('\n', glass.Complaints()));

        static string Start(SimulatedCharacterPanel glass)
        {
            new Ssd1311(new SimulatedBus(glass, hasResetPin: false)).Write("upright\ntext");
            return State(glass);
        }
    }

    [TestMethod]
    public void RestartRefillsAChipThatLostPower()
    {
        var rig = new CharacterRig();
        Array.ForEach(Scene, step => step(rig.Display));
        string before = State(rig.Glass);
        rig.Glass.SetLine(ControlLine.LogicSupply, false);
        rig.Glass.SetLine(ControlLine.LogicSupply, true);
        rig.Glass.ClearViolations();
        rig.Display.Restart();
        Assert.AreEqual(before, State(rig.Glass));
        Assert.IsEmpty(rig.Glass.Complaints());
    }

    [TestMethod]
    [DataRow(BusKind.I2c)]
    [DataRow(BusKind.CharacterSpi)]
    public void AFailedStartOrShutDownStillReleasesEverything(BusKind kind)
    {
        for (int transfer = 0; ; transfer++)
        {
            var board = new SimulatedBoard();
            DisplayBus bus = board.Connect(CharacterRig.NewGlass(), kind, hasSupplyPins: true);
            board.FailTransfer(transfer, 1);
            Ssd1311 display = null;
            try
            {
                display = new Ssd1311(bus);
            }
            catch (IOException)
            {
            }

            display?.Dispose();
            Assert.IsEmpty(board.OpenPins);
            Assert.IsEmpty(board.OpenDevices);
            Assert.AreEqual(1, board.PinChanges.GroupBy(change => change.Pin).Count(pin => pin.Last().High), "Only reset may stay high.");
            if (display != null)
            {
                Assert.AreEqual(transfer + 1, board.Transfers, "Start-up hid a failure.");
                break;
            }
        }
    }

    [TestMethod]
    public void AFailedSleepCutsThePanelSupplyAtTheNextCall()
    {
        var board = new SimulatedBoard();
        SimulatedCharacterPanel glass = CharacterRig.NewGlass();
        using var display = new Ssd1311(board.Connect(glass, hasResetPin: false, hasSupplyPins: true));
        board.ResetCounts();
        board.FailTransfer(0, 0);
        Assert.ThrowsExactly<IOException>(display.Sleep);
        Assert.IsEmpty(board.PinChanges);
        display.Write("dark");
        Assert.IsFalse(board.PinChanges.Single().High);
        CharacterRig.Shows(glass, "///");
    }

    [TestMethod]
    public void AnAbsentModuleIsReportedByItsAddress()
    {
        var board = new SimulatedBoard();
        var bus = new I2cBus(board.CreateI2cDevice(new I2cConnectionSettings(1, 0x3D))) { Delay = board.Delay };
        Expect.Throws(typeof(IOException), "0x3D", () => new Ssd1311(bus).Dispose());
    }

    // Which rows the last shift chose steers only the next one.
    private static string State(SimulatedCharacterPanel glass) =>
        string.Join('\n', glass.DescribeSettings().Split('\n').Where(line => !line.StartsWith("shiftedLines", StringComparison.Ordinal) && !line.StartsWith("scrolledLines", StringComparison.Ordinal)))
        + CharacterRig.TextOf(glass) + glass.ToAscii(0, 0, 40, 9);

    private static (string State, int Transfers, long BytesAtFailure) Play(BusKind kind, bool restartWithResetPin, int failingTransfer, int afterBytes)
    {
        var board = new SimulatedBoard();
        SimulatedCharacterPanel glass = CharacterRig.NewGlass();
        using var display = new Ssd1311(board.Connect(glass, kind, restartWithResetPin, hasSupplyPins: true));
        board.ResetCounts();
        board.FailTransfer(failingTransfer, afterBytes);
        long bytesAtFailure = -1;
        foreach (Action<Ssd1311> step in Scene)
        {
            try
            {
                step(display);
            }
            catch (IOException)
            {
                bytesAtFailure = board.WireBytes;
                if (restartWithResetPin)
                {
                    glass.ClearViolations();
                    display.Restart();
                }
                else
                {
                    display.SetCursorPosition(display.CursorLeft, display.CursorTop);
                    glass.ClearViolations();
                }
            }
        }

        glass.Finish();
        Assert.IsEmpty(glass.Complaints(), string.Join('\n', glass.Complaints()));
        return (State(glass) + (glass.CursorColumn, glass.CursorRow), board.Transfers, bytesAtFailure);
    }
}
