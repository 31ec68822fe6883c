using System.Formats.Tar;

namespace Collections.Family.Release;

/// <summary>Checks that the working tree breaks nothing that was built against the released commit.</summary>
public sealed class CompatCheck(Repository repository, Scratch scratch, TextWriter log)
{
    public const string CommitFile = "build/released-commit.txt";

    public async Task Run()
    {
        string commit = (await File.ReadAllTextAsync(Path.Combine(repository.Root, CommitFile))).Trim();
        var builds = await Task.WhenAll(Binaries.Build(await Extract(commit), scratch, "released", "docs/Tour/Tour.csproj"), Binaries.Build(repository, scratch, "today"));
        var (released, today) = (builds[0], builds[1]);
        var onNewCore = released.With(today, [Repository.Core], scratch.Folder("new-core"));
        string[] breaks =
        [
            .. released.Packages.Except(today.Packages).Select(package => $"{package}: the package was removed."),
            .. await ApiComparison.Breaks(repository, released, today, scratch),
            .. TypeLoading.Breaks(onNewCore),
            .. await TourBreaks(onNewCore, "the released maps and today's Core"),
            .. await TourBreaks(released.With(today, today.Packages, scratch.Folder("all-new")), "today's packages"),
        ];
        if (breaks.Length > 0)
            throw new ReleaseException($"These break the release at {commit}:\n{string.Join('\n', breaks)}");

        log.WriteLine($"All {released.Packages.Length} packages released at {commit} keep their API.");
        log.WriteLine("The released maps load and run on today's Core, and the released tour runs on today's packages.");
    }

    private static async Task<string[]> TourBreaks(Binaries binaries, string description)
    {
        try
        {
            await new Shell(binaries.Folder).Dotnet("Tour.dll");
            return [];
        }
        catch (ReleaseException failure)
        {
            return [$"The released tour fails on {description}: {failure.Message}"];
        }
    }

    private async Task<Repository> Extract(string commit)
    {
        if (await repository.Shell.Git("rev-list", "--no-walk", "--ignore-missing", commit, "--") == "")
            throw new ReleaseException($"This clone lacks the released commit {commit}, which {CommitFile} names. If it is shallow, run: git fetch --unshallow");

        string folder = scratch.Folder("released-source");
        await repository.Shell.Git("archive", "-o", folder + ".tar", commit);
        await TarFile.ExtractToDirectoryAsync(folder + ".tar", folder, overwriteFiles: false);
        return new(folder);
    }
}
