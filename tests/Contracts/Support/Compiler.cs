using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Collections.Family.Tests;

public static class Compiler
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>The ids of the errors in a snippet that is compiled against the assemblies of this process.</summary>
    public static string[] Errors(string source) =>
        [.. CSharpCompilation.Create("Snippet", [CSharpSyntaxTree.ParseText("using Collections.Family;" + source)], References, new(OutputKind.DynamicallyLinkedLibrary))
            .Emit(Stream.Null).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(diagnostic => diagnostic.Id)];
}
