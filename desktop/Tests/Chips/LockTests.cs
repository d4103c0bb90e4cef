using System;

namespace NfSsd13xx.Tests.Chips;

[TestClass]
public class LockTests
{
    [TestMethod]
    [DataRow("ssd1331")]
    [DataRow("ssd1351")]
    [DataRow("ssd1309")]
    [DataRow("ssd1322")]
    [DataRow("ssd1327")]
    public void LockedChipRefusesWhatWouldSend(string chip)
    {
        var rig = new Rig(chip);
        Display display = rig.Display;
        display.TrySetLock(true);
        display.Flush();
        Assert.IsTrue(display.IsLocked());
        Assert.AreEqual(1, rig.Glass.GetSetting("locked"));
        foreach (Knob knob in Knob.Of(display))
        {
            rig.Refuses<InvalidOperationException>("locked", () => knob.Turn(knob.Highest));
        }

        rig.Refuses<InvalidOperationException>("locked", () => display.Rotation = Rotation.Clockwise90);
        if (display is not Ssd1322)
        {
            rig.Refuses<InvalidOperationException>("locked", () => Marquee.TryStart(display, true));
        }

        rig.Refuses<InvalidOperationException>("locked", () => rig.Painted());
        display.TrySetLock(false);
        rig.Painted().Shows(2, 2, display is ColorDisplay ? ".Y" : display is MonoDisplay ? ".#" : ".+");

        display.TrySetLock(true);
        display.Dispose();
        Assert.AreEqual(0, rig.Glass.GetSetting("displayOn"));
        rig.HasNoViolation();
    }

    [TestMethod]
    public void SecondLockCoversItsSixCommandsOnly()
    {
        var rig = new Rig("ssd1351");
        var display = (Ssd1351)rig.Display;
        display.SettingsLocked = true;
        Assert.AreEqual(0, rig.Glass.GetSetting("protectedCommandsOpen"));
        Action[] guarded =
        [
            () => display.Contrast = 1, () => display.SetColorBalance(1, 2, 3), () => display.SetClock(1, 1), () => display.SetPhases(5, 5),
            () => display.SetPrechargeLevel(1), () => display.SetDeselectLevel(1), () => display.SetDisplayOffset(1),
        ];
        Array.ForEach(guarded, call => rig.Refuses<InvalidOperationException>("settings are locked", call));
        display.SetMasterCurrent(3);
        display.SetEnhancement(true);
        display.Rotation = Rotation.Clockwise180;
        rig.Painted().Shows(2, 2, ".Y");
        Assert.IsTrue(display.SettingsLocked);
        display.SettingsLocked = false;
        Array.ForEach(guarded, call => call());
        rig.HasNoViolation();
    }
}
