using System.IO.Compression;
using System.Text.RegularExpressions;
using Collections.Family.Release;

namespace Collections.Family.Tests;

public sealed class ReleaseTests(ScratchRepository scratch) : IClassFixture<ScratchRepository>
{
    private Repository Repository => scratch.Repository;

    [Fact]
    public async Task A_version_moves_with_its_inputs_and_nothing_else()
    {
        (string File, string Moved)[] changes =
        [
            ("packages/Mule/README.md", "Mule"), ("tests/Mule.Tests/New.cs", ""), ("docs/new.md", ""), ("packages/Shared/KeyBuckets/Lanes.cs", "Mule Thin"),
            ("packages/Core/INiche.cs", "BiMap Core Mule Thin"), ("build/Package.props", "BiMap Core Mule Thin"),
        ];
        var before = await Repository.Versions();
        foreach (var (file, moved) in changes)
        {
            await scratch.Commit(file);
            var after = await Repository.Versions();
            string.Join(' ', Repository.Packages.Where(package => after[package] != before[package])).ShouldBe(moved, file);
            string.Join(' ', await Repository.AffectedSince("HEAD~")).ShouldBe(file.StartsWith("tests", StringComparison.Ordinal) ? "Mule" : moved, file);
            before = after;
        }
    }

    [Fact]
    public void Each_real_package_counts_exactly_the_shared_source_that_it_compiles()
    {
        var real = ScratchRepository.Real;
        real.Packages.Length.ShouldBe(14);
        foreach (string package in real.Packages)
        {
            string project = File.ReadAllText(Path.Combine(real.Root, "packages", package, Repository.IdOf(package) + ".csproj"));
            var compiled = Regex.Matches(project, @"Shared/\w+").Select(match => "packages/" + match.Value);
            string[] always = [$"packages/{package}", "packages/Core", "packages/Shared/Common", "packages/Directory.Build.props", "packages/version.json", "build/Common.props", "build/Package.props"];
            real.Inputs(package).ShouldBe(compiled.Union(always), ignoreOrder: true);
        }
    }

    [Fact]
    public async Task A_tag_releases_its_package_after_Core_and_only_once()
    {
        var (feed, tested, log) = (scratch.Scratch.Folder("feed"), new List<string>(), new StringWriter());
        var publisher = new Publisher(Repository, new(feed), package => Task.Run(() => tested.Add(package)), log);
        var versions = await Repository.Versions();
        string tag = $"Mule/v{versions["Mule"]}", core = $"Collections.Family.Core.{versions["Core"]}.nupkg", mule = $"Collections.Family.Mule.{versions["Mule"]}.nupkg";
        await Repository.Shell.Git("tag", "--force", tag);

        await Should.ThrowAsync<RiggedException>(new Publisher(Repository, new(feed), _ => throw new RiggedException(), log).Publish(tag));
        Directory.GetFiles(feed).ShouldBeEmpty();
        await publisher.Publish(tag);
        await publisher.Publish(tag);

        tested.ShouldBe(["Core", "Mule"]);
        Regex.Matches(log.ToString(), @"Pushed (\S+)\.").Select(match => match.Groups[1].Value).ShouldBe([core, mule]);
        Directory.GetFiles(feed, "*.nupkg").Select(Path.GetFileName).ShouldBe([core, mule], ignoreOrder: true);
        using var package = ZipFile.OpenRead(Path.Combine(feed, mule));
        new[] { "README.md", "lib/net10.0/Collections.Family.Mule.xml" }.ShouldBeSubsetOf(package.Entries.Select(entry => entry.FullName));
        using var manifest = new StreamReader(package.GetEntry("Collections.Family.Mule.nuspec").Open());
        Regex.Matches(manifest.ReadToEnd(), "<dependency id=\"(.*?)\" version=\"(.*?)\"").Select(match => $"{match.Groups[1]}.{match.Groups[2]}.nupkg").ShouldBe([core]);
    }

    [Fact]
    public async Task A_wrong_tag_a_dirty_tree_and_a_shallow_clone_are_refused()
    {
        string tag = $"Thin/v{(await Repository.Versions())["Thin"]}", stray = Path.Combine(Repository.Root, "stray.txt"), shallow = scratch.Scratch.Folder("shallow");
        async Task ShouldRefuse(Repository repository, string attempt, string reason) =>
            (await Should.ThrowAsync<ReleaseException>(new Publisher(repository, new(scratch.Scratch.Folder("unused")), _ => throw new RiggedException(), TextWriter.Null).Publish(attempt)))
                .Message.ShouldContain(reason);

        await ShouldRefuse(Repository, "v1.0.0", "not of the form");
        await ShouldRefuse(Repository, "Fat/v1.0.0", "no package 'Fat'");
        await ShouldRefuse(Repository, "Thin/v9.9.9", "says 9.9.9");
        await ShouldRefuse(Repository, tag, "has no tag");
        await File.WriteAllTextAsync(stray, "", TestContext.Current.CancellationToken);
        await ShouldRefuse(Repository, tag, "dirty");
        File.Delete(stray);
        await Repository.Shell.Git("clone", "--depth", "1", new Uri(Repository.Root).AbsoluteUri, shallow);
        await ShouldRefuse(new(shallow), tag, "shallow");
    }

    [Fact]
    public void An_example_must_print_what_its_comments_say()
    {
        var example = new Example("README.md", "Console.WriteLine(1 + 1); // 2\n");
        example.Check("2");
        Should.Throw<ReleaseException>(() => example.Check("3"));
        Should.Throw<ReleaseException>(() => new Example("README.md", "return;").Check(""));
    }
}
