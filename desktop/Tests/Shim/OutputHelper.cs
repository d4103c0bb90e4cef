using System;

[assembly: Parallelize(Scope = ExecutionScope.ClassLevel)]

namespace nanoFramework.TestFramework;

/// <summary>The one TestFramework class that MSTest has no twin for. The attributes and Assert come from MSTest itself.</summary>
public static class OutputHelper
{
    public static void WriteLine(string message) => Console.WriteLine(message);
}
