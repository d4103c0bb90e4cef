using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfSsd13xx.Checks.Il;

internal static class CecilExtensions
{
    public static IEnumerable<MethodDefinition> Methods(this ModuleDefinition module) => module.GetTypes().SelectMany(type => type.Methods);

    public static IEnumerable<Instruction> Code(this MethodDefinition method) => method.HasBody ? method.Body.Instructions : [];

    public static IEnumerable<TypeReference> Locals(this MethodDefinition method) =>
        method.HasBody ? method.Body.Variables.Select(local => local.VariableType) : [];

    public static IEnumerable<TypeReference> Signature(this MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    public static string ShortName(this MemberReference member) => $"{member.DeclaringType.Name}.{member.Name}";

    public static IEnumerable<CustomAttribute> Attributes(this ICustomAttributeProvider owner, string name) =>
        owner.CustomAttributes.Where(attribute => attribute.AttributeType.Name == name + "Attribute");

    public static bool Has(this ICustomAttributeProvider owner, string attribute) => owner.Attributes(attribute).Any();

    /// <summary>Whether another assembly can name the type.</summary>
    public static bool IsVisible(this TypeDefinition type) =>
        type.IsPublic || ((type.IsNestedPublic || type.IsNestedFamily || type.IsNestedFamilyOrAssembly) && type.DeclaringType.IsVisible());

    /// <summary>Whether another assembly can call or override the method.</summary>
    public static bool IsVisible(this MethodDefinition method) =>
        (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly) && method.DeclaringType.IsVisible();

    /// <summary>The type itself, the classes that it derives from, and the interfaces of them all.</summary>
    public static IEnumerable<TypeDefinition> Ancestry(this TypeDefinition type) =>
        type.Interfaces.Select(implemented => implemented.InterfaceType).Append(type.BaseType).OfType<TypeReference>()
            .SelectMany(parent => parent.Resolve().Ancestry()).Prepend(type);
}
