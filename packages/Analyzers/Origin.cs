namespace Collections.Family.Analyzers;

/// <summary>Whether a map has an original somewhere else, which a write to it would miss.</summary>
internal enum Origin
{
    New,

    /// <summary>A method gave it, and may have made it or copied it.</summary>
    Unknown,
    Copy,
}

internal static class Origins
{
    public static Origin Of(IOperation value) => value switch
    {
        IObjectCreationOperation or IDefaultValueOperation or ICollectionExpressionOperation or ILiteralOperation or IThrowOperation =>
            Origin.New,
        IInvocationOperation { TargetMethod: var method } =>
            method.IsMapExtension() || method.ContainingType.IsStructMap() ? Origin.New : Origin.Unknown,
        IAwaitOperation => Origin.Unknown,
        IConversionOperation conversion => Of(conversion.Operand),
        IConditionalOperation { WhenFalse: { } otherwise } choice => new[] { choice.WhenTrue, otherwise }.Max(Of),
        ISwitchExpressionOperation choice => choice.Arms.Select(arm => Of(arm.Value)).DefaultIfEmpty().Max(),
        ITupleOperation tuple => tuple.Elements.Min(Of),
        _ => Origin.Copy,
    };

    /// <summary>The origin of a variable that holds its struct by value.</summary>
    public static Origin OfStruct(ISymbol variable, IOperation body) =>
        variable is IParameterSymbol
            ? Origin.Copy
            : Sources(variable, body).Select(source => source is null ? Origin.Copy : Of(source)).DefaultIfEmpty(Origin.Copy).Max();

    /// <summary>The origin of a local of an interface type. It counts as new unless it holds nothing but boxed struct maps.</summary>
    public static Origin OfBox(ISymbol variable, IOperation body) =>
        Sources(variable, body)
            .Select(source => source is IConversionOperation conversion && IsBoxing(conversion) ? Of(conversion) : Origin.New)
            .DefaultIfEmpty().Min();

    public static bool IsBoxing(IConversionOperation conversion) =>
        conversion.Type is { IsReferenceType: true } && conversion.Operand.Type.IsStructMap();

    /// <summary>
    /// Whether a variable holds its own struct, and ends with its method. A primary constructor's parameter may be a field.
    /// </summary>
    public static bool IsShortLivedValue(ISymbol variable) =>
        variable is ILocalSymbol { IsRef: false, IsFunctionValue: false, IsStatic: false }
        || (variable is IParameterSymbol { RefKind: RefKind.None } && !IsPrimaryConstructor(variable.ContainingSymbol));

    private static bool IsPrimaryConstructor(ISymbol method) =>
        method is IMethodSymbol { MethodKind: MethodKind.Constructor, DeclaringSyntaxReferences: { Length: > 0 } declarations }
        && method.ContainingType.DeclaringSyntaxReferences.Any(type => type.GetSyntax() == declarations[0].GetSyntax());

    // What is assigned to a local. Null stands for what has no expression of its own, as in an out argument or a pattern.
    private static IEnumerable<IOperation?> Sources(ISymbol local, IOperation body)
    {
        foreach (var operation in body.Descendants())
        {
            switch (operation)
            {
                case IVariableDeclaratorOperation declarator when declarator.Symbol.Is(local):
                    if (declarator.GetVariableInitializer() is { } initializer)
                        yield return initializer.Value;
                    break;
                case IDeclarationPatternOperation pattern when pattern.DeclaredSymbol.Is(local):
                    yield return null;
                    break;
                case ILocalReferenceOperation mention when mention.Local.Is(local) && Use.OfStruct(mention).Kind == UseKind.Assignment:
                    yield return Assigned(mention);
                    break;
            }
        }
    }

    private static IOperation? Assigned(IOperation target) => target.Parent switch
    {
        IAssignmentOperation assignment =>
            assignment.Value is IConversionOperation { Operand: ITupleOperation tuple } ? tuple : assignment.Value,
        IDeclarationExpressionOperation => Assigned(target.Parent),
        ITupleOperation targets =>
            Assigned(targets) is var whole && whole is ITupleOperation values ? values.Elements[targets.Elements.IndexOf(target)] : whole,
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "TryShrinkInto" } call } => call,
        _ => null,
    };
}
