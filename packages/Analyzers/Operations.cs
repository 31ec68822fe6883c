namespace Collections.Family.Analyzers;

/// <summary>Ways around the compiler's operation trees.</summary>
internal static class Operations
{
    /// <summary>The local or parameter that this operation names, if it names one.</summary>
    public static ISymbol? Variable(this IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IDeclarationExpressionOperation declaration => declaration.Expression.Variable(),
        _ => null,
    };

    public static bool Is(this ISymbol? symbol, ISymbol other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static IEnumerable<IOperation> Mentions(this IOperation body, ISymbol variable) =>
        body.Descendants().Where(operation => operation is not IDeclarationExpressionOperation && operation.Variable().Is(variable));

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
            yield return parent;
    }

    /// <summary>What an extension method is called on. The languages differ in whether that is the instance or an argument.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) =>
        call.Instance ?? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value;

    /// <summary>The lambda or local function that holds an operation, if one does.</summary>
    public static IMethodSymbol? Function(this IOperation operation) =>
        operation.Ancestors()
            .Select(parent => (parent as IAnonymousFunctionOperation)?.Symbol ?? (parent as ILocalFunctionOperation)?.Symbol)
            .FirstOrDefault(symbol => symbol is not null);

    /// <summary>From <c>a</c> to <c>a.B.C</c>, as long as the fields lie inside the struct <c>a</c>.</summary>
    public static IOperation WithFields(IOperation place)
    {
        while (place is { Type.IsValueType: true, Parent: IFieldReferenceOperation { Field.RefKind: RefKind.None } field })
            place = field;

        return place;
    }

    /// <summary>The assignment or increment that changes a place or a field inside it, if one does.</summary>
    public static IOperation? WriteTo(IOperation place)
    {
        place = WithFields(place);
        while (place.Parent is ITupleOperation or IDeclarationExpressionOperation)
            place = place.Parent;

        bool isTarget = place.Parent is IAssignmentOperation assignment && assignment.Target == place;
        return isTarget || place.Parent is IIncrementOrDecrementOperation ? place.Parent : null;
    }
}
