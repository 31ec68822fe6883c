using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Collections.Family.Analyzers;

/// <summary>Looks into the methods of one compilation, to learn which fill a dictionary that they are passed.</summary>
internal sealed class Callees(Compilation compilation)
{
    // Enough for a method behind a few that only pass the dictionary on. It also ends a recursion.
    private const int MostCalls = 3;

    private readonly ConcurrentDictionary<IParameterSymbol, bool> _known = new(SymbolEqualityComparer.Default);

    /// <summary>
    /// Whether the method writes to this argument and neither keeps it nor returns it back, so that only the caller could see the writes.
    /// </summary>
    public bool Fills(IParameterSymbol parameter) =>
        _known.GetOrAdd(parameter.OriginalDefinition, definition => Fills(definition, MostCalls));

    private bool Fills(IParameterSymbol parameter, int callsLeft)
    {
        if (parameter.IsFilled())
            return true;

        if (callsLeft == 0 || !parameter.Type.IsWritableInterface() || !Origins.IsShortLivedValue(parameter))
            return false;

        if (Body(parameter.ContainingSymbol) is not { } body)
            return false;

        Use[] uses = [.. body.Mentions(parameter).Select(mention => Use.OfBox(mention, IsFilledNext))];
        return uses.All(use => use.Kind is UseKind.Read or UseKind.Write && !IsUnboxed(use))
            && uses.Any(use => use.Kind == UseKind.Write && !IsRecursiveCall(use));

        bool IsFilledNext(IParameterSymbol next) => next.OriginalDefinition.Is(parameter) || Fills(next.OriginalDefinition, callsLeft - 1);

        bool IsRecursiveCall(Use use) =>
            use.Whole is IInvocationOperation call && call.TargetMethod.OriginalDefinition.Is(parameter.ContainingSymbol);
    }

    private static bool IsUnboxed(Use use) => use.Mention.Parent is IConversionOperation { Type.IsValueType: true };

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030",
        Justification = "Only for a method that is passed a boxed struct map, and the answer is kept.")]
    private IOperation? Body(ISymbol method) =>
        method.DeclaringSyntaxReferences.FirstOrDefault() is { } declaration && compilation.ContainsSyntaxTree(declaration.SyntaxTree)
            ? compilation.GetSemanticModel(declaration.SyntaxTree).GetOperation(declaration.GetSyntax())
            : null;
}
