using System.Device.I2c;
using System.IO;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Buses;

// What a failed transfer or pin leaves behind.
public abstract partial class BusTests
{
    [TestMethod]
    [DataRow(BusKind.Spi, 0, "C ae|D 09")]
    [DataRow(BusKind.Spi, 2, "D 01 02|C ae|D 09")]
    [DataRow(BusKind.ThreeWireSpi, 2, "D 01|C ae|D 09")]
    [DataRow(BusKind.CharacterSpi, 4, "D 01|C ae|D 09")]
    [DataRow(BusKind.I2c, 2, "D 01|C ae|D 09")]
    public void AFailedTransferThrowsAndTheNextOnesArrive(BusKind kind, int afterBytes, string received)
    {
        using BusRig rig = Rig(kind, drivesChipSelect: kind != BusKind.I2c).WarmedUp();
        rig.Board.FailTransfer(0, afterBytes);
        Assert.ThrowsExactly<IOException>(() => rig.Bus.WriteData([1, 2, 3], 0, 3));
        Assert.IsTrue(kind == BusKind.I2c || ChipSelectIsHigh(rig));
        rig.Bus.WriteCommand([0xAE], 0, 1);
        rig.Bus.WriteData([9], 0, 1);
        Assert.AreEqual(received, rig.Received);
    }

    /// <summary>The four pin writes are D/C up, chip select down, D/C down and chip select up.</summary>
    [TestMethod]
    [DataRow(0, "D 09|C ae")]
    [DataRow(1, "D 09|C ae")]
    [DataRow(2, "D 01 09|C ae")]
    [DataRow(3, "D 01|C e3|D 09|C ae")]
    public void LevelsAreRightAfterAFailedPinWrite(int write, string received)
    {
        using BusRig rig = Rig(BusKind.Spi, drivesChipSelect: true).WarmedUp();
        rig.Board.FailPinWrite(write);
        Assert.ThrowsExactly<IOException>(() => rig.Bus.WriteDataThenCommand([1], 0, 1, [0xE3]));
        Assert.IsTrue(ChipSelectIsHigh(rig));
        rig.Bus.WriteData([9], 0, 1);
        rig.Bus.WriteCommand([0xAE], 0, 1);
        Assert.AreEqual(received, rig.Received);
    }

    [TestMethod]
    [DataRow(0, -1, "D 09|C ae")]
    [DataRow(1, -1, "C a1|D 09|C ae")]
    [DataRow(-1, 0, "D 09|C ae")]
    [DataRow(-1, 1, "C a1|D 09|C ae")]
    public void LevelsAreRightAfterAFailedCommandWithData(int transfer, int pinWrite, string received)
    {
        using BusRig rig = Rig(BusKind.Spi).WarmedUp();
        rig.Bus.WriteData([8], 0, 1);
        rig.Board.FailTransfer(transfer, 0);
        rig.Board.FailPinWrite(pinWrite);
        Assert.ThrowsExactly<IOException>(() => rig.Bus.WriteCommandThenData([0xA1], 1, [1], 0, 1));
        rig.Bus.WriteData([9], 0, 1);
        rig.Bus.WriteCommand([0xAE], 0, 1);
        Assert.AreEqual($"D 08|{received}".Replace("08|D", "08"), rig.Received);
    }

    [TestMethod]
    public void AnAbsentI2cDeviceIsNamedByItsAddress()
    {
        SimulatedBoard board = BoardWithCallersPin();
        board.Wire(SimulatedPanel.Create("ssd1351"), new BoardWiring(BusKind.I2c));
        using var bus = new I2cBus(board.CreateI2cDevice(new I2cConnectionSettings(1, 0x3D)));
        Expect.Throws(typeof(IOException), "0x3D did not acknowledge its address", () => bus.WriteCommand([0xAE], 0, 1));
        Expect.Throws(typeof(IOException), "0x3D did not acknowledge its address", () => bus.Read(false, new byte[1], 0, 1));
    }

    private static bool ChipSelectIsHigh(BusRig rig) => rig.Board.PinChanges.Where(change => change.Pin == rig.Wiring.ChipSelectPin).Select(change => change.High).LastOrDefault(true);
}
