using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfSsd13xx.Checks.Il;

/// <summary>nanoCLR runs every static constructor at boot, so each costs RAM in apps that never use its class.</summary>
internal static class StaticConstructors
{
    private const int MostBytesInOne = 256;
    private const int MostBytesInAll = 2048;
    private const int HeapBlock = 12;
    private const int ArrayHeader = 2 * HeapBlock;

    public static IEnumerable<string> Find(ModuleDefinition module)
    {
        int total = 0;
        foreach (var constructor in module.Methods().Where(method => method.Name == ".cctor"))
        {
            string owner = $"The static constructor of {constructor.DeclaringType.Name}";
            foreach (var instruction in constructor.Code().Where(instruction => !FillsATable(instruction)))
            {
                yield return $"{owner} does more than fill a table: {instruction.OpCode} {instruction.Operand}";
            }

            int[] tables = [.. constructor.Code().Where(instruction => instruction.OpCode == OpCodes.Newarr).Select(TableBytes)];
            total += tables.Sum() + (tables.Length * ArrayHeader);
            if (tables.Sum() > MostBytesInOne)
            {
                yield return $"{owner} builds {tables.Sum()} bytes of tables; above {MostBytesInOne}, make them on first use";
            }
        }

        if (total > MostBytesInAll)
        {
            yield return $"The static constructors build {total} bytes together; the limit is {MostBytesInAll}";
        }
    }

    private static bool FillsATable(Instruction instruction) => instruction switch
    {
        { OpCode.Code: Code.Newarr } => Constant(instruction.Previous) != null,
        { Operand: MethodReference callee } => callee.ShortName() == "RuntimeHelpers.InitializeArray",
        _ => instruction.OpCode.FlowControl is FlowControl.Next or FlowControl.Return,
    };

    private static int TableBytes(Instruction newArray) => (Constant(newArray.Previous) ?? 0) * ((TypeReference)newArray.Operand).MetadataType switch
    {
        MetadataType.Byte or MetadataType.SByte or MetadataType.Boolean => 1,
        MetadataType.Int16 or MetadataType.UInt16 or MetadataType.Char => 2,
        MetadataType.Int32 or MetadataType.UInt32 or MetadataType.Single => 4,
        MetadataType.Int64 or MetadataType.UInt64 or MetadataType.Double => 8,
        MetadataType.ValueType when ((TypeReference)newArray.Operand).Resolve().IsEnum => 4,
        _ => HeapBlock,
    };

    private static int? Constant(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Ldc_I4 => (int)instruction.Operand,
        Code.Ldc_I4_S => (sbyte)instruction.Operand,
        >= Code.Ldc_I4_0 and <= Code.Ldc_I4_8 => instruction.OpCode.Code - Code.Ldc_I4_0,
        _ => null,
    };
}
