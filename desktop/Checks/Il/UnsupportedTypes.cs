using Mono.Cecil;

namespace NfSsd13xx.Checks.Il;

/// <summary>Finds what the compiler and the metadata processor accept, but crashes nanoCLR as it loads the assembly.</summary>
internal static class UnsupportedTypes
{
    public static IEnumerable<string> Find(ModuleDefinition module) =>
        from type in module.GetTypes()
        from member in type.Methods.Concat<MemberReference>(type.Fields).Append(type)
        from used in Parts(member).Append(member)
        let fault = Fault(used)
        where fault != null
        select $"{member.FullName} uses {fault}: {used.FullName}";

    private static IEnumerable<MemberReference> Parts(MemberReference member) => member switch
    {
        TypeDefinition type => type.Interfaces.Select(implemented => implemented.InterfaceType).Append(type.BaseType).OfType<MemberReference>(),
        MethodDefinition method => method.Code().Select(instruction => instruction.Operand).OfType<MemberReference>().Concat(method.Locals()),
        _ => [],
    };

    private static string? Fault(MemberReference member) => member switch
    {
        IGenericInstance or GenericParameter or IGenericParameterProvider { HasGenericParameters: true } => "generics",
        ArrayType { Rank: > 1 } => "a multi-dimensional array",
        TypeSpecification wrapper => Fault(wrapper.ElementType),
        FieldReference field => Fault(field.FieldType) ?? Fault(field.DeclaringType),
        MethodReference method => method.Signature().Append(method.DeclaringType).Select(Fault).FirstOrDefault(fault => fault != null),
        _ => null,
    };
}
