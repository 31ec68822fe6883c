using System.Formats.Tar;

namespace Collections.Family.Release;

/// <summary>Installs the packages as users do: in new projects outside the checkout, each with a package cache of its own.</summary>
public sealed class InstallCheck(Repository repository, Scratch scratch, TextWriter log)
{
    private readonly string _feed = scratch.Folder("feed");

    private string[] Maps => [.. repository.Packages.Where(package => package != Repository.Core)];

    public async Task Run()
    {
        // These two commands are the README's.
        await repository.Shell.Dotnet("pack", "-o", _feed, "-warnaserror");
        await Parallel.ForEachAsync(Maps, async (map, _) => await Alone(map));
        await Native();
        await FromSource("a clone", async folder => await Clone(folder));
        await FromSource("a shallow clone", async folder => await Clone(folder, "--depth", "1"));
        await FromSource("a source archive", async folder =>
        {
            await repository.Shell.Git("archive", "-o", folder + ".tar", "HEAD");
            await TarFile.ExtractToDirectoryAsync(folder + ".tar", folder, overwriteFiles: false);
        });
    }

    private Example ExampleOf(string package) => Example.In(Path.Combine(repository.Root, "packages", package, "README.md")).First();

    private Task<string> Clone(string folder, params string[] options) => repository.Shell.Git(["clone", .. options, new Uri(repository.Root).AbsoluteUri, folder]);

    private Shell NewProject(string name, string settings = "")
    {
        var shell = new Shell(scratch.Folder(name)) { PackageCache = scratch.Folder(name + "-cache") };
        File.WriteAllText(Path.Combine(shell.Folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              </PropertyGroup>
              {settings}
            </Project>
            """);
        return shell;
    }

    private async Task RunExample(Shell project, string package)
    {
        await File.WriteAllTextAsync(Path.Combine(project.Folder, "Program.cs"), ExampleOf(package).Code);
        await project.Dotnet("build", "-warnaserror");
        ExampleOf(package).Check(await project.Dotnet("bin/Debug/net10.0/App.dll"));
    }

    private async Task Alone(string map)
    {
        var project = NewProject(map);
        await project.Dotnet("add", "package", Repository.IdOf(map), "--prerelease", "--source", _feed);
        await RunExample(project, map);
        string[] installed = [.. Directory.GetDirectories(project.PackageCache!).Select(folder => Path.GetFileName(folder))];
        if (!installed.ToHashSet(StringComparer.OrdinalIgnoreCase).SetEquals([Repository.IdOf(map), Repository.IdOf(Repository.Core)]))
            throw new ReleaseException($"Installing {map} brought: {string.Join(", ", installed)}.");

        log.WriteLine($"{map} installs with Core alone, and its example runs.");
    }

    // Every example of the manual is in this program too, so none can go stale.
    private async Task Native()
    {
        var project = NewProject("Native", $"""
            <PropertyGroup><PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn><RestoreAdditionalProjectSources>{_feed}</RestoreAdditionalProjectSources></PropertyGroup>
            <ItemGroup>{string.Concat(Maps.Select(map => $"""<PackageReference Include="{Repository.IdOf(map)}" Version="[{VersionOnFeed(map)}]" />"""))}</ItemGroup>
            """);
        Example[] examples = [.. repository.Packages.Select(package => Path.Combine(repository.Root, "packages", package, "README.md")).Append(Path.Combine(repository.Root, "README.md"))
            .Concat(Directory.GetFiles(Path.Combine(repository.Root, "docs"), "*.md")).SelectMany(Example.In)];
        foreach (var (index, example) in examples.Index())
            await File.WriteAllTextAsync(Path.Combine(project.Folder, $"Example{index}.cs"), example.InNamespace($"Example{index}"));

        await File.WriteAllLinesAsync(Path.Combine(project.Folder, "Program.cs"), examples.Select((_, index) => $"if (args[0] == \"{index}\") Example{index}.Example.Run();"));
        await project.Dotnet("publish", "-warnaserror", "-o", "native");
        foreach (var (index, example) in examples.Index())
            example.Check(await project.Run(Path.Combine(project.Folder, "native", "App"), $"{index}"));

        log.WriteLine($"All {Maps.Length} publish together with NativeAOT, and all {examples.Length} examples run there.");
    }

    private string VersionOnFeed(string map) =>
        Path.GetFileNameWithoutExtension(Directory.GetFiles(_feed, $"{Repository.IdOf(map)}.*.nupkg").Single())[(Repository.IdOf(map).Length + 1)..];

    private async Task FromSource(string kind, Func<string, Task> fetch)
    {
        const string Map = "CompactMap";
        string source = scratch.Folder(kind);
        await fetch(source);
        var project = NewProject($"user of {kind}", $"""<ItemGroup><ProjectReference Include="{source}/packages/{Map}/{Repository.IdOf(Map)}.csproj" /></ItemGroup>""");
        await RunExample(project with { PackageCache = null }, Map);
        log.WriteLine($"A project that references {kind} runs.");
    }
}
