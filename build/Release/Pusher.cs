using NuGet.Packaging;

namespace Collections.Family.Release;

/// <summary>The half of a release that holds the key. It builds nothing, and can be run again after any failure.</summary>
public sealed class Pusher(Feed feed, TextWriter log)
{
    /// <summary>Pushes the packages that <see cref="Preparer"/> left in a folder, and then their symbols.</summary>
    public async Task Push(string folder)
    {
        if (!Directory.Exists(folder))
            throw new ReleaseException($"There is no folder {folder}.");

        // Core goes first, so that a map on the feed can always be installed.
        var packages = Directory.GetFiles(folder, "*.nupkg").Order(StringComparer.Ordinal).Select(Packed.Read).OrderBy(package => package.Id != Repository.IdOf(Repository.Core)).ToList();
        List<Packed> absent = [];
        foreach (var package in packages)
        {
            if (!File.Exists(package.Symbols))
                throw new ReleaseException($"The symbols {package.Symbols} are missing.");

            string? published = await feed.CommitOf(package.Id, package.Version);
            if (published is null)
                absent.Add(package);
            else if (published != package.Commit)
                throw new ReleaseException($"The feed has {package.Id} {package.Version} from another commit, '{published}'. Prepare the release again.");
        }

        foreach (var package in absent)
        {
            await feed.Push(package.File);
            log.WriteLine($"Pushed {Path.GetFileName(package.File)}.");
        }

        foreach (var package in packages)
        {
            await feed.PushSymbols(package.Symbols);
            log.WriteLine($"Pushed {Path.GetFileName(package.Symbols)}.");
        }

        if (packages.Count == 0)
            log.WriteLine("There is nothing to push.");
    }

    private sealed record Packed(string File, string Id, string Version, string Commit)
    {
        public string Symbols => Path.ChangeExtension(File, ".snupkg");

        public static Packed Read(string file)
        {
            try
            {
                using var package = new PackageArchiveReader(file);
                var manifest = package.NuspecReader;
                return new(file, manifest.GetId(), manifest.GetVersion().ToNormalizedString(), Feed.CommitIn(package));
            }
            catch (InvalidDataException error)
            {
                throw new ReleaseException($"{file} is not a package: {error.Message}");
            }
        }
    }
}
