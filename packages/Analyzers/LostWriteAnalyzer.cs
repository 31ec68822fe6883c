using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Collections.Family.Analyzers;

/// <summary>Warns of the writes to a copy of a TinyMap or CompactMap that the compiler lets through and that nothing can see.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp, LanguageNames.VisualBasic)]
public sealed class LostWriteAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor ToCopy = new(
        "CFAM001", "A write to a copy of a struct map is lost",
        "This write is lost: '{0}' is a copy of a struct, and is not read, stored or returned afterwards. "
            + "Take it by ref, or store it back.",
        "Reliability", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static readonly DiagnosticDescriptor ToBox = new(
        "CFAM002", "A write to a boxed struct map is lost",
        "This write is lost: '{0}' is converted to an interface, which copies the struct map. "
            + "Write to the map itself, or keep the box and cast it back.",
        "Reliability", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [ToCopy, ToBox];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var callees = new Callees(start.Compilation);
            start.RegisterOperationBlockAction(block =>
            {
                foreach (var body in block.OperationBlocks.Where(body => body.Descendants().Any(operation => operation.Type.IsStructMap())))
                {
                    CheckVariables(block, body, callees);
                    CheckConversions(block, body, callees);
                }
            });
        });
    }

    // A box that is made and written in one expression, so that nothing can read it later.
    private static void CheckConversions(OperationBlockAnalysisContext context, IOperation body, Callees callees)
    {
        foreach (var box in body.Descendants().OfType<IConversionOperation>()
            .Where(conversion => Origins.IsBoxing(conversion) && Origins.Of(conversion) == Origin.Copy))
        {
            if (Use.OfBox(box, callees.Fills) is { Kind: UseKind.Write } use)
                context.ReportDiagnostic(Diagnostic.Create(ToBox, use.Whole.Syntax.GetLocation(), box.Operand.Syntax));
        }
    }

    private static void CheckVariables(OperationBlockAnalysisContext context, IOperation body, Callees callees)
    {
        var variables = body.Descendants().Where(operation => operation is ILocalReferenceOperation or IParameterReferenceOperation)
            .GroupBy(mention => mention.Variable()!, SymbolEqualityComparer.Default);
        foreach (var mentions in variables)
        {
            var (variable, type) = (mentions.Key!, mentions.First().Type);
            bool isBox = variable is ILocalSymbol && type.IsWritableInterface();
            if (!isBox && type is not { IsValueType: true })
                continue;

            Use[] uses = [.. mentions.Select(mention => isBox ? Use.OfBox(mention, callees.Fills) : Use.OfStruct(mention))];
            if (uses.All(use => use.Kind != UseKind.Write) || uses.Any(use => use.Kind == UseKind.Escape))
                continue;

            if (!Origins.IsShortLivedValue(variable))
                continue;

            // A map that a method gave may be a new one, so a write that is made for its result is let be.
            var origin = isBox ? Origins.OfBox(variable, body) : Origins.OfStruct(variable, body);
            var writes = uses.Where(use =>
                use.Kind == UseKind.Write && (origin == Origin.Copy || (origin == Origin.Unknown && !use.HasUsedResult)));
            foreach (var write in writes.Where(write => !IsSeen(write, uses, variable, context, body)))
                context.ReportDiagnostic(Diagnostic.Create(isBox ? ToBox : ToCopy, write.Whole.Syntax.GetLocation(), variable.Name));
        }
    }

    private static bool IsSeen(Use write, Use[] uses, ISymbol variable, OperationBlockAnalysisContext context, IOperation body)
    {
        // A constructor's body comes after its call of another constructor, and is a block of its own.
        if (body is not IBlockOperation && context.OperationBlocks.OfType<IBlockOperation>().Any(block => block.Mentions(variable).Any()))
            return true;

        var reads = new HashSet<SyntaxNode>(uses.Where(use => use.Kind == UseKind.Read ? !OnlyFeedsAWrite(use, uses) : use.HasUsedResult)
            .Select(use => use.Mention.Syntax));

        // A lambda that captures the variable may run at any time, so then any read counts.
        bool isCaptured = uses.Any(use => use.Mention.Function() is { } function && !function.Is(variable.ContainingSymbol));
        return reads.Count > 0 && (isCaptured || new Flow(variable, reads).IsReadAfter(write.Whole, context.GetControlFlowGraph(body)));
    }

    // As in map[key] = map[key] + 1, where what is read is lost along with the write.
    private static bool OnlyFeedsAWrite(Use read, Use[] uses)
    {
        var path = read.Mention.Ancestors()
            .SkipWhile(parent => parent is IFieldReferenceOperation or IConversionOperation or IArgumentOperation).ToList();
        bool isLookup = path[0] is IPropertyReferenceOperation
            or IInvocationOperation { TargetMethod.Name: "GetValueOrDefault" or "ContainsKey" };
        var user = path.Skip(1)
            .FirstOrDefault(parent =>
                parent is not (IBinaryOperation or IConversionOperation or IArgumentOperation or IConditionalOperation));
        return isLookup && uses.Any(use => use.Kind == UseKind.Write && use.Whole == user && !use.HasUsedResult);
    }
}
