using System.Text.Json.Nodes;

namespace Collections.Family.Release;

/// <summary>Checks that each struct map's package brings the analyzer, and that the two together still warn of a lost write once.</summary>
public sealed class AnalyzerCheck(Shell project, InstallSteps steps, TextWriter log)
{
    public async Task Run()
    {
        await Add("TinyMap");
        await WarnsOnceEach("TinyMap");
        await Add("CompactMap");
        await WarnsOnceEach("TinyMap", "CompactMap");
        await project.Dotnet("remove", "package", Repository.IdOf("TinyMap"));
        await WarnsOnceEach("CompactMap");
        log.WriteLine("TinyMap and CompactMap warn of each lost write once, alone and together.");
    }

    private Task Add(string map) => steps.Add(project, map);

    private async Task WarnsOnceEach(params string[] maps)
    {
        await File.WriteAllLinesAsync(Path.Combine(project.Folder, "Program.cs"),
        [
            "using Collections.Family;",
            .. maps.Select(map => $"Fill{map}(default); static void Fill{map}({map}<int, int, Inline4<int, int>> map) => map.Add(1, 1);"),
        ]);

        // The compiler's own log, since MSBuild prints each warning twice.
        await project.Dotnet("build", "-p:TreatWarningsAsErrors=false", "-p:ErrorLog=warnings.json");
        var results = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(project.Folder, "warnings.json")))!["runs"]![0]!["results"]!.AsArray();
        string[] warnings = [.. results.Where(result => (string?)result!["level"] == "warning").Select(result => (string)result!["ruleId"]!)];
        if (!warnings.SequenceEqual(maps.Select(_ => "CFAM001")))
            throw new ReleaseException($"With {string.Join(" and ", maps)} installed, one lost write to each gave these warnings: [{string.Join(", ", warnings)}].");
    }
}
