using System;
using System.Device.Gpio;
using System.IO;
using System.Linq;
using System.Threading.Tasks;
using NfSsd13xx.Simulator;
using NfSsd13xx.Tests.Simulation;

namespace NfSsd13xx.Tests.Buses;

// Two SPI buses that name one D/C pin.
public abstract partial class BusTests
{
    [TestMethod]
    [DataRow(false, false)]
    [DataRow(true, false)]
    [DataRow(false, true)]
    public void ASharedPinIsRightWhateverTheOtherBusLeftItAt(bool firstDrivesChipSelect, bool secondDrivesChipSelect)
    {
        using BusRig first = Rig(BusKind.Spi, firstDrivesChipSelect).WarmedUp();
        first.Bus.WriteData([1], 0, 1);
        using BusRig second = first.SharingItsDataCommandPin(secondDrivesChipSelect);
        second.Bus.WriteCommand([0xA6], 0, 1);
        first.Bus.WriteData([2], 0, 1);
        second.Bus.WriteCommandThenData([0xA1], 1, [3], 0, 1);
        first.Bus.WriteCommand([0xA7], 0, 1);
        second.Bus.WriteDataThenCommand([4], 0, 1, [0xE3]);
        first.Bus.WriteData([5], 0, 1);
        Assert.AreEqual(("D 01 02|C a7|D 05", "C a6 a1|D 03 04|C e3"), (first.Received, second.Received));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ASharedPinClosesWithItsLastBus(bool openerGoesFirst)
    {
        using BusRig opener = Rig(BusKind.Spi).WarmedUp(), joiner = opener.SharingItsDataCommandPin().WarmedUp();
        (BusRig leaves, BusRig stays) = openerGoesFirst ? (opener, joiner) : (joiner, opener);
        leaves.Bus.WriteData([1], 0, 1);
        leaves.Bus.Dispose();
        leaves.Bus.Dispose();
        stays.Bus.WriteCommand([0xA6], 0, 1);
        stays.Bus.WriteData([2], 0, 1);
        using (BusRig third = stays.SharingItsDataCommandPin())
        {
            third.Bus.WriteCommand([0xA7], 0, 1);
            Assert.AreEqual("C a7", third.Received);
        }

        stays.Bus.WriteData([3], 0, 1);
        Assert.AreEqual("C a6|D 02 03", stays.Received);
        stays.Bus.Dispose();
        Assert.IsEmpty(stays.Board.OpenPins);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void AFailureOfOneBusLeavesTheSharedPinToTheOther(bool pinFails)
    {
        using BusRig first = Rig(BusKind.Spi).WarmedUp(), second = first.SharingItsDataCommandPin().WarmedUp();
        first.Board.FailPinWrite(pinFails ? 0 : -1);
        first.Board.FailTransfer(pinFails ? -1 : 0, 0);
        Assert.ThrowsExactly<IOException>(() => first.Bus.WriteData([1], 0, 1));

        // From another thread, which a lock left held would stop.
        Assert.IsTrue(Task.Run(() => second.Bus.WriteCommandThenData([0xA1], 1, [2], 0, 1), TestContext.CancellationToken).Wait(60_000, TestContext.CancellationToken));
        Assert.AreEqual("C a1|D 02", second.Received);
    }

    [TestMethod]
    public void TwoThreadsTakeTurnsOnASharedPin()
    {
        const int Writes = 3000;
        using BusRig first = Rig(BusKind.Spi, panel: "ssd1331").WarmedUp(), second = first.SharingItsDataCommandPin(drivesChipSelect: true).WarmedUp();
        using var start = new System.Threading.Barrier(2);
        Task Repeat(Action write) => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                for (int i = 0; i < Writes; i++)
                {
                    write();
                }
            },
            TaskCreationOptions.LongRunning);

        Task.WaitAll(Repeat(() => first.Bus.WriteData([7], 0, 1)), Repeat(() => second.Bus.WriteCommand([0xE3], 0, 1)));
        string sevens = BusRig.AsData([.. Enumerable.Repeat((byte)7, Writes)]);
        Assert.AreEqual((sevens, sevens.Replace("07", "e3").Replace('D', 'C')), (first.Received, second.Received));
    }

    [TestMethod]
    public void OnlyAnotherBussDataCommandPinCanBeShared()
    {
        using BusRig rig = Rig(BusKind.Spi);
        int callersPin = Profile.SparePins[9];
        rig.Board.Gpio.OpenPin(callersPin, PinMode.Output);
        foreach ((int dataCommand, int reset) in new[] { (rig.Wiring.ResetPin, -1), (callersPin, -1), (Profile.SparePins[8], rig.Wiring.DataCommandPin) })
        {
            Expect.Throws(typeof(ArgumentException), "already in use", () => _ = new SpiBus(Spi(rig.Board), dataCommand, reset, gpioController: rig.Board.Gpio));
        }

        rig.Bus.WriteData([1], 0, 1);
        Assert.AreEqual("D 01", rig.Received);
    }
}
