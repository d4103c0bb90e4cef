using System.Text.RegularExpressions;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class I2cCaptureTests : CaptureTest
{
    private const string Packets = """
        Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
        -0.000100,,0x20,,Write,NAK
        0.000100,1,0x3C,0x00,Write,ACK
        0.000200,1,0x3C,0x8D,Write,ACK
        0.000300,1,0x3C,0x14,Write,ACK
        0.000400,1,0x3C,0xAF,Write,ACK
        0.000620,2,0x3C,0x40,Write,ACK
        0.000720,2,0x3C,0x01,Write,ACK
        0.000820,2,0x3C,0x03,Write,ACK
        0.001040,3,0x76,0x60,Read,NAK

        """;

    private const string Frames = """
        name,type,start_time,duration,"ack","address","read","data"
        "I2C","data",0.00001,0.00008,true,,,0xAE
        "I2C","start",0.0001,2e-09,,,,
        "I2C","address",0.0002,0.00008,true,0x3C,false,
        "I2C","data",0.0003,0.00008,true,,,0x80
        "I2C","data",0.0004,0.00008,true,,,0x8D
        "Async Serial","data",0.00045,0.00008,,,,\n
        "I2C","data",0.0005,0.00008,true,,,0x80
        "I2C","data",0.0006,0.00008,true,,,0x14
        "I2C","data",0.0007,0.00008,true,,,0x80
        "I2C","data",0.0008,0.00008,true,,,0xAF
        "I2C","data",0.0009,0.00008,true,,,0x40
        "I2C","data",0.001,0.00008,true,,,0x01
        "I2C","data",0.0011,0.00008,true,,,0x03
        "I2C","stop",0.0012,2e-09,,,,

        """;

    private static readonly string Annotations = Fixture("sigrok-i2c.txt");

    [TestMethod]
    public void SigroksAnnotationsShowThePicture()
    {
        ShowsTheSceneHoweverItWasSaved(Annotations);
        Assert.Contains("sigrok's I2C annotations: 2 transfers with 3Ch. It has no times", Error);
        ShowsTheScene(Annotations.Replace("i2c-1", "120-156 i2c-1"));
        ShowsTheScene(Annotations.Replace("write: 3C", "write: 78"));
        ShowsTheScene("i2c-1: Data write: FF\n" + string.Join('\n', Annotations.Split('\n').Where(line => line.Contains("write:"))));
    }

    [TestMethod]
    [DataRow(Packets)]
    [DataRow(Frames)]
    public void SaleaesTablesShowThePicture(string table)
    {
        string InRadix(Func<int, string> write) => Regex.Replace(table, "0x(..)", hex => write(Convert.ToInt32(hex.Groups[1].Value, 16)));

        ShowsTheSceneHoweverItWasSaved(table);
        Assert.DoesNotContain("acknowledge", Error);
        ShowsTheScene(table.Replace("0x3C", "0x78"));
        ShowsTheScene(InRadix(value => $"{value}"));
        ShowsTheScene(InRadix(value => $"0b  {value >> 4:b4}  {value & 15:b4}"));
        ShowsTheScene(InRadix(value => $"'{value}' (0x{value:X2})"));
        ShowsTheScene("My capture\n" + table.Replace(',', ';').Replace('.', ',').Replace("false", "FALSE") + ";;;;\n");
        IsRefused("radix set to hexadecimal", table.Replace("0x3C", "<"));
    }

    [TestMethod]
    public void TimesMayBeDates() => ShowsTheScene(Regex.Replace(Frames, @"(?<="",)0(\.\d+)", "2025-01-02T03:04:05$1+00:00"));

    [TestMethod]
    public void WithoutPacketNumbersPausesPartTheTransfers()
    {
        ShowsTheScene(Regex.Replace(Packets, @",\d,", ",0,"));
        Assert.Contains("told apart by the pauses", Error);
    }

    [TestMethod]
    public void ThePanelsAddressIsFoundOrAskedFor()
    {
        ShowsTheScene(Annotations.Replace("3C", "3D") + Transfer(0x76, "F4 27"));
        Assert.Contains("with 3Dh, leaving out 1 with other addresses", Error);
        IsRefused("both 3Ch and 3Dh", Annotations + Transfer(0x3D, "00 AE"));
        ShowsTheScene(Annotations + Transfer(0x3D, "00 AE"), "--i2c-address", "0x3c");
        IsRefused("no bytes written to 3Ch or 3Dh, only to 27h", Annotations.Replace("3C", "27"));
        ShowsTheScene(Annotations.Replace("3C", "27"), "--i2c-address", "27");
        IsRefused("two hex digits", Annotations, "--i2c-address", "panel");
    }

    [TestMethod]
    public void APanelThatDoesNotAnswerIsPointedOut()
    {
        ShowsTheScene(Annotations.Replace(" ACK", " NACK"));
        Assert.Contains("did not acknowledge 2", Error);
    }

    [TestMethod]
    public void ReadsReachTheChip()
    {
        string export = Transfer(0x3C, "40") + "i2c-1: Address read: 3C\ni2c-1: Data read: 00\n";
        Assert.AreEqual(0, Replay(export, "sh1106"), Error);
        Assert.AreEqual(1, Replay(export, "ssd1306"));
        Assert.Contains("line 4: This chip cannot be read", Error);
    }

    [TestMethod]
    public void ViolationsNameTheLineOfTheExport()
    {
        Assert.AreEqual(1, Replay(Packets.Replace("0x40", "0x41"), "ssd1306"));
        Assert.Contains("line 7: 41h is not an I2C control byte", Error);
        Assert.AreEqual(1, Replay(Packets, "ssd1331"));
        Assert.Contains("has no such bus", Error);
    }

    [TestMethod]
    [DataRow("i2c-1: Data write: 00", "no address with bytes")]
    [DataRow("i2c-1: Address write: 3C\ni2c-1: Data write: A", "line 2: the annotation takes two hex digits")]
    [DataRow("i2c-1: Address write: 3C\nAE AF", "line 2: an annotation")]
    [DataRow("i2c-1: Address write: 3C\ni2c-2: Address write: 3C", "second I2C decoder")]
    [DataRow(Packets + "0.0001,4,0x3C,0x00,Write,ACK", "line 11: the time is earlier")]
    [DataRow(Packets + "0.1,4,0x3C,0x0", "line 11: the data should be a byte")]
    [DataRow("spi-1: AE", "lacks the D/C line")]
    [DataRow("Time [s],Packet ID,MOSI,MISO\n0.1,0,0xAE,", "lacks the D/C line")]
    [DataRow("name,type,start_time,duration,\"mosi\",\"miso\"", "lacks the D/C line")]
    [DataRow("$date today $end", "VCD file")]
    [DataRow("PK\u0003\u0004", "own session")]
    [DataRow("Dear reader", "Nor is it sigrok's")]
    public void WhatCannotBeReadIsNamed(string export, string cause) => IsRefused(cause, export);

    [TestMethod]
    public void AnExportHasLimits()
    {
        IsRefused("limit of 4096 characters", Packets + new string(',', 5000));
        byte[] large = new byte[(64 << 20) + 1];
        Array.Fill(large, (byte)'\n');
        Annotations.Bytes().CopyTo(large, 0);
        Assert.Contains("64 MB", Assert.ThrowsExactly<InvalidDataException>(() => Simulator.PanelTrace.Parse(large)).Message);
    }

    [TestMethod]
    public void DamagedAnnotationsPlayOrAreRefused() =>
        SurvivesDamage(Transfer(0x3C, "80 8D 00 14 AF") + Transfer(0x3C, "40 01 03"), "Address", "Data", "read:", "write:", "NACK", "3D", "FF", "100", "i2c-2:");

    [TestMethod]
    [DataRow(Packets)]
    [DataRow(Frames)]
    public void DamagedTablesPlayOrAreRefused(string table) => SurvivesDamage(table, "0x3D", "0x100", "256", "0b111111111", "Read", "true", "address", "stop", "9999-12-31T23:59:59-14:00");

    private static string Transfer(int address, string bytes) => $"i2c-1: Address write: {address:X2}\n" + string.Concat(bytes.Split(' ').Select(value => $"i2c-1: Data write: {value}\n"));
}
