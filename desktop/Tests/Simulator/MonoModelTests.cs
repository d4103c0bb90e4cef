using System;
using System.Device.Spi;
using System.Linq;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests.Simulation;

/// <summary>The SSD1306, SSD1309, SSD1303 and SH1106. Scripts start on a dark, upright glass in page addressing.</summary>
[TestClass]
public class MonoModelTests
{
    /// <summary>An F, four pixels by four, which no mirror or turn leaves alone.</summary>
    private const string Mark = "D 0f 05 05 01";
    private const string MarkArt = "####. #.... ###.. #.... .....";
    private const string Window = "C 20 00 21 01 02 22 00 01";

    // The values of u8g2 (left in page addressing), Rockbox (SSD1303 128x64) and Microchip (the other SSD1303 panels).
    [TestMethod]
    [DataRow("ssd1306-128x64", 0, "ae d5 80 a8 3f d3 00 40 8d 14 a1 c8 da 12 81 cf d9 f1 db 40 2e a4 a6")]
    [DataRow("ssd1306-128x32", 0, "ae d5 80 a8 1f d3 00 40 8d 14 a1 c8 da 02 81 8f d9 f1 db 40 2e a4 a6")]
    [DataRow("ssd1306-96x16", 0, "ae d5 80 a8 0f d3 00 40 8d 14 a1 c8 da 02 81 af d9 f1 db 20 2e a4 a6")]
    [DataRow("ssd1306-72x40", 28, "ae d5 80 a8 27 d3 00 ad 30 8d 14 40 a6 a4 a1 c8 da 12 81 af d9 22 db 20 2e")]
    [DataRow("ssd1306-64x48", 32, "ae d5 80 a8 2f d3 00 40 8d 14 a1 c8 da 12 81 cf d9 22 db 00 2e a4 a6")]
    [DataRow("ssd1309-128x64", 0, "ae d5 a0 40 20 02 a1 c8 da 12 81 6f d9 d3 db 20 2e a4 a6")]
    [DataRow("sh1106-128x64", 2, "ae a4 d5 50 a8 3f d3 00 40 ad 8b d9 22 db 35 32 81 ff a6 da 12 a1 c8")]
    [DataRow("ssd1303-128x64", 2, "d5 10 d9 25 db 34 ad 8a a1 c8 40 a4 a6")]
    [DataRow("ssd1303-132x64", 0, "d5 a0 d9 22 db 23 ad 8b 81 60 a0 c8 a8 3f d3 00 da 12 40 a4 a6")]
    [DataRow("ssd1303-96x64", 18, "d5 a0 d9 22 db 23 ad 8b 81 60 a0 c8 a8 3f d3 00 da 12 40 a4 a6")]
    public void KnownStartUpsFillTheGlassUpright(string name, int left, string startUp)
    {
        SimulatedPanel panel = SimulatedPanel.Create(name);
        byte[] frame = new byte[panel.Width * panel.Height / 8];
        new Random(1).NextBytes(frame);
        panel.Play($"C {startUp} af");
        for (int page = 0; page < panel.Height / 8; page++)
        {
            Send(panel, $"C b{page} 0{left & 15:x} 1{left >> 4}|D " + string.Join(' ', frame.Skip(page * panel.Width).Take(panel.Width).Select(value => $"{value:x2}")));
        }

        panel.Shows(string.Join(' ', Enumerable.Range(0, panel.Height).Select(y =>
            string.Concat(Enumerable.Range(0, panel.Width).Select(x => ((frame[(y / 8 * panel.Width) + x] >> (y % 8)) & 1) == 1 ? '#' : '.')))));
    }

