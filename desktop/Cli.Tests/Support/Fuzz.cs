using System.Text.RegularExpressions;
using CsCheck;

namespace NfSsd13xx.Cli.Tests;

/// <summary>Damages a text file in the same seeded ways on every run.</summary>
internal static partial class Fuzz
{
    private const long MostBytesAllocated = 4 << 20;

    public static void Run(string text, string[] words, int count, Action<byte[]> read)
    {
        string[] tokens = Blank().Split(text);
        Gen<string> replacement = Gen.Frequency((6, AnyOf(words)), (2, AnyOf(tokens)), (1, Gen.Const(string.Empty)), (1, Gen.String[0, 4]));
        var damage = Gen.Select(Gen.Select(Gen.Int[0, tokens.Length - 1], replacement).Array[1, 3], Gen.Int[0, text.Length * 8], Gen.Byte, Gen.Bool);

        // One seeded generator gives every case, so a failure repeats.
        var random = new PCG(1, 2025);
        for (int run = 0; run < count; run++)
        {
            ((int Index, string Word)[] edits, int position, byte value, bool cut) = damage.Generate(random, null, out _);
            string[] edited = [.. tokens];
            Array.ForEach(edits, edit => edited[edit.Index] = edit.Word);
            byte[] file = string.Concat(edited).Bytes();
            file = position >= file.Length ? file : [.. file[..position], value, .. cut ? [] : file[(position + 1)..]];

            long before = GC.GetAllocatedBytesForCurrentThread();
            read(file);
            Assert.IsLessThan(MostBytesAllocated, GC.GetAllocatedBytesForCurrentThread() - before, $"case {run}");
        }
    }

    private static Gen<string> AnyOf(string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    [GeneratedRegex(@"(\s+)")]
    private static partial Regex Blank();
}
