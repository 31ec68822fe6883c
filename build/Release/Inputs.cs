using System.Xml.Linq;

namespace Collections.Family.Release;

/// <summary>Finds what a package is built from, by following the paths in its project file, its imports and the projects that it references.</summary>
public sealed class Inputs
{
    private readonly string _root;
    private readonly HashSet<string> _paths = [];
    private readonly HashSet<(string File, string Project)> _read = [];

    private Inputs(string root) => _root = root;

    /// <summary>Files and folders, from the root, none inside another. Conditions are taken to be true.</summary>
    public static string[] Of(Repository repository, string package)
    {
        var inputs = new Inputs(repository.Root);
        inputs.Add(Path.Combine(repository.Root, "packages", "version.json"));
        inputs.AddProject(Path.Combine(repository.FolderOf(package), Repository.IdOf(package) + ".csproj"));
        return [.. inputs._paths.Where(path => !inputs._paths.Any(other => path.StartsWith(other + '/', StringComparison.Ordinal))).Order(StringComparer.Ordinal)];
    }

    private string FromRoot(string path) => Path.GetRelativePath(_root, path).Replace('\\', '/').TrimEnd('/');

    // A pattern, or a build's output, stands for the folder that holds it.
    private void Add(string path) =>
        _paths.Add(string.Join('/', FromRoot(path).Split('/').TakeWhile(part => part is not ("bin" or "obj") && part.AsSpan().IndexOfAny("*?$%") < 0)));

    private void AddProject(string project)
    {
        string folder = Path.GetDirectoryName(project)!;
        Add(folder);
        foreach (string? file in new[] { project, Nearest(folder, "Directory.Build.props"), Nearest(folder, "Directory.Build.targets") })
        {
            if (file is not null)
                Read(file, project);
        }
    }

    private string? Nearest(string folder, string name) =>
        File.Exists(Path.Combine(folder, name)) ? Path.Combine(folder, name) : FromRoot(folder) == "." ? null : Nearest(Path.GetDirectoryName(folder)!, name);

    private void Read(string file, string project)
    {
        if (!_read.Add((file, project)))
            return;

        if (!File.Exists(file))
            throw new ReleaseException($"{FromRoot(project)} needs {FromRoot(file)}, which is not a file.");

        Add(file);
        foreach (var element in XDocument.Load(file).Descendants())
        {
            string kind = element.Name.LocalName;

            // The pack settings name only build tools. Any other reference is compiled against.
            if (kind == "PackageReference" && FromRoot(file) != "build/Package.props" && element.Attribute("VersionOverride") is null)
                Add(Path.Combine(_root, "Directory.Packages.props"));

            foreach (string path in Paths(element, file, Path.GetDirectoryName(kind == "Import" ? file : project)!))
            {
                if (kind == "Import")
                    Read(path, project);
                else if (kind == "ProjectReference")
                    AddProject(path);
                else
                    Add(path);
            }
        }
    }

    // A name that is not a path, such as a namespace, lands inside the project's folder, which is an input anyway.
    private IEnumerable<string> Paths(XElement element, string file, string folder)
    {
        string list = (string?)element.Attribute(element.Name.LocalName == "Import" ? "Project" : "Include") ?? "";
        foreach (string written in list.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            string path = written.Replace("$(RepoRoot)", _root + '/').Replace("$(MSBuildThisFileDirectory)", Path.GetDirectoryName(file) + '/').Replace('\\', '/');
            if (path.StartsWith('$') && path.Contains('/') && !element.Ancestors("Target").Any())
                throw new ReleaseException($"Cannot tell where '{written}' in {FromRoot(file)} is. Write it as a relative path, or from $(RepoRoot) or $(MSBuildThisFileDirectory).");

            yield return Path.GetFullPath(path, folder);
        }
    }
}
