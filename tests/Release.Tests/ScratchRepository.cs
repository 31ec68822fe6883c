using Collections.Family.Release;

namespace Collections.Family.Tests;

/// <summary>A new git repository with the real build settings and README, and a Core, a Mule and a Thin of one line each. Mule compiles Shared/Range.</summary>
public sealed class ScratchRepository : IDisposable
{
    private static readonly string[] Copied =
    [
        ".gitattributes", ".gitignore", "README.md", "global.json", "Directory.Packages.props", "packages/Directory.Build.props", "packages/version.json",
        "build/Common.props", "build/Package.props", "build/Packages.proj", "build/icon.png",
    ];

    private ScratchRepository() => Root = Scratch.Folder("repository");

    public static Repository Real { get; } = Repository.Around(AppContext.BaseDirectory);

    public Scratch Scratch { get; } = new();

    public string Root { get; }

    public Repository Repository => new(Root);

    public static async Task<ScratchRepository> Create()
    {
        var scratch = new ScratchRepository();
        foreach (string file in Copied)
            File.Copy(Path.Combine(Real.Root, file), scratch.Place(file));

        scratch.Write("packages/Shared/Common/Common.cs", "internal static class Common;");
        scratch.Write("packages/Shared/Range/Range.cs", "internal static class Ranges;");
        scratch.AddPackage("Core");
        scratch.AddPackage("Mule", """<Compile Include="../Shared/Range/*.cs" />""");
        scratch.AddPackage("Thin");
        scratch.Write("All.slnx", $"<Solution>{string.Concat(scratch.Repository.Packages.Select(name => $"""<Project Path="{ProjectOf(name)}" />"""))}</Solution>");
        new PathFilters(scratch.Repository).Update();
        await scratch.Git("init", "--initial-branch=main");
        await scratch.Commit("docs/first.md");
        return scratch;
    }

    public static string ProjectOf(string package) => $"packages/{package}/{Repository.IdOf(package)}.csproj";

    public void SetItems(string package, string items) =>
        Write(ProjectOf(package), $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><Description>About {package}; in short.</Description></PropertyGroup><ItemGroup>{items}</ItemGroup></Project>""");

    public void Write(string file, string text) => File.WriteAllText(Place(file), text);

    public Task<string> Git(params string[] arguments) =>
        new Shell(Root).Git(["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "-c", "protocol.file.allow=always", .. arguments]);

    /// <summary>Adds a line to a file, and commits all changes.</summary>
    public async Task Commit(string file, string line = "")
    {
        await File.AppendAllTextAsync(Place(file), line + "\n");
        await Git("add", "--all");
        await Git("commit", "--message", file);
    }

    public void Dispose() => Scratch.Dispose();

    private void AddPackage(string package, string items = "")
    {
        SetItems(package, items);
        Write($"packages/{package}/version.json", """{ "inherit": true, "version": "1.0" }""");
        Write($"packages/{package}/Code.cs", "internal static class Code;");
        Write($"packages/{package}/README.md", $"# {package}\n\n```csharp\nConsole.WriteLine(\"a\\\\b;%41\"); // a\\b;%41\n```\n");
        Write($"packages/{package}/PublicAPI.Shipped.txt", "#nullable enable\n");
        Write($"packages/{package}/{Repository.UnshippedFile}", "#nullable enable\n");
    }

    private string Place(string file)
    {
        string path = Path.Combine(Root, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        return path;
    }
}
