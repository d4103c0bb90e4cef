using NfSsd13xx.Simulator;

namespace NfSsd13xx.Cli.Tests;

/// <summary>
/// Byte streams of drivers that run on real panels. They are not part of the repository: NF_SSD13XX_TRACES names the folder whose
/// "outside" holds them. Each header names its panel, and a PNG beside a trace is the picture that its source intends.
/// </summary>
[TestClass]
public sealed class OutsideTraceTests
{
    /// <summary>The sources that lose a command by a slip, or use a parallel bus and so send no trailing NOP.</summary>
    private static readonly string[] BreakARule =
        ["iggy-ssd1311", "luma-ssd1327", "ssd1331-sumotoy", "microchip-ssd1303", "rockbox-ssd1303", "ssd1338-rockbox", "ssd1339-"];

    private static string Folder
    {
        get
        {
            string root = Environment.GetEnvironmentVariable("NF_SSD13XX_TRACES");
            if (string.IsNullOrEmpty(root))
            {
                Assert.Inconclusive("NF_SSD13XX_TRACES names no folder of traces.");
            }

            return Path.Combine(root, "outside");
        }
    }

    [TestMethod]
    public void EachGivesThePictureBesideIt()
    {
        string[] names = NamesOf("*.png");
        Assert.AreEqual(string.Empty, string.Join(' ', names.Where(name => !Shows(Replay(name), name))));
    }

    [TestMethod]
    public void OnlySlipsAndMissingNopsAreViolations()
    {
        foreach (string name in NamesOf("*.trace"))
        {
            string[] violations = Replay(name).Violations;
            bool breaksARule = BreakARule.Any(source => name.StartsWith(source, StringComparison.Ordinal));
            Assert.AreEqual(breaksARule, violations.Length > 0, $"{name}: {string.Join(' ', violations)}");
        }
    }

    private static string[] NamesOf(string pattern)
    {
        string[] names = [.. Directory.GetFiles(Folder, pattern).Select(Path.GetFileNameWithoutExtension)];
        Assert.IsNotEmpty(names);
        return names;
    }

    private static SimulatedPanel Replay(string name, Func<string, SimulatedPanel> create = null)
    {
        const string PanelKey = "# Panel: ";
        string path = Path.Combine(Folder, name + ".trace");
        string header = File.ReadLines(path).First(line => line.StartsWith(PanelKey, StringComparison.Ordinal));
        SimulatedPanel panel = (create ?? SimulatedPanel.Create)(header[PanelKey.Length..].Trim());
        PanelTrace.Parse(File.ReadAllBytes(path)).Replay(panel);
        return panel;
    }

    /// <summary>Whether the glass shows the named picture, which may be enlarged.</summary>
    private static bool Shows(SimulatedPanel panel, string picture)
    {
        int[] file = ImageFiles.Read(Path.Combine(Folder, picture + ".png"));
        (int width, int height, int[] pixels) = (file[0], file[1], file[2..]);
        int scale = width / panel.Width;
        return (width, height) == (panel.Width * scale, panel.Height * scale)
            && pixels.Index().All(pixel => pixel.Item == panel.GetPixel(pixel.Index % width / scale, pixel.Index / width / scale));
    }
}
