using System.Formats.Tar;

namespace Collections.Family.Release;

/// <summary>Installs the packages as users do: in new projects outside the checkout, each with a package cache of its own.</summary>
public sealed class InstallCheck(Repository repository, Scratch scratch, TextWriter log)
{
    private readonly InstallSteps _steps = new(repository);

    // What the README's steps put in an app's folder before they add a package.
    private readonly string _setUp = scratch.Folder("set-up");

    private string[] Maps => [.. repository.Packages.Where(package => package != Repository.Core)];

    public async Task Run()
    {
        await EachAlone();
        await Native();
        await Analyzer();
        await FromSource("a clone", async folder => await Clone(folder));
        await FromSource("a shallow clone", async folder => await Clone(folder, "--depth", "1"));
        await FromSource("a source archive", async folder =>
        {
            await repository.Shell.Git("archive", "-o", folder + ".tar", "HEAD");
            await TarFile.ExtractToDirectoryAsync(folder + ".tar", folder, overwriteFiles: false);
        });
    }

    /// <summary>Follows the README's steps for each map.</summary>
    public async Task EachAlone()
    {
        await _steps.Pack(_setUp);
        await Parallel.ForEachAsync(Maps, async (map, _) => await Alone(map));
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
        // The app has a dependency from the user's own sources. It is one of this tool's, so those sources are known to have it.
        var other = typeof(CliWrap.Cli).Assembly.GetName();
        var project = NewProject(map, $"""<ItemGroup><PackageReference Include="{other.Name}" Version="{other.Version!.ToString(3)}" /></ItemGroup>""");
        Scratch.Copy(_setUp, project.Folder);
        await _steps.Add(project, map);

        // The build is a later restore, with nothing left of the first.
        Directory.Delete(Path.Combine(project.Folder, "obj"), recursive: true);
        project = project with { PackageCache = scratch.Folder(map + "-later-cache") };
        await RunExample(project, map);
        string[] installed = [.. Directory.GetDirectories(project.PackageCache!).Select(folder => Path.GetFileName(folder))];
        if (!installed.ToHashSet(StringComparer.OrdinalIgnoreCase).SetEquals([Repository.IdOf(map), Repository.IdOf(Repository.Core), other.Name!]))
            throw new ReleaseException($"Installing {map} brought: {string.Join(", ", installed)}.");

        log.WriteLine($"{map} installs with Core alone, and its example runs.");
    }

    private Task Analyzer()
    {
        var project = NewProject("Analyzer");
        Scratch.Copy(_setUp, project.Folder);
        return new AnalyzerCheck(project, _steps, log).Run();
    }

    // Every example of the manual is in this program too, so none can go stale.
    private async Task Native()
    {
        var project = NewProject("Native", $"""
            <PropertyGroup><PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn></PropertyGroup>
            <ItemGroup>{string.Concat(Maps.Select(map => $"""<PackageReference Include="{Repository.IdOf(map)}" Version="[{VersionOnFeed(map)}]" />"""))}</ItemGroup>
            """);
        Scratch.Copy(_setUp, project.Folder);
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
        Path.GetFileNameWithoutExtension(Directory.GetFiles(_setUp, $"{Repository.IdOf(map)}.*.nupkg", SearchOption.AllDirectories).Single())[(Repository.IdOf(map).Length + 1)..];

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
