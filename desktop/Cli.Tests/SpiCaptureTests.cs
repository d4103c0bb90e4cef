using System.Globalization;

namespace NfSsd13xx.Cli.Tests;

[TestClass]
public sealed class SpiCaptureTests : CaptureTest
{
    private const string Named = "Time [s],CLK,MOSI,DC,CS";
    private const string Unnamed = "Time [s],Channel 0,Channel 1,Channel 2,Channel 3";

    [TestMethod]
    [DataRow("sigrok-spi-samples.csv", "clock=1,data=2,dc=3,cs=4: 5 bytes.")]
    [DataRow("sigrok-spi-changes.csv", "clock=2,data=3,dc=4,cs=5: 5 bytes.")]
    public void SigroksTablesShowThePicture(string name, string summary)
    {
        ShowsTheSceneHoweverItWasSaved(Fixture(name));
        Assert.EndsWith(summary, Error.TrimEnd());
    }

    [TestMethod]
    [DataRow(Named, "t,k,d,c,s")]
    [DataRow(Unnamed, "t,k,d,c,s")]
    [DataRow(Unnamed, "t,s,c,d,k")]
    [DataRow("Time[s], Channel 0, Channel 1, Channel 2, Channel 3, Channel 4, Channel 5", "t, 0, d, 1, k, s, c")]
    [DataRow("OLED_CS#;D/C;D1;D0", "s;c;d;k")]
    [DataRow("SCL\tSDA\tDC", "k\td\tc")]
    [DataRow("Channel 0,Channel 1,Channel 2,Channel 3,Time [s],Volts", "k,d,c,s,t,3.3")]
    [DataRow("Time,0,1,2,3", "t,k.0,d.0,c.0,s.0")]
    [DataRow("", "d,k,s,c")]
    [DataRow("", "t,d,k,c")]
    public void ColumnsAreFoundByHeadingOrBehaviour(string header, string layout)
    {
        ShowsTheScene(Table(header, layout, Wave(Scene)));
        ShowsTheScene(Table(header, layout, Wave(Scene, idleClock: 1)));
    }

    [TestMethod]
    public void OnASharedBusChipSelectIsNamedAndObeyed()
    {
        List<Row> rows = [.. Wave(Scene), .. Wave("C ae").Select(row => row with { Select = 1 })];
        ShowsTheScene(Table(Named, "t,k,d,c,s", rows));
        IsRefused("--spi-columns", Table(Unnamed, "t,k,d,c,s", rows));
        IsRefused("which column is 'cs'", Table("Time [s],CLK,MOSI,DC,Channel 3", "t,k,d,c,s", rows));
        ShowsTheScene(Table(Unnamed, "t,k,d,c,s", rows), "--spi-columns", "clock=Channel 0,data=channel 1,dc=4,cs=5");
    }

    [TestMethod]
    public void ACaptureMayStartAndEndWithinAByte() => ShowsTheScene(Table(Named, "t,k,d,c,s", Wave($"C e3|{Scene}|C ae")[7..^7]));

    [TestMethod]
    public void AMissedEdgeIsAViolation()
    {
        List<Row> rows = Wave(Scene);
        rows.RemoveRange(rows.Count - 8, 2);
        Assert.AreEqual(1, Replay(Table(Named, "t,k,d,c,s", rows), "ssd1306"));
        Assert.Contains("ended 7 bits into a byte", Error);
    }

    [TestMethod]
    public void AResetLineResetsTheChipAndDeafensIt()
    {
        List<Row> rows = [.. Wave("C a7"), .. Wave("C a5").Select(row => row with { Reset = 0 }), .. Wave(Scene)];
        ShowsTheScene(Table(Named + ",RES", "t,k,d,c,s,r", rows));
    }

    [TestMethod]
    [DataRow("Time [s]", 1e-6, 1)]
    [DataRow("Time [s]", 1e-3, 0)]
    [DataRow("Time (ms)", 1e-3, 1)]
    [DataRow("time_us", 1000, 0)]
    [DataRow("Sample", 1, 0)]
    [DataRow("META samplerate: 10000000000\nsamples", 0, 0)]
    [DataRow("; Samplerate: 24 MHz\nTime", 41, 1)]
    [DataRow("; Samplerate: 1 kHz\nTime", 1, 0)]
    [DataRow("; Samplerate: 1 MHz\nmicroseconds", 1, 1)]
    public void WaitsAreCheckedWhereTheTimesAreKnown(string heading, double step, int exitCode)
    {
        // The chip takes longer to clear its screen than a byte takes at 1 MHz, and less than at 1 kHz.
        Assert.AreEqual(exitCode, Replay(Table($"{heading},CLK,MOSI,DC,CS", "t,k,d,c,s", Wave("C 25 00 00 5f 3f|C ae"), step), "ssd1331"), Error);
        Assert.AreEqual(exitCode == 1, Error.Contains("busy"), Error);
    }