    [TestMethod]
    [DataRow(Mark, 0, 0, MarkArt)]
    [DataRow("C b1 02 11|" + Mark, 18, 8, MarkArt)]
    [DataRow(Mark + "|C a0", 0, 0, MarkArt)]
    [DataRow("C a0 c0|" + Mark, 123, 59, "..... ....# ..### ....# .####")]
    [DataRow("C 0e 17|D 01 01 02", 126, 0, ".# #.")]
    [DataRow(Window + "|D 80 40 01 02", 0, 6, "..#. .#.. .#.. ..#.")]
    [DataRow(Window + "|D 80 40 01 02 40", 0, 6, ".##. .... .#.. ..#.")]
    [DataRow(Window + " 20 01|D 80 02 40 01", 0, 6, "..#. .#.. ..#. .#..")]
    [DataRow(Mark + "|C a7", 0, 0, "....# .####")]
    [DataRow(Mark + "|C a7 a5", 0, 0, "##### #####")]
    [DataRow(Mark + "|C a5 a4", 0, 0, MarkArt)]
    [DataRow(Mark + "|C ae", 0, 0, "..... .....")]
    [DataRow(Mark + "|C 8d 10", 0, 0, "..... .....")]
    [DataRow(Mark + "|C 42", 0, 0, "###.. #.... .....")]
    [DataRow(Mark + "|C d3 3f", 0, 0, "..... ####.")]
    [DataRow(Mark + "|C a8 3d a7", 0, 0, "..... ..... ....#")]
    [DataRow(Mark + "|C da 02", 0, 0, "####. ..... #.... ..... ###..")]
    [DataRow(Mark + "|C da 32", 0, 0, "#.... ####. #.... ###..")]
    [DataRow(Mark + "|C 26 00 00 07 00 00 ff 2f|W 39999|C 2e", 0, 0, ".####. .#....")]
    [DataRow(Mark + "|C 26 00 00 07 00 00 ff 2f|W 30000|W 10000|C 2e|W 99999", 0, 0, "..####.")]
    [DataRow(Mark + "|C 27 00 00 00 00 00 ff 2f|W 50000", 126, 0, ".# .#")]
    [DataRow(Mark + "|C 26 00 01 07 07 00 ff 2f|W 20000", 0, 0, MarkArt)]
    [DataRow(Mark + "|C 29 00 00 07 00 01 2f|W 20000", 0, 0, ".#... .###. .#... .....")]
    [DataRow(Mark + "|C a3 01 03 2a 00 07 07 07 01 2f|W 20000", 0, 0, "####. ###.. #.... #.... .....")]
    public void Ssd1306Shows(string script, int x, int y, string art) => Start("ssd1306").Play(script).Shows(art, x, y);

    [TestMethod]
    [DataRow("ssd1309", Mark + "|C 26 00 00 07 00 00 02 04 2f|W 10000", 0, "##.##. #..... ##.#..")]
    [DataRow("ssd1309", Mark + "|C 29 00 00 07 07 02 00 7f 2f|W 10000", 0, "###. #... ....")]
    [DataRow("ssd1309", Mark + "|C 2c 00 00 01 00 00 00 7f|W 20000|C 2c 00 00 01 00 00 00 7f", 0, "..####.")]
    [DataRow("ssd1309", Mark + "|C 2d 00 00 01 00 00 00 04", 0, "###.#. ....#.")]
    [DataRow("ssd1309", "C fd 16 fd 12 dc 03|" + Mark, 0, MarkArt)]
    [DataRow("ssd1303", Mark + "|C 26 03 00 00 00 2f|W 120000|C 2e", 0, "...####.")]
    [DataRow("ssd1303", "C 0f 17|D 01 02|C 26 01 00 01 00 2f|W 640000", 126, "..#.#. ...#.#")]
    [DataRow("ssd1303", Mark + "|C 82 10 91 01 02 03 3f 92 1b 00 00 ff 93 00 00 00 00 d8 35", 0, MarkArt)]
    [DataRow("ssd1303", Mark + "|C ae ad 8a af", 0, "..... .....")]
    [DataRow("sh1106", Mark, 0, "##. ... #..")]
    [DataRow("sh1106", "C a0 02 10|" + Mark, 123, ".#### ....#")]
    [DataRow("sh1106", "C 02 10 e0|D 01 01|C ee|D 02", 0, ".#. #..")]
    [DataRow("sh1106", Mark + "|C ae ad 8a af", 0, "... ...")]
    public void TheOtherChipsShow(string name, string script, int x, string art) => Send(Start(name), script).Shows(art, x);

