namespace NfSsd13xx.Checks.Costs;

/// <summary>What instrumented code calls as it runs. It adds up each method's own cost, on the thread that asked for it.</summary>
public static class Tally
{
    [ThreadStatic]
    private static long[]? t_costs;

    public static void Add(int method, int cost)
    {
        if (t_costs is { } costs)
        {
            costs[method] += cost;
        }
    }

    public static int LengthOf(string text, int method)
    {
        Add(method, Prices.OfLength(text));
        return text.Length;
    }

    public static char CharacterOf(string text, int index, int method)
    {
        Add(method, Prices.OfIndexing(text, index));
        return text[index];
    }

    internal static long[] During(Action action, int methods)
    {
        t_costs = new long[methods];
        try
        {
            action();
            return t_costs;
        }
        finally
        {
            t_costs = null;
        }
    }
}
