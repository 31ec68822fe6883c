using Collections.Family.Release;

namespace Collections.Family.Tests;

/// <summary>A new git repository whose one commit is a release of a Core, two maps and a tour, each of a few lines so that it builds quickly.</summary>
public sealed class TinyRelease : IDisposable
{
    private readonly Scratch _scratch = new();

    public string Root => _scratch.Path;

    public static async Task<TinyRelease> Create()
    {
        var release = new TinyRelease();
        release.Write("Directory.Build.props", "<Project><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>");
        release.AddPackage("Core", "public abstract class MapBase { public int Size() => 0; protected void Grow() { } public void Find(int key) { } }");
        release.AddPackage("Mule", "public class Mule<T> : MapBase { public int Count() => Size(); public void Trim() { } }");
        release.AddPackage("Thin", "public sealed class Thin : MapBase { }");
        release.Write("docs/Tour/Tour.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>
              <ItemGroup><ProjectReference Include="../../packages/*/*.csproj" /></ItemGroup>
            </Project>
            """);
        release.Write("docs/Tour/Program.cs", "return new Mule<int>().Count();");
        var shell = new Shell(release.Root);
        await shell.Git("init", "--initial-branch=main");
        await shell.Git("add", "--all");
        await shell.Git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "commit", "--message", "Release");
        release.Write(CompatCheck.CommitFile, await shell.Git("rev-parse", "HEAD") + "\n");
        return release;
    }

    public void AddPackage(string package, string code)
    {
        string reference = package == Repository.Core ? "" : """<ItemGroup><ProjectReference Include="../Core/*.csproj" /></ItemGroup>""";
        Write($"packages/{package}/{Repository.IdOf(package)}.csproj", $"""<Project Sdk="Microsoft.NET.Sdk">{reference}</Project>""");
        Write($"packages/{package}/version.json", "{}");
        Write($"packages/{package}/Code.cs", code);
    }

    public void Edit(string package, string before, string after)
    {
        string file = $"packages/{package}/Code.cs", code = File.ReadAllText(Path.Combine(Root, file));
        code.ShouldContain(before);
        Write(file, code.Replace(before, after));
    }

    public void Write(string file, string text)
    {
        string path = Path.Combine(Root, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
    }

    public async Task<string> Check()
    {
        using var scratch = new Scratch();
        var log = new StringWriter();
        await new CompatCheck(new(Root), scratch, log).Run();
        return log.ToString();
    }

    public void Dispose() => _scratch.Dispose();
}