    [TestMethod]
    [DataRow("ssd1306", "C fd", "FDh is unknown")]
    [DataRow("ssd1306", "C 81|D 10", "with D/C low")]
    [DataRow("ssd1306", "C a8 0e", "14 out of range 15 to 63")]
    [DataRow("ssd1306", "C d3 40", "64 out of range")]
    [DataRow("ssd1306", "C d9 f0", "0 out of range")]
    [DataRow("ssd1306", "C da 10", "invalid argument 10h")]
    [DataRow("ssd1306", "C db 35", "invalid argument 35h")]
    [DataRow("ssd1306", "C 8d 04", "invalid argument 04h")]
    [DataRow("ssd1306", "C 18", "8 out of range")]
    [DataRow("ssd1306", "C 20 03", "3 out of range")]
    [DataRow("ssd1306", "C 21 00 7f", "not for page addressing")]
    [DataRow("ssd1306", "C 20 00 21 05 04", "4 out of range 5 to 127")]
    [DataRow("ssd1306", "C 20 00 22 00 08", "8 out of range 0 to 7")]
    [DataRow("ssd1306", "C 2f", "not set up")]
    [DataRow("ssd1306", "C 26 00 00 00 07 00 7f", "127 out of range")]
    [DataRow("ssd1306", "C 26 00 03 00 02 00 ff", "2 out of range 3 to 7")]
    [DataRow("ssd1306", "C 26 00 00 00 07 00 ff 2f|D 00", "written while scrolling")]
    [DataRow("ssd1306", "C 26 00 00 00 07 00 ff 2f 29 00 00 00 07 01", "changes a running scroll")]
    [DataRow("ssd1306", "C 26 00 00 00 07 00 ff 2f a3 00 40", "changes a running scroll")]
    [DataRow("ssd1306", "C a3 08 40", "64 out of range 0 to 56")]
    [DataRow("ssd1306", "C a8 1f 29 00 00 00 03 01 2f", "taller than the multiplex")]
    [DataRow("ssd1306", "C a3 00 08 29 00 00 00 03 08 2f", "taller than its step")]
    [DataRow("ssd1309", "C ad", "ADh is unknown")]
    [DataRow("ssd1309", "C fd 16 a7", "is locked")]
    [DataRow("ssd1309", "C fd 16|D 00", "chip was locked")]
    [DataRow("ssd1309", "C fd b1", "invalid argument B1h")]
    [DataRow("ssd1309", "C db 35", "invalid argument 35h")]
    [DataRow("ssd1309", "C 26 00 00 00 07 00 00 ff", "255 out of range")]
    [DataRow("ssd1309", "C 2c 00 00 00 07 00 00 7f", "dummy bytes")]
    [DataRow("ssd1309", "C 2c 00 00 01 07 00 05 05", "two columns")]
    [DataRow("ssd1309", "C 2c 00 00 01 07 00 00 7f|W 19999|D 00", "within two frames")]
    [DataRow("ssd1309", "C 2c 00 00 01 07 00 00 7f 2d 00 00 01 07 00 00 7f", "within two frames")]
    [DataRow("ssd1303", "C 20", "20h is unknown")]
    [DataRow("ssd1303", "C ad 8b", "needs the display off")]
    [DataRow("ssd1303", "C 26 05 00 00 07", "5 out of range 1 to 4")]
    [DataRow("ssd1303", "C 91 00 00 40 00", "64 out of range 0 to 63")]
    [DataRow("ssd1303", "C d8 10", "takes 00h")]
    [DataRow("ssd1303", "C da 32", "invalid argument 32h")]
    [DataRow("ssd1303", "C 05 18|D 00", "beyond the last column")]
    [DataRow("sh1106", "C 2f", "2Fh is unknown")]
    [DataRow("sh1106", "C 03 18|D 00 00", "beyond the last column")]
    [DataRow("sh1106", "C ee", "did not start")]
    public void Flags(string name, string script, string violation) => Send(Start(name), script).HasOnly(violation);

    [TestMethod]
    [DataRow("ssd1306", "C 20 00 b1 02 10|" + Mark, "outside page addressing", 2, 8)]
    [DataRow("ssd1306", "C 20 00 22 01 ff|" + Mark, "has FFh, of which the chip keeps 07h", 0, 8)]
    [DataRow("ssd1309", "C 8d 14|" + Mark, "8Dh is the SSD1306's", 64, 0)]
    [DataRow("ssd1309", "C db 40|" + Mark, "keeps 00h", 0, 0)]
    [DataRow("sh1106", "C 2e 8d 14 20 02|" + Mark, "is the SSD1306's", 64, 0)]
    [DataRow("ssd1303", "C 8b|" + Mark, "argument of ADh", 0, 0)]
    [DataRow("ssd1303", "C 03 18|D 00|" + Mark, "wrap to column 0", 0, 0)]
    public void NotesWhatWorkingDriversDoAndObeysIt(string name, string script, string note, int x, int y) =>
        Send(Start(name), script).OnlyNotes(note).Shows(MarkArt, x, y);

    [TestMethod]
    public void The72x40ModuleNeedsTheInternalReference() => SimulatedPanel.Create("ssd1306-72x40").Play("C 8d 14 af").HasOnly("ADh 30h");

    [TestMethod]
    public void Ssd1303NeedsItsNopBeforeChipSelectRises()
    {
        SimulatedPanel panel = Start("ssd1303");
        using var bus = new SimulatedBus(panel);
        bus.WriteDataThenCommand([1], 0, 1, [0xE3]);
        panel.IsClean();
        bus.WriteData([1], 0, 1);
        bus.WriteCommand([0xE3], 0, 1);
        panel.HasOnly("NOP");
    }

