using Collections.Family.Release;

namespace Collections.Family.Tests;

/// <summary>A new git repository with a copy of the build settings and a few packages, so that tests need no history and change nothing real.</summary>
public sealed class ScratchRepository : IAsyncLifetime
{
    private static readonly string[] Copied = ["build", "packages/Core", "packages/Shared", "packages/Mule", "packages/Thin", "packages/BiMap"];

    public static Repository Real { get; } = Repository.Around(AppContext.BaseDirectory);

    public Scratch Scratch { get; } = new();

    public Repository Repository { get; private set; }

    public async ValueTask InitializeAsync()
    {
        string root = Scratch.Folder("repository");
        var files = Copied.SelectMany(folder => Directory.GetFiles(Path.Combine(Real.Root, folder), "*", SearchOption.AllDirectories))
            .Concat(Directory.GetFiles(Real.Root)).Concat(Directory.GetFiles(Path.Combine(Real.Root, "packages"))).Select(file => Path.GetRelativePath(Real.Root, file));
        foreach (string file in files.Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or ".git")))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, file)));
            File.Copy(Path.Combine(Real.Root, file), Path.Combine(root, file));
        }

        Repository = new(root);
        await Repository.Shell.Git("init", "--initial-branch=main");
        await Commit("docs/first.md");
    }

    public async Task Commit(string file)
    {
        string path = Path.Combine(Repository.Root, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        await File.AppendAllTextAsync(path, "\n");
        await Repository.Shell.Git("add", "--all");
        await Repository.Shell.Git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "commit", "--message", file);
    }

    public ValueTask DisposeAsync()
    {
        Scratch.Dispose();
        return default;
    }
}
