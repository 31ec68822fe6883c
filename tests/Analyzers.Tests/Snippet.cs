using Collections.Family.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace Collections.Family.Tests;

/// <summary>Source in which <c>{|ID:code|}</c> marks each warning. The snippet must compile, and raise those warnings and no others.</summary>
public sealed class Snippet : CSharpAnalyzerTest<LostWriteAnalyzer, DefaultVerifier>
{
    // The assemblies of this process stand in for reference assemblies, which the library would download.
    internal static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')
                is ["System" or "Collections", ..] or ["Microsoft", "Extensions", "Configuration" or "DependencyInjection", ..])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Checks the members of a class, with <c>Map</c> standing for each struct map type.</summary>
    public static Task Check(string members)
    {
        string[] maps = ["CompactMap<int, int>", "CompactMap<int, int, Inline4<int, int>>", "TinyMap<int, int, Inline4<int, int>>"];
        return CheckFiles(maps.Select((map, index) => $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq;
            using System.Threading.Tasks;
            using Collections.Family;
            using Microsoft.Extensions.Configuration;
            namespace Form{{index}};
            using Map = {{map}};
            class Host
            {
                Map field;
                List<Map> list;
                Dictionary<int, Map> table;
                bool flag;
                struct Wrapper { public Map Map; public int Other; }
                static void Show(object item) { }
                {{members}}
            }
            """));
    }

    public static Task CheckFiles(params IEnumerable<string> files) => CheckProject(hasDynamicCode: true, files);

    public static Task CheckProject(bool hasDynamicCode, params IEnumerable<string> files)
    {
        var snippet = new Snippet { ReferenceAssemblies = new("net10.0"), TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck };
        snippet.TestState.AdditionalReferences.AddRange(References);
        if (!hasDynamicCode)
            snippet.TestState.AnalyzerConfigFiles.Add(("/.globalconfig", "is_global = true\nbuild_property.DynamicCodeSupport = false"));

        foreach (string file in files)
            snippet.TestState.Sources.Add(file);

        return snippet.RunAsync(TestContext.Current.CancellationToken);
    }

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() =>
        [new LostWriteAnalyzer(), new LibraryAnalyzer(), new ContainerAnalyzer()];

    protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(LanguageVersion.CSharp14);
}
