using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Collections.Family.Generator;

/// <summary>
/// Structs cannot inherit, and an extension over an interface cannot infer the key and value types. So the public members
/// that the struct maps share are written once, in <c>.cs.template</c> files, and compiled once for each <see cref="Form"/>
/// of the map that the project's <c>StructMap</c> property names.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class TemplateGenerator : IIncrementalGenerator
{
    private const string Extension = ".cs.template";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var templates = context.AdditionalTextsProvider.Where(file => file.Path.EndsWith(Extension, StringComparison.Ordinal));
        context.RegisterSourceOutput(templates.Combine(context.AnalyzerConfigOptionsProvider), (output, input) =>
        {
            var (file, options) = input;
            options.GlobalOptions.TryGetValue("build_property.StructMap", out string? map);
            options.GlobalOptions.TryGetValue("build_property.Nullable", out string? nullable);

            // With #line, errors and the debugger lead to the template.
            string template = $"#nullable enable{(nullable == "annotations" ? " annotations" : "")}\n#line 1 \"{file.Path}\"\n{file.GetText(output.CancellationToken)}";

            // A template that uses no type parameter is the same for every form, and is compiled once.
            foreach (var forms in Form.All.Where(form => form.Name == map).GroupBy(form => form.Fill(template)))
                output.AddSource(Path.GetFileName(file.Path).Replace(Extension, $".{forms.First().Title}.g.cs"), SourceText.From(forms.Key, Encoding.UTF8));
        });
    }
}