    [TestMethod]
    [DataRow("ssd1303", BusKind.I2c)]
    [DataRow("ssd1303", BusKind.ThreeWireSpi)]
    [DataRow("ssd1306", BusKind.CharacterSpi)]
    [DataRow("ssd1305-128x64", BusKind.ThreeWireSpi)]
    [DataRow("ssd1322-256x64", BusKind.I2c)]
    [DataRow("ssd1311", BusKind.Spi)]
    public void FlagsABusThatTheChipLacks(string name, BusKind kind)
    {
        SimulatedPanel panel = SimulatedPanel.Create(name);
        using var bus = new SimulatedBus(panel, kind);
        bus.WriteCommand([0xA4], 0, 1);
        Assert.Contains("no such bus", panel.Violations[0]);
    }

    [TestMethod]
    [DataRow("ssd1306", BusKind.Spi, 10_000_000)]
    [DataRow("ssd1309", BusKind.ThreeWireSpi, 10_000_000)]
    [DataRow("ssd1303", BusKind.Spi, 4_000_000)]
    [DataRow("sh1106", BusKind.Spi, 4_000_000)]
    [DataRow("sh1107-128x128", BusKind.Spi, 4_000_000)]
    [DataRow("ssd1305-128x64", BusKind.Spi, 4_000_000)]
    [DataRow("ssd1315-128x64", BusKind.Spi, 10_000_000)]
    [DataRow("ssd1322-256x64", BusKind.ThreeWireSpi, 10_000_000)]
    [DataRow("ssd1327", BusKind.Spi, 6_250_000)]
    [DataRow("ssd1327", BusKind.ThreeWireSpi, 10_000_000)]
    [DataRow("ssd1311", BusKind.CharacterSpi, 1_000_000)]
    public void FlagsAClockAboveTheLimit(string name, BusKind kind, int limit)
    {
        SimulatedPanel SendAt(int clock)
        {
            SimulatedPanel panel = SimulatedPanel.Create(name);
            var wiring = new BoardWiring(kind) { ChipSelectLine = 0, DataCommandPin = kind == BusKind.Spi ? 2 : -1 };
            using DisplayBus bus = new SimulatedBoard().Connect(panel, wiring, new SpiConnectionSettings(1, 0) { ClockFrequency = clock, Mode = SpiMode.Mode3 });
            bus.WriteCommand([0xA4], 0, 1);
            return panel;
        }

        SendAt(limit).IsClean();
        SendAt(limit + 1).HasOnly("too fast");
    }

    [TestMethod]
    public void AnExternalSupplyLightsTheGlassAndForbidsThePump()
    {
        SimulatedPanel panel = SimulatedPanel.CreateWithExternalSupply("ssd1306");
        panel.Play("C a5 af").Shows("##");
        panel.Play("C ae 8d 14 af").HasOnly("external panel supply");
        Expect.Throws(typeof(ArgumentException), "no converter", () => SimulatedPanel.CreateWithExternalSupply("ssd1309"));
    }

    [TestMethod]
    public void Sh1106IsReadOverI2cOnly()
    {
        SimulatedPanel panel = Start("sh1106").Play(Mark + "|C 00 10");
        Assert.AreEqual("000F05", Convert.ToHexString([panel.Read(true), panel.Read(true), panel.Read(true)]));
        panel.Play("C 00 e0");
        Assert.AreEqual("000F0F", Convert.ToHexString([panel.Read(true), panel.Read(true), panel.Read(true)]));
        Assert.AreEqual(0, panel.Read(false));
        Assert.AreEqual(0x40, panel.Play("C ae").Read(false));
        using var bus = new SimulatedBus(panel, BusKind.Spi);
        panel.Read(false);
        panel.HasOnly("over SPI");
    }

    private static SimulatedPanel Start(string name)
    {
        string zeros = string.Concat(Enumerable.Repeat(" 00", name is "ssd1303" or "sh1106" ? 132 : 128));
        string clear = string.Concat(Enumerable.Range(0, 8).Select(page => $"|C b{page} 00 10|D{zeros}"));
        return Send(SimulatedPanel.Create(name), $"C {(name == "ssd1303" ? "a0" : "a1")} c8{(name == "ssd1306" ? " 8d 14" : string.Empty)}{clear}|C b0 00 10 af");
    }

    /// <summary>Plays a script, with the NOP that the SSD1303 needs after data.</summary>
    private static SimulatedPanel Send(SimulatedPanel panel, string script) =>
        panel.Play(string.Join('|', script.Split('|').Select(line => line[0] == 'D' && panel.Name.Contains("1303") ? line + "|C e3" : line)));
}
