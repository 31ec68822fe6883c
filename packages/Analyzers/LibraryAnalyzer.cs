using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Collections.Family.Analyzers;

/// <summary>Warns where a library would fill a copy of a TinyMap or CompactMap, and leave the map empty with no error.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp, LanguageNames.VisualBasic)]
public sealed class LibraryAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor ExtensionData = new(
        "CFAM003", "A struct map cannot collect JSON extension data",
        "'{0}' will stay empty: the serializer adds extension data to a copy of a struct map. Use a class map or a Dictionary.",
        "Reliability", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static readonly DiagnosticDescriptor GeneratedBinder = new(
        "CFAM004", "The generated configuration binder cannot fill a struct map",
        "A '{0}' will stay empty: the generated configuration binder fills a copy. "
            + "Bind a class map or a Dictionary, or set EnableConfigurationBindingGenerator to false.",
        "Reliability", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [ExtensionData, GeneratedBinder];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(CheckMember, SymbolKind.Property, SymbolKind.Field);
        context.RegisterOperationAction(CheckConversion, OperationKind.Conversion);
    }

    private static void CheckMember(SymbolAnalysisContext context)
    {
        var member = context.Symbol;
        if (((member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type).IsStructMap()
            && member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "JsonExtensionDataAttribute"))
        {
            context.ReportDiagnostic(Diagnostic.Create(ExtensionData, member.Locations[0], member.Name));
        }
    }

    private static void CheckConversion(OperationAnalysisContext context)
    {
        if (context.Operation is IConversionOperation conversion && Origins.IsBoxing(conversion) && conversion.Type.IsWritableInterface()
            && context.ContainingSymbol.IsIn("Microsoft.Extensions.Configuration.Binder.SourceGeneration"))
        {
            context.ReportDiagnostic(Diagnostic.Create(GeneratedBinder, conversion.Syntax.GetLocation(), conversion.Operand.Type));
        }
    }
}
