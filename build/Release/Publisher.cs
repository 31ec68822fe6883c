namespace Collections.Family.Release;

/// <summary>Releases one package by its tag.</summary>
/// <param name="repository">The checkout, at the tag.</param>
/// <param name="feed">Where packages go.</param>
/// <param name="test">Runs a package's tests, and throws if they fail.</param>
/// <param name="log">Receives a line for each step.</param>
public sealed class Publisher(Repository repository, Feed feed, Func<string, Task> test, TextWriter log)
{
    public async Task Publish(string tag)
    {
        if (tag.Split("/v") is not [string name, string tagged])
            throw new ReleaseException($"The tag '{tag}' is not of the form <Name>/v<version>.");

        repository.Known(name);
        var versions = await repository.Versions();
        if (await repository.Shell.Git("status", "--porcelain") is not "" and string changes)
            throw new ReleaseException($"The working tree is dirty:\n{changes}");

        if (tagged != versions[name])
            throw new ReleaseException($"The tag says {tagged}, but {name} is {versions[name]} at this commit.");

        if (!(await repository.Shell.Git("tag", "--points-at", "HEAD")).Split('\n').Contains(tag))
            throw new ReleaseException($"The commit that is checked out has no tag '{tag}'.");

        // Nothing is pushed until all is tested and packed, and Core goes first so that the map can always be installed.
        using var scratch = new Scratch();
        List<string> files = [];
        foreach (string package in new[] { Repository.Core, name }.Distinct())
        {
            if (await feed.Has(Repository.IdOf(package), versions[package]))
            {
                log.WriteLine($"{package} {versions[package]} is on the feed already.");
                continue;
            }

            log.WriteLine($"Testing and packing {package} {versions[package]}.");
            await test(package);
            await repository.Pack(package, scratch.Path);
            files.Add(Path.Combine(scratch.Path, $"{Repository.IdOf(package)}.{versions[package]}.nupkg"));
        }

        foreach (string file in files)
        {
            await feed.Push(file);
            log.WriteLine($"Pushed {Path.GetFileName(file)}.");
        }
    }
}
