using System.Text.RegularExpressions;
using NfSsd13xx.Simulator;

namespace NfSsd13xx.Cli.Tests;

/// <summary>What the tests of analysers' exports share. Most exports hold the bytes of <see cref="Scene"/>.</summary>
public abstract class CaptureTest : ToolTest
{
    /// <summary>Turns an SSD1306 on, and writes its first two columns.</summary>
    protected const string Scene = "C 8d 14 af|D 01 03";

    /// <summary>The files named sigrok-* are what sigrok-cli 0.7.2 printed for a waveform of the scene.</summary>
    protected static string Fixture(string name) => File.ReadAllText(Build.InRepository("desktop/Cli.Tests/Fixtures/" + name)).ReplaceLineEndings("\n");

    /// <summary>Damages a file many times. Each copy must play or be refused in one plain line, and both must happen.</summary>
    protected static void SurvivesDamage(string text, params string[] words)
    {
        const int Count = 1500;
        int refused = 0;
        void Play(byte[] file)
        {
            try
            {
                PanelTrace.Parse(file).Replay(SimulatedPanel.Create("ssd1306"));
            }
            catch (InvalidDataException refusal)
            {
                Assert.MatchesRegex(@"\A[ -~]{10,400}\.\z", refusal.Message);
                refused++;
            }
        }

        // Blanks around commas make each cell a word that can be replaced.
        text = Regex.Replace(text, ",(?! )", " , ");
        Play(text.Bytes());
        Assert.AreEqual(0, refused);
        Fuzz.Run(text, [.. words, "0", "1", "-1", "1e17", "1e999", "NaN", "\"", ";", "\n", ","], Count, Play);
        Assert.IsInRange(Count / 50, Count - (Count / 50), refused);
    }

    protected int Replay(string export, string panel, params string[] options) => Run(Arguments(export.Bytes(), panel, options));

    protected void ShowsTheScene(string export, params string[] options) => ShowsTheScene(export.Bytes(), options);

    /// <summary>Expects no violation, and the very picture that the scene gives as a trace.</summary>
    protected void ShowsTheScene(byte[] export, params string[] options)
    {
        var panel = SimulatedPanel.Create("ssd1306");
        string dark = panel.ToAscii(0, 0, panel.Width, panel.Height);
        PanelTrace.Parse(Scene.Replace('|', '\n').Bytes()).Replay(panel);
        Assert.AreNotEqual(dark, panel.ToAscii(0, 0, panel.Width, panel.Height));

        Succeeds(Arguments(export, "ssd1306", options));
        int[] expected = [panel.Width, panel.Height, .. Enumerable.Range(0, panel.Width * panel.Height).Select(index => panel.GetPixel(index % panel.Width, index / panel.Width))];
        CollectionAssert.AreEqual(expected, ImageFiles.Read(In("a.png")), Error);
    }

    protected void ShowsTheSceneHoweverItWasSaved(string export) => Array.ForEach([export.Bytes(), .. TextVariants.Of(export)], file => ShowsTheScene(file));

    protected void IsRefused(string cause, string export, params string[] options) => Refuses(cause, Arguments(export.Bytes(), "ssd1306", options));

    private string[] Arguments(byte[] export, string panel, string[] options) =>
        ["replay", Save("export", export), "--panel", panel, "--out", In("a.png"), "--scale", "1", "--strict", .. options];
}
