namespace Collections.Family.Analyzers;

internal enum UseKind
{
    Read,

    /// <summary>Changes the map. It reads it too, if its result is used.</summary>
    Write,

    /// <summary>Gives the variable another value.</summary>
    Assignment,

    /// <summary>Makes another way to the same map, whose reads cannot be seen.</summary>
    Escape,
}

/// <summary>What one mention of a variable does to the map that the variable holds.</summary>
/// <param name="mention">The variable, or the boxing conversion that stands in for one.</param>
/// <param name="kind">What is done.</param>
/// <param name="whole">The operation that does it, such as a call or an assignment.</param>
internal sealed class Use(IOperation mention, UseKind kind, IOperation whole)
{
    public IOperation Mention => mention;

    public UseKind Kind => kind;

    public IOperation Whole => whole;

    public bool HasUsedResult => whole is IInvocationOperation && !IsDropped(whole) && Operations.WriteTo(whole) is null;

    /// <summary>The use of a struct map, or of a struct that has one among its fields.</summary>
    public static Use OfStruct(IOperation mention)
    {
        if (IsAssigned(mention))
            return new(mention, UseKind.Assignment, mention.Parent!);

        var map = Operations.WithFields(mention);
        if (map.Type.IsStructMap() && WriteOn(map) is { } write)
            return new(mention, UseKind.Write, write);

        return new(mention, IsAliased(map) ? UseKind.Escape : UseKind.Read, mention);
    }

    /// <summary>The use of a reference to a box. <paramref name="fills"/> tells whether a method writes to what it is passed.</summary>
    public static Use OfBox(IOperation mention, Func<IParameterSymbol, bool> fills)
    {
        if (IsAssigned(mention))
            return new(mention, UseKind.Assignment, mention.Parent!);

        var box = mention;
        while (box.Parent is IConversionOperation { Type.IsReferenceType: true })
            box = box.Parent;

        // With ?. the member hangs on a placeholder for the box.
        if (box.Parent is IConditionalAccessOperation access && access.Operation == box)
            box = access.WhenNotNull.Descendants().FirstOrDefault(child => child is IConditionalAccessInstanceOperation) ?? box;

        return box.Parent switch
        {
            IInvocationOperation { TargetMethod.Name: "Add" or "Remove" or "Clear" } call => new(mention, UseKind.Write, call),
            IPropertyReferenceOperation { Property.IsIndexer: true } entry when Operations.WriteTo(entry) is { } write =>
                new(mention, UseKind.Write, write),
            IArgumentOperation { Parameter: { } parameter, Parent: { } call } when fills(parameter) => new(mention, UseKind.Write, call),
            IInvocationOperation or IPropertyReferenceOperation or IForEachLoopOperation or IBinaryOperation or IConversionOperation
                or INameOfOperation
                or IIsPatternOperation { Pattern: IConstantPatternOperation }
                or IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: IConstantPatternOperation } }
                or IArgumentOperation { Parameter.ContainingType.Name: "ArgumentNullException" or "CollectionExtensions" or "Enumerable" } =>
                new(mention, UseKind.Read, mention),
            _ => new(mention, UseKind.Escape, mention),
        };
    }

    private static bool IsAssigned(IOperation variable) => variable.Parent switch
    {
        ISimpleAssignmentOperation assignment => assignment.Target == variable,
        IDeclarationExpressionOperation or IArgumentOperation { Parameter.RefKind: RefKind.Out } => true,
        _ => variable.Parent is ITupleOperation && Operations.WriteTo(variable) is not null,
    };

    private static bool IsDropped(IOperation value) =>
        value.Parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation };

    private static IOperation? WriteOn(IOperation map)
    {
        var member = map.Parent is IArgumentOperation { Parameter: { Ordinal: 0, RefKind: RefKind.Ref } } argument
            ? argument.Parent
            : map.Parent;
        return member switch
        {
            IPropertyReferenceOperation { Property.IsIndexer: true } entry => Operations.WriteTo(entry),
            IPropertyReferenceOperation { Property.Name: "Entries" } entries => ChangesValues(entries) ? entries : null,
            IInvocationOperation call when call.TargetMethod.IsMapExtension() => call.TargetMethod.Name switch
            {
                "GetValueRefOrNullRef" => Operations.WriteTo(call) ?? (IsWrittenThroughRefLocal(call) ? call : null),
                "TryGetValueRefs" => null,
                _ => call,
            },
            _ => null,
        };
    }

    private static bool ChangesValues(IOperation entries) =>
        (entries.Parent is IConversionOperation conversion ? conversion : entries).Parent is IForEachLoopOperation loop
        && loop.Body.Descendants().OfType<IPropertyReferenceOperation>().Any(value =>
            value is { Property.Name: "Value", Instance: ILocalReferenceOperation entry }
                && loop.Locals.Contains(entry.Local, SymbolEqualityComparer.Default)
            && Operations.WriteTo(value) is not null);

    private static bool IsWrittenThroughRefLocal(IOperation reference) =>
        reference.Parent?.Parent is IVariableDeclaratorOperation { Symbol: { IsRef: true } local }
        && reference.Ancestors().Last().Mentions(local).Any(mention => Operations.WriteTo(mention) is not null);

    // A ref local, a pointer, or a lookup or enumerator that is kept, all go on seeing the map.
    private static bool IsAliased(IOperation map)
    {
        var user = map.Parent is IArgumentOperation { Parameter.RefKind: not RefKind.None } argument ? argument.Parent : map.Parent;
        return user is IAddressOfOperation or ISimpleAssignmentOperation { IsRef: true } or IConditionalOperation { IsRef: true }
            or IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.IsRef: true } }
            or IInvocationOperation { TargetMethod.RefKind: not RefKind.None, Parent: IVariableInitializerOperation }
            or IInvocationOperation { TargetMethod.RefKind: not RefKind.None, Parent: ISimpleAssignmentOperation { IsRef: true } }
            || (user is { Type.IsRefLikeType: true }
                && user.Parent is not (IForEachLoopOperation or IConversionOperation { Parent: IForEachLoopOperation }))
            || (user is IInvocationOperation call
                && call.Arguments.Any(other => other.Parameter is { RefKind: RefKind.Out, Type.IsRefLikeType: true }));
    }
}
