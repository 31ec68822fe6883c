using System.Text.RegularExpressions;

namespace Collections.Family.Release;

/// <summary>
/// A C# block of a Markdown file. It is a whole program: usings, statements, then any types. A comment after a
/// <c>Console.WriteLine</c> is the line that it must print.
/// </summary>
public sealed partial record Example(string File, string Code)
{
    public IEnumerable<string> Output => Expected().Matches(Code).Select(match => match.Groups[1].Value);

    public static IEnumerable<Example> In(string file) =>
        Block().Matches(System.IO.File.ReadAllText(file).ReplaceLineEndings("\n")).Select(match => new Example(file, match.Groups[1].Value));

    /// <summary>The same code as <c>name.Example.Run()</c>, so that many examples fit one program.</summary>
    public string InNamespace(string name)
    {
        int statements = Usings().Match(Code).Length, types = FirstType().Match(Code) is { Success: true } type ? type.Index : Code.Length;
        return $"{Code[..statements]}namespace {name};\nstatic class Example {{ public static void Run() {{\n{Code[statements..types]}}} }}\n{Code[types..]}";
    }

    public void Check(string output)
    {
        if (!Output.Any() || output != string.Join('\n', Output))
            throw new ReleaseException($"An example in {File} printed:\n{output}\nbut its comments say:\n{string.Join('\n', Output)}");
    }

    [GeneratedRegex(@"^```csharp\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"Console\.WriteLine\(.*\); // (.*)")]
    private static partial Regex Expected();

    [GeneratedRegex(@"\A(using [\w.]+;\n)*")]
    private static partial Regex Usings();

    [GeneratedRegex(@"^(\[|((readonly|sealed|partial) )*(record|struct|class|interface) )", RegexOptions.Multiline)]
    private static partial Regex FirstType();
}
