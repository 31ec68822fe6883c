namespace Collections.Family.Release;

/// <summary>The half of a release that needs no key: it decides what is due, checks it and packs it.</summary>
/// <param name="repository">The checkout, at the commit to release.</param>
/// <param name="feed">Is read, to learn what has been released.</param>
/// <param name="compat">Throws if the checkout breaks the last release.</param>
/// <param name="test">Runs a package's tests, and throws if they fail.</param>
/// <param name="log">Receives a line for each step.</param>
public sealed class Preparer(Repository repository, Feed feed, Func<Task> compat, Func<string, Task> test, TextWriter log)
{
    private readonly PathFilters _filters = new(repository);

    /// <summary>Packs into an empty folder what must be pushed to release a tag, a package or "all".</summary>
    public async Task Prepare(string target, string folder)
    {
        if (Directory.CreateDirectory(folder).EnumerateFileSystemInfos().Any())
            throw new ReleaseException($"The folder {folder} is not empty, and all that is in it would be pushed.");

        string[] parts = target.Split("/v", 2);
        string[] packages = parts.Length == 1 ? repository.Named(target) : [repository.Known(parts[0])];
        string head = await CleanCommit();
        string[] main = await CommitsOfMain();
        if (!main.Contains(head))
            throw new ReleaseException($"The commit {head} is not on main: it is not among the first parents of origin/main, or of main where there is no origin. Merge and push it.");

        _filters.Check();
        var versions = await repository.Versions();
        if (parts is [string name, string tagged])
            await CheckTag(target, name, tagged, versions[name]);

        List<string> due = [], again = [];
        foreach (string package in packages.Prepend(Repository.Core).Distinct())
        {
            string? published = await feed.CommitOf(Repository.IdOf(package), versions[package]);
            if (published is null)
            {
                CheckShipped(package);
                due.Add(package);
            }
            else if (published == head)
            {
                // Its symbols may have failed, and only this commit builds symbols that match.
                again.Add(package);
            }
            else
            {
                await CheckSame(package, versions[package], published, main);
                log.WriteLine($"{package} {versions[package]} is on the feed already.");
            }
        }

        if (due.Count > 0)
            await compat();

        foreach (string package in due)
        {
            log.WriteLine($"Testing {package} {versions[package]}.");
            await test(package);
        }

        foreach (string package in due.Concat(again))
        {
            log.WriteLine($"Packing {package} {versions[package]}.");
            await repository.Pack(package, folder);
        }
    }

    private async Task<string> CleanCommit()
    {
        await repository.CheckHistory();
        return await repository.Shell.Git("status", "--porcelain") is not "" and string changes
            ? throw new ReleaseException($"The working tree is dirty:\n{changes}")
            : await repository.Shell.Git("rev-parse", "HEAD");
    }

    // A version is a count of commits, so it is unique only along one line: main's first parents, without the branches merged into it.
    private async Task<string[]> CommitsOfMain()
    {
        const string Shared = "refs/remotes/origin/main";
        string main = await repository.Shell.Git("for-each-ref", Shared) == "" ? "refs/heads/main" : Shared;
        return (await repository.Shell.Git("rev-list", "--first-parent", "--ignore-missing", main, "--")).Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private async Task CheckTag(string tag, string package, string tagged, string version)
    {
        if (tagged != version)
            throw new ReleaseException($"The tag says {tagged}, but {package} is {version} at this commit.");

        if (!(await repository.Shell.Git("tag", "--points-at", "HEAD")).Split('\n').Contains(tag))
            throw new ReleaseException($"The commit that is checked out has no tag '{tag}'.");
    }

    private void CheckShipped(string package)
    {
        string[] members = [.. File.ReadLines(Path.Combine(repository.FolderOf(package), Repository.UnshippedFile)).Where(line => line.Trim() is not ("" or "#nullable enable"))];
        if (members.Length > 0)
            throw new ReleaseException($"{package} has unshipped API. Move these lines of its {Repository.UnshippedFile} to PublicAPI.Shipped.txt:\n{string.Join('\n', members)}");
    }

    private async Task CheckSame(string package, string version, string published, string[] main)
    {
        string clash = $"The feed has {package} {version} from another commit, '{published}'", remedy = "Commit a change to the package, so that its version moves.";
        if (!main.Contains(published))
            throw new ReleaseException($"{clash}, which is not on main. {remedy}");

        if (await _filters.ChangedSince(published, package) is not "" and string files)
            throw new ReleaseException($"{clash}, where these differ:\n{files}\n{remedy}");
    }
}
