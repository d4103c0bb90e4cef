using System;
using System.IO;
using nanoFramework.TestFramework;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests
{
    [TestClass]
    public class Ssd1311ControlTests
    {
        [TestMethod]
        public void RowsShiftEachByItself()
        {
            var rig = new CharacterRig("16x2");
            rig.Display.ReplaceLine(0, "0123456789ABCDEFGH");
            rig.Display.ReplaceLine(1, "still");
            rig.Display.ShiftDisplayLeft(CharacterRows.First);
            rig.Display.ShiftDisplayLeft(CharacterRows.First);
            rig.Shows("23456789ABCDEFGH/still");
            rig.Display.ShiftDisplayRight();
            rig.Shows("123456789ABCDEFG/ still");
            rig.Display.Home();
            rig.Shows("0123456789ABCDEF/still");
        }

        [TestMethod]
        public void ADotScrollMovesOnlyItsRowsAndOutlastsAShift()
        {
            var rig = new CharacterRig("20x2");
            rig.Display.CreateCustomCharacter(1, CharacterRig.Hourglass());
            rig.Display.Write("  \u0001\n  \u0001");
            rig.Display.SetDotScroll(3, CharacterRows.Second);
            Expect.Same("..........#####\n.......#####...", rig.Glass.ToAscii(0, 7, 15, 2));
            rig.Display.ShiftDisplayLeft();
            Expect.Same(".....#####.....\n..#####........", rig.Glass.ToAscii(0, 7, 15, 2));
        }

        [TestMethod]
        public void DoubleHeightTakesTwoRowsOfTheGlass()
        {
            CheckDoubleHeight("20x4", 1, "a/a/b/c");
            CheckDoubleHeight("20x4", 2, "a/b/b/c");
            CheckDoubleHeight("20x4", 3, "a/a/b/b");
            CheckDoubleHeight("20x4", 4, "a/b/c/c");
            CheckDoubleHeight("20x3", 2, "a/b/b");
            CheckDoubleHeight("20x2", 1, "a/a");
        }

        [TestMethod]
        public void ANarrowGlassFlipsInPlace()
        {
            var rig = new CharacterRig("16x2", Ssd1311.Panel16x2);
            rig.Display.Write("0123456789ABCDEFup");
            rig.Display.SetFlip(true, true);
            rig.Shows("              pu/FEDCBA9876543210");
            rig.Display.SetFlip(false, true);
            rig.Shows("up/0123456789ABCDEF");
        }

        [TestMethod]
        public void SettingsReachTheChipAndSurviveARestart()
        {
            var rig = new CharacterRig("20x2", new CharacterPanel(20, 2, fiveVoltLogic: true, externalVsl: true));
            Ssd1311 display = rig.Display;
            display.Inverted = true;
            display.Contrast = 200;
            display.SetFade(FadeMode.OutAndIn, 16);
            display.SetGpio(ChipPinMode.High);
            display.SetClock(2, 9);
            display.SetPhases(18, 7);
            display.SetDeselectLevel(3);
            display.Write("kept");
            string[] names = { "inverted", "contrast", "fade", "gpio", "clock", "phases", "vcomh", "externalVsl", "regulator" };
            int[] values = { 1, 200, 0x3F, 3, 0x91, 0x78, 0x30, 1, 1 };
            for (int pass = 0; pass < 2; pass++)
            {
                for (int i = 0; i < names.Length; i++)
                {
                    Assert.AreEqual(values[i], rig.Glass.GetSetting(names[i]), names[i]);
                }

                Expect.Same("#####", rig.Glass.ToAscii(0, 8, 5, 1));
                rig.Shows("kept/");
                display.Restart();
            }
        }

        [TestMethod]
        public void ADeepSleepKeepsTheText()
        {
            var rig = new CharacterRig("20x1", new CharacterPanel(20, 1, fiveVoltLogic: true), hasSupplyPins: true);
            rig.Display.Sleep();
            rig.Display.Write("zzz");
            rig.Display.RegulatorEnabled = false;
            Assert.AreEqual(0, rig.Glass.GetSetting("regulator"));
            rig.Display.RegulatorEnabled = true;
            rig.Shows(string.Empty);
            rig.Display.Wake();
            rig.Shows("zzz");
        }

        [TestMethod]
        public void TheChipReadsBack()
        {
            var rig = new CharacterRig();
            byte[] read = new byte[8];
            rig.Display.CreateCustomCharacter(3, CharacterRig.Hourglass());
            rig.Display.SetCursorPosition(4, 2);
            rig.Display.Write("A$");
            rig.Display.ReadCodes(4, 2, read, 1, 2);
            Assert.AreEqual(0x41A2, (read[1] << 8) | read[2]);
            rig.Display.ReadCustomCharacter(3, read);
            for (int row = 0; row < 8; row++)
            {
                Assert.AreEqual(CharacterRig.Hourglass()[row], read[row]);
            }

            Assert.AreEqual(0x46, rig.Display.ReadAddress());
            Assert.AreEqual(0x21, rig.Display.ReadPartId());
            Assert.IsFalse(rig.Display.ReadBusy());
            rig.Display.Write('!');
            rig.Shows("//    A$!/");
        }

        [TestMethod]
        public void ARawCommandMayLeaveTheChipInAnotherCommandSet()
        {
            var rig = new CharacterRig("20x2");
            byte[] raw = { 0x2A, 0x79, 0x81, 0x10 };
            rig.Display.Write("raw ");
            rig.Display.SendCommand(raw, 0, 2);
            rig.Display.SendCommand(raw, 2, 2);
            rig.Display.Write("and on");
            rig.Shows("raw and on/");
            Assert.AreEqual(0x10, rig.Glass.GetSetting("contrast"));
        }

        [TestMethod]
        public void TextThatFailedToGoIsSentByTheNextCall()
        {
            var rig = new CharacterRig("20x2");
            rig.Bus.FailTransfer(1, 2);
            Expect.Throws(typeof(IOException), "failed", () => rig.Display.WriteLine("first"));
            rig.Display.Write("second");
            rig.Shows("first/second");
        }

        [TestMethod]
        public void DisposeShutsDownOnce()
        {
            var rig = new CharacterRig(hasSupplyPins: true);
            rig.Display.Write("bye");
            rig.Display.Dispose();
            rig.Display.Dispose();
            rig.Shows("///");
            Assert.IsTrue(rig.Bus.IsDisposed);
            Expect.Throws(typeof(ObjectDisposedException), "Ssd1311", () => rig.Display.Write("more"));
            Expect.Throws(typeof(ObjectDisposedException), "Ssd1311", rig.Display.Restart);
        }

        [TestMethod]
        public void ABusThatTheChipLacksIsRefusedAndDisposed()
        {
            var bus = new SimulatedBus(CharacterRig.NewGlass(), BusKind.Spi);
            Expect.Throws(typeof(ArgumentException), "CharacterSpiBus", () => new Ssd1311(bus).Dispose());
            Assert.IsTrue(bus.IsDisposed);
            Assert.AreEqual(0, bus.Transfers);
        }

        private static void CheckDoubleHeight(string size, int rows, string expected)
        {
            var rig = new CharacterRig(size);
            for (int row = 0; row < rig.Display.Rows; row++)
            {
                rig.Display.ReplaceLine(row, "abcd".ToCharArray(), row, 1);
            }

            rig.Display.SetDoubleHeight((CharacterRows)rows);
            rig.Shows(expected);
            rig.Display.SetDoubleHeight(CharacterRows.None);
            rig.Shows("a/b/c/d".Substring(0, expected.Length));
        }
    }
}
