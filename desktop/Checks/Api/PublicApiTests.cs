using Mono.Cecil;

namespace NfSsd13xx.Checks.Api;

[TestClass]
public class PublicApiTests
{
    private const string Before = """
        public enum Turn { Left = 1, Right }
        public class Pen { public int Width { get; set; } public virtual void Draw(int x, Turn turn = Turn.Left) { } protected void Lift() { } }
        """;

    [TestMethod]
    public void TheLibraryMatchesItsRecord() => Compare(DeviceCode.Open(DeviceCode.Library));

    /// <summary>The desktop build is the one that ships, and it has more than the device's.</summary>
    [TestMethod]
    public void TheSimulatorMatchesItsRecord()
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using var simulator = ModuleDefinition.ReadModule(
            Path.Combine(AppContext.BaseDirectory, DeviceCode.Simulator + ".dll"), new ReaderParameters { AssemblyResolver = resolver });
        Compare(simulator);
    }

    [TestMethod]
    [DataRow("int x", "int column")]
    [DataRow("int x", "long x")]
    [DataRow("= Turn.Left", "= Turn.Right")]
    [DataRow("Left = 1, Right", "Left = 1, Right = 3")]
    [DataRow("enum Turn", "enum Turn : byte")]
    [DataRow("virtual ", "")]
    [DataRow("set;", "private set;")]
    [DataRow("protected", "internal")]
    [DataRow("class Pen", "abstract class Pen")]
    public void ABreakShowsAsALostLine(string old, string changed)
    {
        var differences = Recorded.Differences(ApiListing.Of(DeviceCode.Plant(Before)), ApiListing.Of(DeviceCode.Plant(Before.Replace(old, changed))));
        Assert.Contains(line => line.StartsWith('-'), differences);
    }

    private static void Compare(ModuleDefinition module)
    {
        var recorded = new Recorded("api");
        Findings.None(
            recorded.Compare($"desktop/Checks/Api/{module.Assembly.Name.Name}.txt", ApiListing.Of(module)),
            $"The public API changed. A '-' line breaks users; a '+' line is a new promise. {recorded.Advice}");
    }
}
