using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Collections.Family.Analyzers;

/// <summary>
/// Warns of a write to a struct map that is not a writable variable. C# refuses to compile it, but Visual Basic passes a copy,
/// which it stores back only through a property's setter.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.VisualBasic)]
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1004", Justification = "In C# these writes are compile errors.")]
public sealed class VisualBasicAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor ToTemporary = new(
        "CFAM005", "A write to a read-only struct map is lost",
        "This write is lost: '{0}' cannot be assigned here, so the call changes a copy. Keep the map in a writable field or property.",
        "Reliability", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [ToTemporary];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(CheckCall, OperationKind.Invocation);
    }

    private static void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.IsMapExtension() && call.Receiver() is { } map && map.Type.IsStructMap() && IsLost(map, context))
            context.ReportDiagnostic(Diagnostic.Create(ToTemporary, call.Syntax.GetLocation(), map.Syntax));
    }

    private static bool IsLost(IOperation map, OperationAnalysisContext context) =>
        map is IPropertyReferenceOperation { Property.SetMethod: not null } property
            ? IsOwnerACopy(property, context)
            : IsCopy(map, context);

    private static bool IsCopy(IOperation place, OperationAnalysisContext context) => place switch
    {
        IPropertyReferenceOperation { Property.IsReadOnly: true } property when IsBeingInitialized(property, context) => false,
        IPropertyReferenceOperation property => !property.Property.ReturnsByRef,
        IFieldReferenceOperation { Field.IsReadOnly: true } field when !IsBeingInitialized(field, context) => true,
        IFieldReferenceOperation field => IsOwnerACopy(field, context),
        _ => false,
    };

    private static bool IsOwnerACopy(IMemberReferenceOperation reference, OperationAnalysisContext context) =>
        reference.Instance is { Type.IsValueType: true } owner && IsCopy(owner, context);

    // A constructor may write its own object's ReadOnly members, but a lambda inside it may not.
    private static bool IsBeingInitialized(IMemberReferenceOperation reference, OperationAnalysisContext context) =>
        context.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.SharedConstructor } constructor
        && constructor.IsStatic == reference.Member.IsStatic
        && constructor.ContainingType.Is(reference.Member.ContainingType)
        && reference.Instance is null or IInstanceReferenceOperation
        && reference.Function() is null;
}
