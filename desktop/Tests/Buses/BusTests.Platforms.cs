using System;
using System.Device.Spi;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Buses;

// Where the buses work round a platform.
public abstract partial class BusTests
{
    [TestMethod]
    [DataRow(BusKind.Spi, false)]
    [DataRow(BusKind.Spi, true)]
    [DataRow(BusKind.ThreeWireSpi, false)]
    [DataRow(BusKind.CharacterSpi, false)]
    public void ANeighborsReadAddsNothingToAWrite(BusKind kind, bool drivesChipSelect)
    {
        using BusRig rig = Rig(kind, drivesChipSelect);
        using SpiDevice neighbor = rig.Board.CreateSpiDevice(new SpiConnectionSettings(Profile.SpiBusId, BusRig.ChipSelectLine(Profile, 1)));
        for (int round = 0; round < 4; round++)
        {
            Array.ForEach<Action>(
                [() => rig.Bus.WriteCommand([0xA6], 0, 1), () => rig.Bus.WriteCommandThenData([0xA1], 1, [1], 0, 1), () => rig.Bus.WriteData([2], 0, 1), () => rig.Bus.WriteDataThenCommand([3], 0, 1, [0xE3]), () => rig.Bus.WriteData([4], 0, 1)],
                write =>
                {
                    neighbor.Read(new byte[5]);
                    write();
                });
        }

        Assert.AreEqual(string.Join('|', Enumerable.Repeat("C a6 a1|D 01 02 03|C e3|D 04", 4)), rig.Received);
    }

    /// <summary>A transfer holds a control byte, and two bytes for each leading command.</summary>
    [TestMethod]
    [DataRow(255, 0, 254, 1)]
    [DataRow(255, 0, 255, 2)]
    [DataRow(255, 6, 242, 1)]
    [DataRow(255, 6, 243, 2)]
    [DataRow(255, 6, 1024, 5)]
    [DataRow(255, 7, 254, 2)]
    [DataRow(16, 6, 18, 2)]
    [DataRow(1037, 6, 1024, 1)]
    public void I2cTakesTheFewestTransfersWithinItsLimit(int limit, int commands, int count, int transfers)
    {
        using BusRig rig = Rig(BusKind.I2c, panel: "ssd1306");
        var bus = (I2cBus)rig.Bus;
        Assert.AreEqual(255, bus.MaxTransferLength);
        bus.MaxTransferLength = limit;
        byte[] bytes = [.. Enumerable.Range(0, count).Select(value => (byte)value)];
        bus.WriteCommandThenData([.. Enumerable.Repeat((byte)0xE3, commands)], commands, bytes, 0, count);
        Assert.AreEqual(transfers, rig.Board.Transfers);
        string sent = (commands == 0 ? string.Empty : $"C{string.Concat(Enumerable.Repeat(" e3", commands))}|") + BusRig.AsData(bytes);
        Assert.AreEqual(limit <= 255 || Profile != BoardProfile.Stm32, sent == rig.Received);
    }

    [TestMethod]
    [DataRow(15)]
    [DataRow(8193)]
    public void AnI2cLimitOutOfRangeIsRefused(int limit)
    {
        using BusRig rig = Rig(BusKind.I2c);
        Expect.Throws(typeof(ArgumentOutOfRangeException), "from 16 to 8192", () => ((I2cBus)rig.Bus).MaxTransferLength = limit);
    }

    [TestMethod]
    public void ALongI2cReadIsSplit()
    {
        using BusRig rig = Rig(BusKind.I2c, panel: "ssd1311");
        rig.Bus.WriteCommand([0x85], 0, 1);
        rig.Bus.Delay.Wait(100);
        byte[] status = [.. Enumerable.Repeat((byte)0xEE, 600)];
        rig.Bus.Read(false, status, 0, status.Length);
        Assert.AreEqual((4, 5), (rig.Board.Transfers, (int)status[0]));
        Assert.DoesNotContain((byte)0xEE, status);
    }
}
