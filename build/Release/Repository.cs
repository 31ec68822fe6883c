using System.Text.Json.Nodes;

namespace Collections.Family.Release;

/// <summary>A checkout, and what can be done to its packages. A package goes by its folder's name, such as "Mule".</summary>
public sealed class Repository(string root)
{
    public const string Core = "Core", UnshippedFile = "PublicAPI.Unshipped.txt";

    // A change to these moves no version, but may break any package's tests.
    private static readonly string[] TestedWithAll = ["tests/Contracts", "tests/Directory.Build.props", "build/Test.props", "build/Program.props", "Directory.Packages.props", "global.json", ".editorconfig"];

    public string Root => root;

    public Shell Shell { get; } = new(root);

    public string[] Packages { get; } =
        [.. Directory.EnumerateDirectories(Path.Combine(root, "packages")).Where(folder => File.Exists(Path.Combine(folder, "version.json"))).Select(folder => Path.GetFileName(folder)).Order(StringComparer.Ordinal)];

    public static Repository Around(string folder) =>
        File.Exists(Path.Combine(folder, "Collections.Family.sln")) ? new(folder)
        : Around(Path.GetDirectoryName(folder) ?? throw new ReleaseException("Run this inside the Collections.Family repository."));

    public static string IdOf(string package) => $"Collections.Family.{package}";

    public string Known(string package) =>
        Packages.Contains(package) ? package : throw new ReleaseException($"There is no package '{package}'. There are: {string.Join(", ", Packages)}.");

    /// <summary>The package of this name, or every package for "all".</summary>
    public string[] Named(string name) => name == "all" ? Packages : [Known(name)];

    public string FolderOf(string package) => Path.Combine(root, "packages", package);

    /// <summary>The packages to test after these files have changed.</summary>
    public string[] AffectedBy(IEnumerable<string> files) =>
        [.. Packages.Where(package => Inputs.Of(this, package).Concat(TestedWithAll).Append($"tests/{package}.Tests").Any(input => files.Any(file => $"{file}/".StartsWith($"{input}/", StringComparison.Ordinal))))];

    public async Task<string[]> AffectedSince(string commit) => AffectedBy((await Shell.Git("diff", "--name-only", "--no-renames", "-z", $"{commit}...HEAD", "--")).Split('\0'));

    public async Task CheckHistory()
    {
        if (await Shell.Git("rev-parse", "--is-shallow-repository") != "false")
            throw new ReleaseException("This is a shallow clone, and versions are counted from the history. Run: git fetch --unshallow");
    }

    /// <summary>The version that each package has if this commit is released.</summary>
    public async Task<Dictionary<string, string>> Versions()
    {
        await CheckHistory();
        if (!Packages.All(package => File.Exists(Path.Combine(FolderOf(package), "obj", "project.assets.json"))))
            await Shell.Dotnet("msbuild", "build/Packages.proj", "-t:Restore");

        string json = await Shell.Dotnet("msbuild", "build/Packages.proj", "-t:Versions", "-getItem:Versioned", "-p:PublicRelease=true");
        return JsonNode.Parse(json)!["Items"]!["Versioned"]!.AsArray().ToDictionary(item => (string)item!["Identity"]!, item => (string)item!["Version"]!);
    }

    public Task<string> Test(string package) => Shell.Dotnet("test", "-c", "Release", "--project", $"tests/{Known(package)}.Tests", "-p:TestSpeed=Any");

    /// <summary>Packs a package as a public release, with its symbols.</summary>
    public async Task Pack(string package, string folder)
    {
        string[] release = [$"packages/{Known(package)}", "-c", "Release", "-warnaserror", "-p:PublicRelease=true", "-p:ContinuousIntegrationBuild=true"];

        // MSBuild would keep an earlier build, such as the tests', which holds this machine's paths and matches no rerun's symbols.
        await Shell.Dotnet(["build", .. release, "--no-incremental"]);
        await Shell.Dotnet(["pack", .. release, "-o", folder]);
    }
}
