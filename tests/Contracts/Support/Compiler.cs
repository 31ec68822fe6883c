using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Collections.Family.Tests;

public static class Compiler
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>The ids of the errors in a snippet that is compiled against the assemblies of this process.</summary>
    public static string[] Errors(string source, LanguageVersion version = LanguageVersion.Default) =>
        [.. Diagnostics(source, version).Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.Id)];

    /// <summary>Its errors and warnings. A snippet with top-level statements is compiled as a program.</summary>
    public static Diagnostic[] Diagnostics(string source, LanguageVersion version = LanguageVersion.Default)
    {
        var tree = CSharpSyntaxTree.ParseText("using Collections.Family;" + source, new(version));
        bool isProgram = tree.GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        var kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var result = CSharpCompilation.Create("Snippet", [tree], References, new(kind)).Emit(Stream.Null);
        return [.. result.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning)];
    }
}
