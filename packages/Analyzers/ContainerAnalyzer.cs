using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Collections.Family.Analyzers;

/// <summary>
/// Warns where Microsoft's container would throw for a map that is registered by its type. It tries every public constructor, and
/// without dynamic code it refuses a sequence of structs instead of passing on to the next.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp, LanguageNames.VisualBasic)]
public sealed class ContainerAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor NeedsFactory = new(
        "CFAM006", "Without dynamic code, a map must be registered with a factory",
        "The container will throw when it makes a '{0}', since this project has no dynamic code. Register a factory: _ => new {0}().",
        "Reliability", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [NeedsFactory];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            start.Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.DynamicCodeSupport", out string? support);
            if (string.Equals(support, "false", StringComparison.OrdinalIgnoreCase))
                start.RegisterOperationAction(CheckCall, OperationKind.Invocation);
        });
    }

    private static void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (RegisteredType(call) is INamedTypeSymbol type && type.IsIn("Collections.Family") && type.Constructors.Any(TakesStructs))
        {
            string name = type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            context.ReportDiagnostic(Diagnostic.Create(NeedsFactory, call.Syntax.GetLocation(), name));
        }
    }

    // The type that the container itself is to construct, if the call registers one.
    private static ITypeSymbol? RegisteredType(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.Name is not ("ServiceCollectionServiceExtensions" or "ServiceCollectionDescriptorExtensions"))
            return null;

        if (!method.Name.Contains("Add") || method.Parameters.Any(parameter => parameter.Name is "implementationFactory" or "factory"
            or "implementationInstance" or "instance"))
        {
            return null;
        }

        return method.TypeArguments.LastOrDefault() ?? (call.Arguments.LastOrDefault()?.Value as ITypeOfOperation)?.TypeOperand;
    }

    private static bool TakesStructs(IMethodSymbol constructor) =>
        constructor.Parameters.FirstOrDefault()?.Type is INamedTypeSymbol { Name: "IEnumerable", Arity: 1 } sequence
            && sequence.TypeArguments[0].IsValueType;
}
