using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Collections.Family.Tests;

public static class Compiler
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>The ids of the errors in a snippet that is compiled against the assemblies of this process.</summary>
    public static string[] Errors(string source, LanguageVersion version = LanguageVersion.Default) =>
        [.. Diagnostics(source, version).Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.Id)];

    /// <summary>Its errors and warnings.</summary>
    public static Diagnostic[] Diagnostics(string source, LanguageVersion version = LanguageVersion.Default) =>
        [.. Create(source, version).Emit(Stream.Null).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning)];

    /// <summary>A library of the snippet, which is not yet compiled.</summary>
    public static CSharpCompilation Create(string source, LanguageVersion version = LanguageVersion.Default) =>
        CSharpCompilation.Create(
            "Snippet", [CSharpSyntaxTree.ParseText("using Collections.Family;" + source, new(version))], References,
            new(OutputKind.DynamicallyLinkedLibrary));
}
