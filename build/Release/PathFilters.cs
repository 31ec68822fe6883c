using System.Text.Json;
using System.Text.Json.Nodes;

namespace Collections.Family.Release;

/// <summary>The <c>pathFilters</c> of each package's version.json, which say what moves its version.</summary>
public sealed class PathFilters(Repository repository)
{
    private const string Key = "pathFilters";

    private static readonly string[] OnlyChecked = ["PublicAPI.Shipped.txt", Repository.UnshippedFile, ApiComparison.SuppressionFile];
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, NewLine = "\n" };

    /// <summary>Throws unless every package's filters are what its project file calls for.</summary>
    public void Check()
    {
        string[] faults = [.. repository.Packages.SelectMany(Faults)];
        if (faults.Length > 0)
            throw new ReleaseException($"{string.Join('\n', faults)}\nRun this, and commit: dotnet run --project build/Release -- filters");
    }

    /// <summary>Rewrites the filters that are wrong, and gives those packages.</summary>
    public string[] Update()
    {
        string[] stale = [.. repository.Packages.Where(package => Faults(package).Any())];
        foreach (string package in stale)
        {
            var settings = Settings(package);
            settings[Key] = JsonSerializer.SerializeToNode(Needed(package));
            File.WriteAllText(FileOf(package), settings.ToJsonString(Layout) + '\n');
        }

        return stale;
    }

    /// <summary>The files that move a package's version and differ between a commit and the one checked out, one a line.</summary>
    public Task<string> ChangedSince(string commit, string package) =>
        repository.Shell.Git(["diff", "--name-only", commit, "HEAD", "--", .. Needed(package).Select(filter => filter.StartsWith('/') ? ':' + filter : filter)]);

    // A map names Core's version in its manifest, so all that moves Core must move the map: Core's inputs, with the same exceptions.
    private string[] Needed(string package)
    {
        var exceptions = new[] { Repository.Core, package }.Distinct().SelectMany(owner => OnlyChecked.Select(file => $"{owner}/{file}")).Prepend($"{Repository.Core}/README.md");
        return [.. Inputs.Of(repository, package).Select(path => '/' + path), .. exceptions.Select(file => ":!/packages/" + file)];
    }

    private IEnumerable<string> Faults(string package)
    {
        string[] needed = Needed(package), listed = Settings(package)[Key].Deserialize<string[]>() ?? [];
        return needed.Except(listed).Select(filter => $"lacks {filter}").Concat(listed.Except(needed).Select(filter => $"must not list {filter}"))
            .Select(fault => $"packages/{package}/version.json {fault}");
    }

    private string FileOf(string package) => Path.Combine(repository.FolderOf(package), "version.json");

    private JsonNode Settings(string package)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(FileOf(package)))!;
        }
        catch (JsonException error)
        {
            throw new ReleaseException($"packages/{package}/version.json is not JSON: {error.Message}");
        }
    }
}