    [TestMethod]
    [DataRow("Time [s],SCL,SDA", "t,k,d", "", "Decode sampled I2C first: sigrok-cli")]
    [DataRow("CLK,MOSI,CS", "k,d,s", "", "3-wire SPI is not read")]
    [DataRow("CLK,MOSI,DC,CS", "k,d,c,1", "", "no whole byte")]
    [DataRow("CLK,MOSI,DC,SD_CS,OLED_CS", "k,d,c,1,s", "", "which column is 'cs'")]
    [DataRow(Named, "t,k,d,c,s", "clock=2,data=3", "which column is 'dc'")]
    [DataRow(Named, "t,k,d,c,s", "2,3,4", "are given as clock=")]
    [DataRow(Named, "t,k,d,c,s", "clock=SCK", "They are 2 'CLK', 3 'MOSI'")]
    [DataRow(Named, "t,k,d,c,s", "clock=1", "no column of levels is '1'")]
    [DataRow(Named, "t,k,d,c,s", "clock=2,data=2", "second time")]
    public void UnclearColumnsAreRefused(string header, string layout, string columns, string cause) =>
        IsRefused(cause, Table(header, layout, Wave(Scene)), columns.Length == 0 ? [] : ["--spi-columns", columns]);

    [TestMethod]
    public void BadRowsAreRefusedByLine()
    {
        IsRefused("line 3: a level is 0 or 1, not '3.3'", $"{Named}\n0,0,0,0,0\n1,3.3,0,0,0");
        IsRefused("line 3: the row has 3 cells", $"{Named}\n0,0,0,0,0\n1,1,0");
        IsRefused("line 3: a time should be here", $"{Named}\n0,0,0,0,0\nsoon,1,0,0,0");
        IsRefused("limit of 64 columns", string.Join(',', new int[65]));
    }

    [TestMethod]
    [DataRow(Named)]
    [DataRow(Unnamed)]
    [DataRow("; Channels (4/4): D0, D1, D2, D3\n; Samplerate: 1 MHz\nmicroseconds,logic,logic,logic,logic")]
    public void DamagedTablesPlayOrAreRefused(string header) => SurvivesDamage(Table(header, "t,k,d,c,s", Wave("C af|D 55"), step: 1), "0", "1", "0", "1", "RES", "CLK", "GHz", "999999999999");

    /// <summary>Two rows a bit, and a time of chip select for each line of the script.</summary>
    private static List<Row> Wave(string script, int idleClock = 0)
    {
        List<Row> rows = [new(idleClock, 0, 0, 1)];
        foreach (string line in script.Split('|'))
        {
            var selected = new Row(idleClock, 0, line[0] == 'D' ? 1 : 0, 0);
            IEnumerable<int> bits = Convert.FromHexString(line[1..].Replace(" ", "")).SelectMany(value => value.ToString("b8", CultureInfo.InvariantCulture)).Select(digit => digit - '0');
            rows.AddRange([selected, .. bits.SelectMany(bit => new[] { selected with { Clock = 0, Data = bit }, selected with { Clock = 1, Data = bit } }), selected, selected with { Select = 1 }]);
        }

        return rows;
    }

    /// <summary>In the layout, t is the time, k the clock, d the data, c D/C, s chip select and r reset.</summary>
    private static string Table(string header, string layout, List<Row> rows, double step = 1e-6) => header + "\n" + string.Concat(rows.Select((row, index) =>
        string.Concat(layout.Select(symbol => symbol switch
        {
            't' => (index * step).ToString("0.#########", CultureInfo.InvariantCulture),
            'k' => $"{row.Clock}",
            'd' => $"{row.Data}",
            'c' => $"{row.DataCommand}",
            's' => $"{row.Select}",
            'r' => $"{row.Reset}",
            _ => $"{symbol}",
        })) + "\n"));

    private sealed record Row(int Clock, int Data, int DataCommand, int Select, int Reset = 1);
}
