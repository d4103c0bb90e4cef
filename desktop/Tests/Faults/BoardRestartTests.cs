using System;
using System.Linq;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Chips;
using NfSsd13xx.Tests.Simulation;

namespace NfSsd13xx.Tests.Faults;

/// <summary>The board restarts and the panel, which has no reset pin, does not.</summary>
[TestClass]
public class BoardRestartTests
{
    [TestMethod]
    [DynamicData(nameof(Bench.ChipsAndBuses), typeof(Bench))]
    public void StartsFromWhateverTheDriverLeft(string chip, BusKind kind)
    {
        Action<Rig>[] states =
        [
            rig => rig.Display.TrySetLock(true),
            rig => Marquee.TryStart(rig.Display, true),
            rig => rig.Display.Sleep(),
            rig => (rig.Display as Ssd1351)?.DeepSleep(),
            rig => (rig.Display as Ssd1351)?.SettingsLocked = true,
            rig => (rig.Display.Rotation, rig.Display.Mirrored) = (Rotation.Clockwise90, true),
            rig => rig.Canvas.Scroll(0, 0, 999, 999, 0, -11),
            rig => Knob.Of(rig.Display).ToList().ForEach(knob => knob.Turn(knob.Lowest)),
            rig => Knob.Of(rig.Display).ToList().ForEach(knob => knob.Turn(knob.Highest)),
        ];
        foreach (Action<Rig> leave in states)
        {
            Rig old = new SimulatedBoard().Start(chip, kind, false).Painted();
            leave(old);

            // The NOPs that end any broken command come before the unlock, and a locked chip ignores them.
            Assert.IsTrue(StartAgain(old.Glass, kind).All(violation => violation.EndsWith("is locked.", StringComparison.Ordinal)));
        }
    }

    [TestMethod]
    [DataRow("ssd1331", "C a1 05 b8")]
    [DataRow("ssd1331", "C 22 00 00")]
    [DataRow("ssd1331", "C 8a 10")]
    [DataRow("ssd1331", "C fd 16 fd")]
    [DataRow("ssd1331", "C a0 b3 26 11 ac 15 05 06 75 07 08|D ff")]
    [DataRow("ssd1351", "C b8|D 01")]
    [DataRow("ssd1351", "C fd|D b0|C fd|D 16|C fd")]
    [DataRow("ssd1351", "C a0|D b5|C 5c|D 3f")]
    [DataRow("ssd1338", "C 92|D 31|C e3 a0|D 03|C e3 84|D 01 02")]
    [DataRow("ssd1303", "C 91 01")]
    [DataRow("ssd1303", "C ae ad")]
    [DataRow("ssd1306", "C 20 02 b5 07 13")]
    [DataRow("ssd1306", "C 20 01 21 05 09 22 02 03 26 00")]
    [DataRow("ssd1309", "C 20 02 fd 16 fd")]
    [DataRow("ssd1309", "C 29")]
    [DataRow("ssd1305", "C 20 02 d8 35 ac 91 3f")]
    [DataRow("ssd1315", "C 20 01 23 20 d6 01 29 01")]
    [DataRow("sh1106", "C e0 a8")]
    [DataRow("sh1107", "C 21 dc 10 d3")]
    [DataRow("ssd1322", "C a8|D 08 10|C a0|D 01 11|C 5c|D ff")]
    [DataRow("ssd1322", "C fd|D 16|C fd")]
    [DataRow("ssd1327", "C a0 04 d5 61 26 00 00 00 0f 00 3f 00 2f b8")]
    [DataRow("ssd1327", "C ae ab 00 fd 16")]
    public void StartsFromABrokenCommandOrAnotherDriversState(string chip, string script)
    {
        // Byte by byte, because replaying a trace would end the broken command.
        SimulatedPanel glass = new Rig(chip).Painted().Glass;
        glass.Wait(50_000);
        foreach (string line in script.Split('|'))
        {
            Array.ForEach(Convert.FromHexString(line[1..].Replace(" ", "")), line[0] == 'C' ? glass.Command : (Action<byte>)glass.Data);
        }

        glass.IsClean();
        StartAgain(glass, null);
    }

    /// <summary>Checks that a new driver gives what it gives on a fresh panel, and returns the violations of its start-up.</summary>
    private static string[] StartAgain(SimulatedPanel glass, BusKind? kind)
    {
        // The area of a diagonal scroll counts only while one runs, and each sets it.
        static string Settings(Rig rig) => string.Join('\n', rig.Glass.DescribeSettings().Split('\n').Where(line => !line.StartsWith("scrollArea", StringComparison.Ordinal)));

        glass.Wait(1_000_000);
        glass.ClearViolations();
        var rig = new Rig(glass, new SimulatedBoard().Connect(glass, kind, false));
        string[] violations = glass.Complaints();
        glass.ClearViolations();
        Assert.IsFalse(glass.Picture().AsSpan().ContainsAnyExcept(0));

        Rig fresh = new Rig(glass.Name).Painted();
        rig.Painted().ShowsPicture(fresh.Glass.Picture());
        Assert.AreEqual(Settings(fresh), Settings(rig));
        rig.HasNoViolation();
        return violations;
    }
}
