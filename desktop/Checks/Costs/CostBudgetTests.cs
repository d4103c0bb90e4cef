using Mono.Cecil;
using Mono.Cecil.Cil;
using NfSsd13xx.Checks.Il;

namespace NfSsd13xx.Checks.Costs;

[TestClass]
public class CostBudgetTests
{
    private const string BudgetsPath = "desktop/Checks/Costs/budgets.txt";

    private static readonly Lazy<List<SceneCost>> Costs = new(() => CostMeter.Measure(DeviceCode.Open(DeviceCode.Library), _ => true));

    [TestMethod]
    public void EverySceneKeepsToItsBudget()
    {
        var recorded = new Recorded("budgets");
        if (recorded.Updating)
        {
            File.WriteAllText(Repository.FullPath(BudgetsPath), Budgets.Write(Costs.Value));
        }

        string profile = Path.Combine(AppContext.BaseDirectory, "costs-by-method.txt");
        File.WriteAllLines(profile, Costs.Value.SelectMany(cost => cost.DearestMethods(10).Prepend($"{cost.Name}: {cost.Thousands} k")));
        Findings.None(Budgets.Check(Repository.Read(BudgetsPath), Costs.Value), $"{profile} shows where each scene spends. {recorded.Advice}");
    }

    [TestMethod]
    [DataRow(nameof(Canvas))]
    [DataRow(nameof(TextConsole))]
    public void EveryPublicCallHasAScene(string type) =>
        Findings.None(CallsWithNoScene(DeviceCode.Open(DeviceCode.Library), type), "Add scenes for these to desktop/DeviceBuild/Costs.");

    [TestMethod]
    public void ACallWithNoSceneIsCaught()
    {
        ModuleDefinition library = DeviceCode.Open(DeviceCode.Library);
        library.GetType(typeof(Canvas).FullName).Methods.Add(new MethodDefinition("DrawCircle", MethodAttributes.Public, library.TypeSystem.Void));
        Findings.Include("Canvas::DrawCircle()", CallsWithNoScene(library, nameof(Canvas)));
    }

    [TestMethod]
    public void AFlushPlantedInDrawPixelIsCaught()
    {
        ModuleDefinition slowed = DeviceCode.Open(DeviceCode.Library);
        var canvas = slowed.GetType(typeof(Canvas).FullName).Methods;
        ILProcessor code = canvas.Single(method => method.Name == nameof(Canvas.DrawPixel)).Body.GetILProcessor();
        Instrumenter.Precede(code, code.Body.Instructions[0], code.Create(OpCodes.Ldarg_0), code.Create(OpCodes.Call, canvas.Single(method => method.Name == nameof(Canvas.Flush))));

        static bool IsWanted(string name) => name is "1306 | 100 scattered pixels" or "1306 | Clear";
        List<SceneCost> before = [.. Costs.Value.Where(cost => IsWanted(cost.Name))];
        List<SceneCost> after = CostMeter.Measure(slowed, IsWanted);
        Assert.MatchesRegex(@"^1306 \| 100 scattered pixels: \d+ k is over", Budgets.Check(Budgets.Write(before), after).Single());
        Assert.MatchesRegex(@"^1306 \| 100 scattered pixels: \d+ k is far under", Budgets.Check(Budgets.Write(after), before).Single());
    }

    [TestMethod]
    public void SceneAndBudgetNeedEachOther()
    {
        List<SceneCost> first = Costs.Value[..1];
        List<SceneCost> firstTwo = Costs.Value[..2];
        Findings.Include("has no budget", Budgets.Check(Budgets.Write(first), firstTwo));
        Findings.Include("did not run", Budgets.Check(Budgets.Write(firstTwo), first));
    }

    /// <summary>A scene must name each method and setter itself, and each method must run while a scene is counted.</summary>
    private static IEnumerable<string> CallsWithNoScene(ModuleDefinition library, string type)
    {
        var named = DeviceCode.Open(DeviceCode.CostScenes).GetMemberReferences().Select(member => member.FullName).ToHashSet();
        var counted = Costs.Value.SelectMany(cost => cost.Methods.Keys).Distinct().Select(method => method.FullName).ToHashSet();
        return library.Methods()
            .Where(method => method.DeclaringType.Name == type && method.IsPublic && !method.IsConstructor && !method.IsGetter)
            .Where(method => !named.Contains(method.FullName) || !(method.IsSetter || counted.Contains(method.FullName)))
            .Select(method => method.FullName);
    }
}
