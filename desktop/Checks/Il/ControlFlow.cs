using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfSsd13xx.Checks.Il;

internal static class ControlFlow
{
    /// <summary>A method's instructions, without those that can only end in a throw.</summary>
    public static IEnumerable<Instruction> WithoutErrorPaths(MethodDefinition method)
    {
        var predecessors = method.Code()
            .SelectMany(from => Successors(from).Concat(Catchers(method, from)), (from, to) => (from, to))
            .ToLookup(edge => edge.to, edge => edge.from);
        var returning = LeadingTo(method.Code().Where(instruction => instruction.OpCode.FlowControl == FlowControl.Return), predecessors);
        var throwing = LeadingTo(method.Code().Where(Throws), predecessors);

        // An endless loop neither returns nor throws, and is no error path.
        return method.Code().Where(instruction => returning.Contains(instruction) || !throwing.Contains(instruction));
    }

    private static HashSet<Instruction> LeadingTo(IEnumerable<Instruction> ends, ILookup<Instruction, Instruction> predecessors)
    {
        var found = new HashSet<Instruction>();
        var pending = new Stack<Instruction>(ends);
        while (pending.TryPop(out var instruction))
        {
            if (found.Add(instruction))
            {
                predecessors[instruction].ToList().ForEach(pending.Push);
            }
        }

        return found;
    }

    private static bool Throws(Instruction instruction) =>
        instruction.OpCode.FlowControl == FlowControl.Throw
        || (instruction.Operand is MethodDefinition { IsVirtual: false, HasBody: true } callee
            && instruction.OpCode.FlowControl == FlowControl.Call
            && callee.Code().Any(inner => inner.OpCode == OpCodes.Throw)
            && callee.Code().All(inner => inner.OpCode != OpCodes.Ret));

    private static Instruction[] Successors(Instruction instruction) => instruction switch
    {
        { OpCode.FlowControl: FlowControl.Return } => [],
        { OpCode.FlowControl: FlowControl.Branch, Operand: Instruction target } => [target],
        { Operand: Instruction target } => [target, instruction.Next],
        { Operand: Instruction[] targets } => [.. targets, instruction.Next],
        _ => Throws(instruction) ? [] : [instruction.Next],
    };

    private static IEnumerable<Instruction> Catchers(MethodDefinition method, Instruction instruction) =>
        from handler in method.Body.ExceptionHandlers
        where handler.HandlerType is ExceptionHandlerType.Catch or ExceptionHandlerType.Filter
        where instruction.Offset >= handler.TryStart.Offset && instruction.Offset < handler.TryEnd.Offset
        select handler.HandlerStart;
}
