using System.Reflection;
using Collections.Family.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.VisualBasic;

namespace Collections.Family.Tests;

/// <summary>Each case is run as well as analyzed, so a warning is expected exactly where the write is really lost.</summary>
public sealed class VisualBasicTests
{
    [Theory]
    [InlineData("Fixed.Add(1, 1) : Return Fixed.Count", "CFAM005")]
    [InlineData("Fixed.TryAdd(1, 1) : Return Fixed.Count", "CFAM005")]
    [InlineData("GetOnly.Add(1, 1) : Return GetOnly.Count", "CFAM005")]
    [InlineData("Wrapped.Inner.Add(1, 1) : Return Wrapped.Inner.Count", "CFAM005")]
    [InlineData("Settable.Add(1, 1) : Return Settable.Count", null)]
    [InlineData("Return Initialized.Count", null)]
    [InlineData("FixedWrapper.Inner.Add(1, 1) : Return FixedWrapper.Inner.Count", "CFAM005")]
    [InlineData("Dim list As New List(Of Map) From {Nothing} : list(0).Add(1, 1) : Return list(0).Count", null)]
    [InlineData("Dim copy = Field : copy.Add(1, 1) : Return Field.Count", "CFAM001")]
    [InlineData("Field.Add(1, 1) : Return Field.Count", null)]
    [InlineData("Dim array(0) As Map : array(0).Add(1, 1) : Return array(0).Count", null)]
    [InlineData("Dim local As New Map From {{1, 1}} : Return local.Count", null)]
    [InlineData("Dim copy = Settable : copy.Add(1, 1) : Settable = copy : Return Settable.Count", null)]
    [InlineData("Dim copy = Settable : With copy : .Add(1, 1) : End With : Return copy.Count", null)]
    [InlineData("Return Constructed.Count", null)]
    [InlineData("Return Made().Count", null)]
    [InlineData("Fill(Field) : Return Field.Count", null)]
    public async Task A_write_is_kept_or_warned_of(string statements, string? warning)
    {
        string[] maps = ["CompactMap(Of Integer, Integer)", "TinyMap(Of Integer, Integer, Collections.Family.Inline4(Of Integer, Integer))"];
        foreach (string map in maps)
        {
            var compilation = Compile(map, statements);
            var analyzed = compilation.WithAnalyzers([new VisualBasicAnalyzer(), new LostWriteAnalyzer()]);
            var warnings = await analyzed.GetAnalyzerDiagnosticsAsync(TestContext.Current.CancellationToken);

            Run(compilation).ShouldBe(warning is null ? 1 : 0);
            warnings.Select(diagnostic => diagnostic.Id).ShouldBe(warning is null ? [] : [warning]);
        }
    }

    private static VisualBasicCompilation Compile(string map, string statements)
    {
        string source = $"""
            Imports System.Collections.Generic
            Imports Collections.Family
            Imports Map = Collections.Family.{map}
            Public Structure Wrapper
                Public Inner As Map
            End Structure
            Public Class Host
                Private Field As Map
                Private ReadOnly Fixed, Constructed As Map
                Private ReadOnly FixedWrapper As Wrapper
                Private Property Settable As Map
                Private Property Wrapped As Wrapper
                Private ReadOnly Property GetOnly As Map
                Private ReadOnly Property Initialized As Map
                Public Sub New()
                    Initialized.Add(1, 1)
                    Constructed.Add(1, 1)
                End Sub
                Private Function Made() As Map
                    Made = Field
                    Made.Add(1, 1)
                End Function
                Private Sub Fill(ByRef target As Map)
                    target.Add(1, 1)
                End Sub
                Public Function Run() As Integer
                    {statements}
                End Function
            End Class
            """;
        var runtime = MetadataReference.CreateFromFile(typeof(Microsoft.VisualBasic.Strings).Assembly.Location);
        return VisualBasicCompilation.Create(
            "Snippet", [VisualBasicSyntaxTree.ParseText(source)], [.. Snippet.References, runtime], new(OutputKind.DynamicallyLinkedLibrary));
    }

    private static int Run(Compilation compilation)
    {
        using var image = new MemoryStream();
        compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ShouldBeEmpty();
        var host = Assembly.Load(image.ToArray()).GetType("Host");
        return (int)host.GetMethod("Run").Invoke(Activator.CreateInstance(host), null);
    }
}
