using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Collections.Family.Generator;

/// <summary>
/// Compiles a package's <c>.cs.template</c> files once for each of its <see cref="Form"/>s. They hold the members that several types share
/// and cannot inherit: structs have no base class, and one for the sets would make every call in their algebra virtual.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class TemplateGenerator : IIncrementalGenerator
{
    private const string Extension = ".cs.template";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var templates = context.AdditionalTextsProvider.Where(file => file.Path.EndsWith(Extension, StringComparison.Ordinal));
        var resolver = context.CompilationProvider.Select((compilation, _) => compilation.Options.SourceReferenceResolver);
        context.RegisterSourceOutput(templates.Combine(context.AnalyzerConfigOptionsProvider).Combine(resolver), (output, input) =>
        {
            var ((file, options), paths) = input;
            options.GlobalOptions.TryGetValue("build_property.TemplatesOf", out string? package);
            options.GlobalOptions.TryGetValue("build_property.Nullable", out string? nullable);

            // With #line, errors and the debugger lead to the template. The generated text is embedded in the symbols, so its path
            // goes through the build's PathMap, which keeps the checkout's folder out of a release.
            string path = paths?.NormalizePath(file.Path, baseFilePath: null) ?? file.Path;
            string header = $"#nullable enable{(nullable == "annotations" ? " annotations" : "")}\n#line 1 \"{path}\"\n";
            string template = header + file.GetText(output.CancellationToken);

            // A template that uses no type parameter is the same for every form, and is compiled once.
            foreach (var forms in Form.All.Where(form => form.Package == package).GroupBy(form => form.Fill(template)))
            {
                string name = Path.GetFileName(file.Path).Replace(Extension, $".{forms.First().Title}.g.cs");
                output.AddSource(name, SourceText.From(forms.Key, Encoding.UTF8));
            }
        });
    }
}
