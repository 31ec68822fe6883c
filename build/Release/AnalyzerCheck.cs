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
        await WarnsOfRegistration();
    }

    private Task Add(string map) => steps.Add(project, map);

    // The rule reads a property of the project, which the package must show to the compiler.
    private async Task WarnsOfRegistration()
    {
        await Add("TypeStore");
        await File.WriteAllTextAsync(Path.Combine(project.Folder, "Program.cs"), """
            ServiceCollectionServiceExtensions.AddSingleton<Collections.Family.TypeStore>();
            static class ServiceCollectionServiceExtensions { public static void AddSingleton<T>() { } }
            """);
        string[] warnings = await Warnings("-p:DynamicCodeSupport=false");
        if (warnings is not ["CFAM006"])
            throw new ReleaseException($"Without dynamic code, registering a TypeStore warned of: [{string.Join(", ", warnings)}].");

        log.WriteLine("TypeStore warns of a registration that needs dynamic code.");
    }

    private async Task WarnsOnceEach(params string[] maps)
    {
        await File.WriteAllLinesAsync(Path.Combine(project.Folder, "Program.cs"),
        [
            "using Collections.Family;",
            .. maps.Select(map => $"Fill{map}(default); static void Fill{map}({map}<int, int, Inline4<int, int>> map) => map.Add(1, 1);"),
        ]);

        string[] warnings = await Warnings();
        if (!warnings.SequenceEqual(maps.Select(_ => "CFAM001")))
            throw new ReleaseException($"With {string.Join(" and ", maps)} installed, one lost write to each gave these warnings: [{string.Join(", ", warnings)}].");
    }

    // From the compiler's own log, since MSBuild prints each warning twice.
    private async Task<string[]> Warnings(params string[] options)
    {
        await project.Dotnet(["build", "-p:TreatWarningsAsErrors=false", "-p:ErrorLog=warnings.json", .. options]);
        string json = await File.ReadAllTextAsync(Path.Combine(project.Folder, "warnings.json"));
        var results = JsonNode.Parse(json)!["runs"]![0]!["results"]!.AsArray();
        return [.. results.Where(result => (string?)result!["level"] == "warning").Select(result => (string)result!["ruleId"]!)];
    }
}
