namespace NfSsd13xx.Checks;

/// <summary>Assertions on what a rule found: a line for each fault.</summary>
internal static class Findings
{
    public static void None(IEnumerable<string> findings, string advice = "")
    {
        string[] lines = [.. findings.Distinct()];
        if (lines.Length > 0)
        {
            Assert.Fail($"{advice}\n{string.Join('\n', lines)}");
        }
    }

    public static void Include(string expected, IEnumerable<string> findings) => Assert.Contains(expected, string.Join('\n', findings));
}
