using System.Globalization;
using Mono.Cecil;
using NfSsd13xx.Checks.Il;

namespace NfSsd13xx.Checks.Api;

/// <summary>Lists all that another assembly can depend on, a line for each type and member.</summary>
internal static class ApiListing
{
    public static string Of(ModuleDefinition module) => string.Concat(
        from type in module.GetTypes().Where(type => type.IsVisible()).OrderBy(type => type.FullName, StringComparer.Ordinal)
        from line in Members(type).Order(StringComparer.Ordinal).Prepend(Header(type))
        select line + "\n");

    private static string Header(TypeDefinition type)
    {
        string kind = type switch
        {
            { IsEnum: true } => "enum",
            { IsInterface: true } => "interface",
            { IsValueType: true } => "struct",
            _ => Words(("static", type.IsAbstract && type.IsSealed), ("abstract", type.IsAbstract && !type.IsSealed), ("sealed", type.IsSealed && !type.IsAbstract)) + "class",
        };
        var parents = type.Interfaces.Select(implemented => implemented.InterfaceType)
            .Prepend(type.IsEnum ? type.Fields.Single(field => !field.IsStatic).FieldType : type.BaseType)
            .Where(parent => parent is { FullName: not "System.Object" }).Select(Name).ToList();
        return $"{Words(("[Flags]", type.Has("Flags")))}{kind} {type.FullName}{(parents.Count > 0 ? " : " : "")}{string.Join(", ", parents)}";
    }

    private static IEnumerable<string> Members(TypeDefinition type) =>
        type.Methods.Where(method => method.IsVisible()).Select(Method)
            .Concat(type.Fields.Where(field => (field.IsPublic || field.IsFamily || field.IsFamilyOrAssembly) && !field.IsSpecialName).Select(Field))
            .Select(member => $"    {type.Name}.{member}");

    private static string Method(MethodDefinition method) =>
        $"{method.Name}({string.Join(", ", method.Parameters.Select(Parameter))}): " + Words(
            ("protected", !method.IsPublic),
            ("static", method.IsStatic),
            ("abstract", method.IsAbstract),
            ("virtual", method is { IsVirtual: true, IsAbstract: false, IsFinal: false })) + Name(method.ReturnType);

    private static string Field(FieldDefinition field) =>
        $"{field.Name}: " + Words(("protected", !field.IsPublic), ("const", field.IsLiteral), ("static", field.IsStatic && !field.IsLiteral), ("readonly", field.IsInitOnly))
        + Name(field.FieldType) + Value(field);

    private static string Parameter(ParameterDefinition parameter) =>
        $"{Words(("params", parameter.Has("ParamArray")), ("out", parameter.IsOut))}{Name(parameter.ParameterType)} {parameter.Name}{Value(parameter)}";

    private static string Value(IConstantProvider owner) => !owner.HasConstant ? "" : " = " + owner.Constant switch
    {
        null => "null",
        string text => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(text, quote: true),
        char character => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(character, quote: true),
        var number => Convert.ToString(number, CultureInfo.InvariantCulture),
    };

    private static string Name(TypeReference type) => type.ContainsGenericParameter || type.IsGenericInstance ? type.FullName : type.Name;

    private static string Words(params (string Word, bool Applies)[] words) => string.Concat(words.Where(word => word.Applies).Select(word => word.Word + " "));
}
