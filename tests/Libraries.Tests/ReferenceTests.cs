using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Collections.Family.Tests;

/// <summary>The reference that an editor shows, as it is in the packages' XML documentation files.</summary>
public sealed partial class ReferenceTests
{
    // An example's surroundings. Its Console is its own, so that tests which run meanwhile cannot write to it.
    private const string Host = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        public static class Console
        {
            public static readonly List<string> Lines = [];
            public static void WriteLine(object? line) => Lines.Add($"{line}");
        }
        """;

    private static readonly Dictionary<string, XElement> Docs = Directory.GetFiles(AppContext.BaseDirectory, "Collections.Family.*.xml")
        .SelectMany(file => XDocument.Load(file).Descendants("member"))
        .DistinctBy(member => member.Attribute("name").Value)
        .ToDictionary(member => member.Attribute("name").Value);

    private static readonly INamedTypeSymbol[] Types =
    [
        .. Compiler.Create("").SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.Name.StartsWith("Collections.Family.", StringComparison.Ordinal))
            .SelectMany(assembly => assembly.GlobalNamespace.GetNamespaceMembers().Single(space => space.Name == "Collections")
                .GetNamespaceMembers().SelectMany(PublicTypesIn)),
    ];

    [Fact]
    public void Every_package_is_read() => Types.Select(type => type.ContainingAssembly.Name).Distinct().Count().ShouldBe(14);

    [Fact]
    public void Each_public_type_says_whether_it_is_thread_safe() =>
        Types.Select(type => type.GetDocumentationCommentId())
            .Where(id => !$"{Section(id, "summary")}{Section(id, "remarks")}".Contains("thread-safe"))
            .ShouldBeEmpty();

    [Fact]
    public void Each_type_that_an_editor_offers_has_an_example() =>
        Types.Where(type => !type.GetAttributes().Any(attribute => attribute.AttributeClass.Name == "EditorBrowsableAttribute"))
            .Select(type => type.GetDocumentationCommentId())
            .Where(id => Section(id, "example") is null)
            .ShouldBeEmpty();

    [Fact]
    [Trait("Speed", "Slow")]
    public void Each_example_compiles_and_prints_what_its_comments_say()
    {
        string[] examples = [.. Docs.Values.Elements("example").Select(example => example.Value).Distinct()];
        examples.ShouldNotBeEmpty();
        Assert.All(examples, code => Run(code).ShouldBe(Printed().Matches(code).Select(match => match.Groups[1].Value)));
    }

    [Fact]
    public void A_flag_that_comes_out_of_a_method_and_a_callbacks_state_are_described() =>
        (from method in Types.SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>()
         let doc = Docs.GetValueOrDefault(method.GetDocumentationCommentId())
         where method.DeclaredAccessibility == Accessibility.Public && doc?.Element("summary") is not null
         from parameter in method.Parameters
         where parameter is { RefKind: RefKind.Out, Type.SpecialType: SpecialType.System_Boolean } or { Type.Name: "TState" }
         where !doc.Elements("param").Any(described => described.Attribute("name").Value == parameter.Name)
         select $"{method}: {parameter.Name}").ShouldBeEmpty();

    // Extension blocks are nested types too, but have no name.
    private static IEnumerable<INamedTypeSymbol> PublicTypesIn(INamespaceOrTypeSymbol container) => container.GetTypeMembers()
        .Where(type => type is { DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true })
        .SelectMany(type => PublicTypesIn(type).Prepend(type));

    // A type's own section, or else the one that it inherits.
    private static XElement Section(string id, string name) =>
        Docs[id].Element(name) ?? Docs[id].Elements("inheritdoc")
            .Where(inherited => inherited.Attribute("path") is not { } path || path.Value == "/" + name)
            .Select(inherited => Section(inherited.Attribute("cref").Value, name))
            .FirstOrDefault();

    private static List<string> Run(string code)
    {
        using var image = new MemoryStream();
        var result = Compiler.Create(code)
            .WithOptions(new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable))
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(Host))
            .Emit(image);
        result.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning).ShouldBeEmpty();

        var program = Assembly.Load(image.ToArray());
        program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        return (List<string>)program.GetType("Console").GetField("Lines").GetValue(null);
    }

    [GeneratedRegex(@"Console\.WriteLine\(.*\); // ([^\r\n]*)")]
    private static partial Regex Printed();
}
