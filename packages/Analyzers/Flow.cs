using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Collections.Family.Analyzers;

/// <summary>
/// Follows the control flow from a write, to learn whether anything can read its variable before that is assigned again or ends.
/// </summary>
internal sealed class Flow(ISymbol variable, HashSet<SyntaxNode> reads)
{
    /// <summary>Returns true when in doubt.</summary>
    public bool IsReadAfter(IOperation write, ControlFlowGraph body)
    {
        foreach (var graph in WithFunctions(body))
        {
            // An operation that holds a branch is split over blocks, and is finished in the last of them.
            if (graph.Blocks.LastOrDefault(block => Steps(block).Any(step => step.Syntax == write.Syntax)) is { } start)
                return IsReadFrom(graph, start, Steps(start).FindLastIndex(step => step.Syntax == write.Syntax) + 1);
        }

        return true;
    }

    private static IEnumerable<ControlFlowGraph> WithFunctions(ControlFlowGraph graph) =>
        graph.LocalFunctions.Select(function => graph.GetLocalFunctionControlFlowGraph(function))
            .Concat(graph.Blocks.SelectMany(Steps).OfType<IFlowAnonymousFunctionOperation>()
                .Select(lambda => graph.GetAnonymousFunctionControlFlowGraph(lambda)))
            .SelectMany(WithFunctions).Append(graph);

    // The block's operations in the order that they run: operands first.
    private static List<IOperation> Steps(BasicBlock block)
    {
        List<IOperation> steps = [];
        foreach (var operation in block.BranchValue is { } branch ? block.Operations.Add(branch) : block.Operations)
            Add(operation);

        return steps;

        void Add(IOperation operation)
        {
            foreach (var child in operation.ChildOperations)
                Add(child);

            steps.Add(operation);
        }
    }

    // Any block of a try may go on to its catch or its finally.
    private static IEnumerable<int> Handlers(BasicBlock block)
    {
        for (var region = block.EnclosingRegion; region is not null; region = region.EnclosingRegion)
        {
            if (region.Kind is ControlFlowRegionKind.Try or ControlFlowRegionKind.Filter)
            {
                foreach (var handler in region.EnclosingRegion!.NestedRegions.Where(other => other != region))
                    yield return handler.FirstBlockOrdinal;
            }
        }
    }

    // The end of a finally has no successor of its own: it resumes each branch that runs it.
    private static IEnumerable<int> Successors(ControlFlowGraph graph, BasicBlock block) =>
        (block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.StructuredExceptionHandling
            ? graph.Blocks.SelectMany(Branches)
                .Where(branch => branch.FinallyRegions.Any(region => region.LastBlockOrdinal == block.Ordinal)).Concat(Branches(block))
            : Branches(block))
        .Where(branch => branch.Destination is not null).Select(branch => branch.Destination!.Ordinal);

    private static IEnumerable<ControlFlowBranch> Branches(BasicBlock block) =>
        new[] { block.FallThroughSuccessor, block.ConditionalSuccessor }.OfType<ControlFlowBranch>();

    private bool IsReadFrom(ControlFlowGraph graph, BasicBlock start, int firstStep)
    {
        var (pending, seen) = (new Stack<(BasicBlock Block, int Skipped)>([(start, firstStep)]), new HashSet<int>());
        while (pending.Count > 0)
        {
            var (block, skipped) = pending.Pop();
            var next = Steps(block).Skip(skipped).FirstOrDefault(step => IsRead(step) || IsAssignment(step));
            if (next is not null && IsRead(next))
                return true;

            foreach (int ordinal in (next is null ? Handlers(block).Concat(Successors(graph, block)) : Handlers(block)).Where(seen.Add))
                pending.Push((graph.Blocks[ordinal], 0));
        }

        return false;
    }

    private bool IsRead(IOperation step) => reads.Contains(step.Syntax) && step.Variable().Is(variable);

    private bool IsAssignment(IOperation step) => step switch
    {
        ISimpleAssignmentOperation assignment => assignment.Target.Variable().Is(variable),
        IArgumentOperation { Parameter.RefKind: RefKind.Out } argument => argument.Value.Variable().Is(variable),
        IDeclarationPatternOperation pattern => pattern.DeclaredSymbol.Is(variable),
        IRecursivePatternOperation pattern => pattern.DeclaredSymbol.Is(variable),
        _ => false,
    };
}
