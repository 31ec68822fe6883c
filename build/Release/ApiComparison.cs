using System.Security;
using System.Text.RegularExpressions;

namespace Collections.Family.Release;

/// <summary>Compares two builds with the SDK's API compatibility check.</summary>
public static partial class ApiComparison
{
    // Under the SDK's default name, packing would read the file too, where there is no baseline for it to apply to.
    public const string SuppressionFile = "ApiSuppressions.xml";

    private const string Heading = "Comparing ";

    public static async Task<List<string>> Breaks(Repository repository, Binaries released, Binaries today, Scratch scratch)
    {
        string project = Path.Combine(scratch.Folder("comparison"), "Comparison.csproj");
        var items = released.Packages.Intersect(today.Packages).Select(package => $"""
            <Compared Include="{package}" Left="{Xml(released.FileOf(package))}" Right="{Xml(today.FileOf(package))}" Suppressions="{Xml(Suppressions(repository, package))}" />
            """);

        // Errors become warnings so that one broken package does not hide the next.
        await File.WriteAllTextAsync(project, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>{string.Concat(items)}</ItemGroup>
              <Target Name="Compare" DependsOnTargets="ResolveReferences;CollectApiCompatInputs" Outputs="%(Compared.Identity)">
                <PropertyGroup><Framework>@(ReferencePath, ',')</Framework></PropertyGroup>
                <Message Importance="high" Text="{Heading}%(Compared.Identity)" />
                <Microsoft.DotNet.ApiCompat.Task.ValidateAssembliesTask ContinueOnError="WarnAndContinue"
                  LeftAssemblies="%(Compared.Left)" LeftAssembliesReferences="$(Framework),{Xml(released.FileOf(Repository.Core))}"
                  RightAssemblies="%(Compared.Right)" RightAssembliesReferences="$(Framework),{Xml(today.FileOf(Repository.Core))}"
                  SuppressionFiles="%(Compared.Suppressions)" EnableRuleCannotChangeParameterName="true" RoslynAssembliesPath="$(RoslynAssembliesPath)" />
              </Target>
            </Project>
            """);
        string output = await repository.Shell.Dotnet("msbuild", project, "-restore", "-t:Compare", "-v:minimal", "-tl:off", "-clp:DisableConsoleColor");
        return [.. output.Replace(scratch.Path + Path.DirectorySeparatorChar, "").Split(Heading).Skip(1).SelectMany(Complaints)];
    }

    // The check is silent about a compatible package, so whatever it says counts, even if it is its own failure.
    private static IEnumerable<string> Complaints(string section)
    {
        string[] lines = section.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Skip(1).Where(line => !Framing().IsMatch(line)).Select(line => $"{lines[0]}: {Origin().Replace(line, "")}");
    }

    private static string Suppressions(Repository repository, string package) =>
        Path.Combine(repository.FolderOf(package), SuppressionFile) is var file && File.Exists(file) ? file : "";

    private static string Xml(string text) => SecurityElement.Escape(text);

    [GeneratedRegex(@"^.*?: warning :? ?| \[[^\[]*\.csproj\]$")]
    private static partial Regex Origin();

    // These lines only frame the errors, and advise a property that has no effect here.
    [GeneratedRegex("API breaking changes found|API compatibility errors between")]
    private static partial Regex Framing();
}
