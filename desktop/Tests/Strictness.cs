using NfSsd13xx.Simulator;

namespace NfSsd13xx.Tests;

internal static class Strictness
{
    /// <summary>The violations and then the notes. Our drivers may cause neither.</summary>
    public static string[] Complaints(this SimulatedPanel glass) => [.. glass.Violations, .. glass.Notes];
}
