using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfSsd13xx.Checks.Il;

/// <summary>Finds tests that pass under MSTest, but that nanoFramework's TestFramework would skip, crash on or misreport.</summary>
internal static class DeviceTestRules
{
    public static IEnumerable<string> Find(ModuleDefinition module) =>
        module.GetTypes().Where(type => type.Has("TestClass")).SelectMany(ClassFaults, (type, fault) => $"{type.Name} {fault}")
            .Concat(module.Methods().Where(IsTest).SelectMany(TestFaults, (test, fault) => $"{test.ShortName()} {fault}"))
            .Concat(module.Methods().SelectMany(MessageFaults, (method, fault) => $"{method.ShortName()} {fault}"));

    private static bool IsTest(MethodDefinition method) => method.Has("TestMethod") || method.Has("DataRow");

    // The launcher calls every test on a null instance.
    private static IEnumerable<string> ClassFaults(TypeDefinition type)
    {
        const int DefaultConstructorLength = 3;
        return Broken(
            (type.IsPublic && type.BaseType.FullName == "System.Object", "must be public and have no base class"),
            (type.Fields.All(field => field.IsStatic), "has an instance field"),
            (type.Methods.All(method => method.Name != ".ctor" || method.Code().Count() == DefaultConstructorLength), "has a constructor"));
    }

    // nanoCLR can crash the launcher when it collects garbage while reading a [DataRow]'s arguments.
    private static IEnumerable<string> TestFaults(MethodDefinition test) =>
        Broken(
            (test.DeclaringType.Has("TestClass"), "is not in a [TestClass]"),
            (test is { IsPublic: true, IsStatic: false, IsVirtual: false, ReturnType.MetadataType: MetadataType.Void }, "must be a plain public void method"),
            (test.DeclaringType.Methods.Count(other => other.Name == test.Name) == 1, "is overloaded"),
            (!test.HasParameters && !test.Has("DataRow"), "has parameters or a [DataRow]"));

    // The adapter splits a result at its commas. A message that is left out is the asserted argument's source text.
    private static IEnumerable<string> MessageFaults(MethodDefinition method) =>
        from instruction in method.Code()
        where instruction.OpCode == OpCodes.Ldstr && instruction.Next.Operand is MethodReference { DeclaringType.Name: "Assert" }
        where ((string)instruction.Operand).Contains(',')
        select $"has a comma in a failure message: {instruction.Operand}";

    private static IEnumerable<string> Broken(params (bool Holds, string Fault)[] rules) => rules.Where(rule => !rule.Holds).Select(rule => rule.Fault);
}
