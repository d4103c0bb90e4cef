using System;

namespace NfSsd13xx.Tests;

[TestClass]
public class Ssd1311RefusalTests
{
    [TestMethod]
    [DataRow(int.MinValue)]
    [DataRow(-1)]
    [DataRow(256)]
    [DataRow(int.MaxValue)]
    public void AWildNumberIsRefusedByName(int wild) => AllRefused(
        ("left", display => display.SetCursorPosition(wild, 0)),
        ("top", display => display.SetCursorPosition(0, wild)),
        ("top", display => display.ReplaceLine(wild, "x")),
        ("offset", display => display.Write(['x'], wild, 1)),
        ("count", display => display.WriteLine(['x'], 0, wild)),
        ("count", display => display.ReplaceLine(0, ['x'], 0, wild)),
        ("count", display => display.SendCommand([1], 0, wild)),
        ("decimals", display => display.WriteNumber(1, wild)),
        ("width", display => display.WriteNumber(1, 0, wild)),
        ("location", display => display.CreateCustomCharacter(wild, new byte[8])),
        ("Contrast", display => display.Contrast = wild),
        ("dots", display => display.SetDotScroll(wild)),
        ("rows", display => display.SetDotScroll(1, (CharacterRows)wild)),
        ("rows", display => display.ShiftDisplayLeft((CharacterRows)wild)),
        ("rows", display => display.SetDoubleHeight((CharacterRows)wild)),
        ("mode", display => display.SetFade((FadeMode)wild)),
        ("interval", display => display.SetFade(FadeMode.Out, wild)),
        ("mode", display => display.SetGpio((ChipPinMode)wild)),
        ("divider", display => display.SetClock(wild, 0)),
        ("frequency", display => display.SetClock(1, wild)),
        ("discharge", display => display.SetPhases(wild, 1)),
        ("precharge", display => display.SetPhases(2, wild)),
        ("level", display => display.SetDeselectLevel(wild)),
        ("left", display => display.ReadCodes(wild, 0, new byte[1], 0, 1)),
        ("columns", display => _ = new CharacterPanel(wild, 2)),
        ("rows", display => _ = new CharacterPanel(20, wild)),
        ("rom", display => _ = new CharacterPanel(20, 2, (CharacterRom)wild)),
        ("customCharacters", display => _ = new CharacterPanel(20, 2, customCharacters: wild)));

    [TestMethod]
    public void WhatIsMissingOrJustOutOfRangeIsRefusedByName() => AllRefused(
        ("bus", display => new Ssd1311(null).Dispose()),
        ("text", display => display.Write(null)),
        ("text", display => display.ReplaceLine(0, null)),
        ("1024", display => display.WriteLine(new string('x', 1025))),
        ("buffer", display => display.Write(null, 0, 0)),
        ("buffer", display => display.SendCommand(null, 0, 0)),
        ("characterMap", display => display.CreateCustomCharacter(0, null)),
        ("characterMap", display => display.ReadCustomCharacter(0, new byte[7])),
        ("location", display => display.CreateCustomCharacter(8, new byte[8])),
        ("left", display => display.SetCursorPosition(40, 0)),
        ("top", display => display.SetCursorPosition(0, 2)),
        ("count", display => display.ReadCodes(39, 0, new byte[2], 0, 2)),
        ("dots", display => display.SetDotScroll(49)),
        ("rows", display => display.SetDoubleHeight(CharacterRows.Second)),
        ("precharge", display => display.SetPhases(2, 0)),
        ("level", display => display.SetDeselectLevel(5)),
        ("columns", display => _ = new CharacterPanel(17, 2, sixDotFont: true)));

    private static void AllRefused(params (string Cause, Action<Ssd1311> Call)[] cases)
    {
        var rig = new CharacterRig("20x2");
        string settings = rig.Glass.DescribeSettings();
        foreach (var (cause, call) in cases)
        {
            Assert.Contains(cause, Assert.Throws<ArgumentException>(() => call(rig.Display)).Message);
        }

        Assert.AreEqual(0, rig.Bus.Transfers);

        // Nothing of a refused call may linger to be sent later.
        rig.Display.Restart();
        rig.Display.Write(new string(' ', 1023) + "!");
        rig.Shows("/   !");
        Assert.AreEqual(settings, rig.Glass.DescribeSettings());
    }
}
