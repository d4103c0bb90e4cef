using System.Globalization;

namespace NfSsd13xx.Checks.Costs;

/// <summary>The table of what each scene may cost, in thousands of instructions: a row for each scene and a column for each surface.</summary>
internal static class Budgets
{
    /// <summary>Leaves room for another compiler's IL.</summary>
    private const double Tolerance = 1.03;

    /// <summary>A budget that is looser than this would let a gain be lost unnoticed.</summary>
    private const double Loosest = 0.85;

    private const string NotOnThisSurface = "-";

    public static string Write(IReadOnlyList<SceneCost> costs)
    {
        string[] surfaces = [.. costs.Select(cost => cost.Surface).Distinct()];
        string Row(string name, Func<string, string> cell) =>
            name.PadRight(56) + string.Concat(surfaces.Select(surface => "  " + cell(surface).PadLeft(Math.Max(6, surface.Length)))) + "\n";

        return Row("thousands of instructions", surface => surface) + string.Concat(costs.GroupBy(cost => cost.Scene).Select(scene => Row(
            scene.Key,
            surface => scene.SingleOrDefault(cost => cost.Surface == surface)?.Thousands.ToString(CultureInfo.InvariantCulture) ?? NotOnThisSurface)));
    }

    /// <summary>A finding for each cost that has no budget, is over it or is far under it, and for each budget with no scene.</summary>
    public static IEnumerable<string> Check(string table, IEnumerable<SceneCost> costs)
    {
        Dictionary<string, int> budgets = Read(table);
        foreach (SceneCost cost in costs)
        {
            if (!budgets.Remove(cost.Name, out int budget))
            {
                yield return $"{cost.Name}: {cost.Thousands} k has no budget";
            }
            else if (cost.Thousands > (budget * Tolerance) + 1)
            {
                yield return $"{cost.Name}: {cost.Thousands} k is over its budget of {budget} k\n{string.Join('\n', cost.DearestMethods(3))}";
            }
            else if (cost.Thousands < (budget * Loosest) - 1)
            {
                yield return $"{cost.Name}: {cost.Thousands} k is far under its budget of {budget} k";
            }
        }

        foreach (string name in budgets.Keys)
        {
            yield return $"{name}: has a budget, but did not run";
        }
    }

    private static Dictionary<string, int> Read(string table)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[][] rows = [.. table.Split('\n', Tidy).Select(row => row.Split("  ", Tidy))];
        return rows.Skip(1)
            .SelectMany(row => rows[0].Zip(row, (surface, cell) => (Name: $"{surface} | {row[0]}", Cell: cell)).Skip(1))
            .Where(budget => budget.Cell != NotOnThisSurface)
            .ToDictionary(budget => budget.Name, budget => int.Parse(budget.Cell, CultureInfo.InvariantCulture));
    }
}
