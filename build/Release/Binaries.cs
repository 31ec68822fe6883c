using System.Xml.Linq;

namespace Collections.Family.Release;

/// <summary>The built packages of one checkout, in one folder.</summary>
public sealed record Binaries(string Folder, string[] Packages)
{
    public string FileOf(string package) => Path.Combine(Folder, Repository.IdOf(package) + ".dll");

    /// <summary>Builds every package, and any other projects, without touching the checkout's own bin and obj.</summary>
    public static async Task<Binaries> Build(Repository repository, Scratch scratch, string name, params string[] otherProjects)
    {
        string work = scratch.Folder(name + "-build"), solution = Path.Combine(work, "All.slnx"), output = scratch.Folder(name);
        var projects = repository.Packages.Select(package => $"packages/{package}/{Repository.IdOf(package)}.csproj").Concat(otherProjects);
        new XElement("Solution", projects.Select(project => new XElement("Project", new XAttribute("Path", Path.Combine(repository.Root, project))))).Save(solution);
        await repository.Shell.Dotnet("build", solution, "-c", "Release", "--artifacts-path", work, $"-p:OutDir={output}/", "-p:RunAnalyzers=false", "-m:1", "-clp:ErrorsOnly");
        return new(output, repository.Packages);
    }

    /// <summary>A copy in which some packages are another build's.</summary>
    public Binaries With(Binaries other, IEnumerable<string> packages, string folder)
    {
        // Without a deps.json, a program may load any assembly beside it, such as a package that is new.
        Scratch.Copy(Folder, folder, file => !file.EndsWith(".deps.json", StringComparison.Ordinal));
        var copy = new Binaries(folder, [.. Packages.Union(packages)]);
        foreach (string package in packages)
            File.Copy(other.FileOf(package), copy.FileOf(package), overwrite: true);

        return copy;
    }
}
