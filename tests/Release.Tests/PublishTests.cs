using System.Text.RegularExpressions;
using Collections.Family.Release;

namespace Collections.Family.Tests;

public sealed class PublishTests : IAsyncLifetime
{
    private readonly List<string> _checks = [];
    private ScratchRepository _scratch;
    private string _failing;

    private string Feed => _scratch.Scratch.Folder("feed");

    public async ValueTask InitializeAsync() => _scratch = await ScratchRepository.Create();

    public ValueTask DisposeAsync()
    {
        _scratch.Dispose();
        return default;
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task A_tag_releases_its_package_after_Core_and_a_rerun_pushes_only_symbols()
    {
        await _scratch.Commit("packages/Mule/Code.cs");
        await _scratch.Git("tag", "Mule/v1.0.2");

        (await Publish("Mule/v1.0.2")).ShouldBe(["Core.1.0.1.nupkg", "Mule.1.0.2.nupkg", "Core.1.0.1.snupkg", "Mule.1.0.2.snupkg"]);
        Packed.In(Feed, "Mule").Dependencies.ShouldBe(["Collections.Family.Core 1.0.1"]);
        Packed.In(Feed, "Mule").Files.ShouldContain("lib/net10.0/Collections.Family.Mule.xml");

        string symbols = Path.Combine(Feed, "Collections.Family.Mule.1.0.2.snupkg");
        File.Delete(symbols);
        (await Publish("Mule/v1.0.2")).ShouldBe(["Core.1.0.1.snupkg", "Mule.1.0.2.snupkg"]);
        File.Exists(symbols).ShouldBeTrue();
        _checks.ShouldBe(["compat", "Core", "Mule"]);
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task All_releases_what_is_due_and_needs_no_tag()
    {
        await Publish("Mule");
        await _scratch.Commit("packages/Core/README.md");
        _checks.Clear();

        (await Publish("all")).ShouldBe(["Thin.1.0.1.nupkg", "Thin.1.0.1.snupkg"]);
        Packed.In(Feed, "Thin").Dependencies.ShouldBe(Packed.In(Feed, "Mule").Dependencies);
        await _scratch.Commit("docs/new.md");
        (await Publish("all")).ShouldBeEmpty();
        _checks.ShouldBe(["compat", "Thin"]);
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task A_Core_that_the_feed_has_from_a_branch_is_not_taken_for_mains()
    {
        await _scratch.Git("switch", "--create", "hotfix");
        await _scratch.Commit("packages/Core/Code.cs", "internal static class Hotfix;");
        await _scratch.Repository.Pack("Core", Feed);
        await _scratch.Git("switch", "main");
        await _scratch.Commit("packages/Core/Code.cs", "internal static class Feature;");

        await ShouldRefuse("Mule", "Core 1.0.2 from another commit");
        await _scratch.Commit("packages/Core/Code.cs");
        (await Publish("Core")).ShouldContain("Core.1.0.3.nupkg");
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task A_version_that_stood_still_while_its_source_changed_is_not_skipped()
    {
        await _scratch.Repository.Pack("Core", Feed);

        // An offset winds the count back to the version that the feed has.
        string file = "packages/Core/version.json";
        _scratch.Write(file, File.ReadAllText(Path.Combine(_scratch.Root, file)).Replace("{", """{ "versionHeightOffset": -1,"""));
        await _scratch.Commit("packages/Core/Code.cs");

        await ShouldRefuse("Core", "where these differ:\npackages/Core/Code.cs");
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task A_wrong_tag_a_failed_check_and_unshipped_API_stop_a_release()
    {
        await ShouldRefuse("Thin/v9.9.9", "says 9.9.9");
        await ShouldRefuse("Thin/v1.0.1", "has no tag");
        foreach (string check in new[] { "compat", "Thin" })
        {
            _failing = check;
            await ShouldRefuse("Thin", $"{check} failed");
        }

        await _scratch.Commit("packages/Core/PublicAPI.Unshipped.txt", "Core.Fresh");
        await ShouldRefuse("Thin", "Core has unshipped API");
    }

    [Fact]
    public async Task A_commit_off_main_is_refused_even_once_it_is_merged()
    {
        await _scratch.Git("switch", "--create", "hotfix");
        await _scratch.Commit("packages/Core/Code.cs");
        await _scratch.Git("tag", "Core/v1.0.2");
        await ShouldRefuse("Core/v1.0.2", "is not on main");

        await _scratch.Git("switch", "main");
        await _scratch.Git("merge", "--no-ff", "--no-edit", "hotfix");
        await _scratch.Git("switch", "--detach", "Core/v1.0.2");
        await ShouldRefuse("Core/v1.0.2", "is not on main");
    }

    [Fact]
    public async Task A_commit_that_origin_lacks_is_refused()
    {
        await _scratch.Git("update-ref", "refs/remotes/origin/main", "HEAD");
        await _scratch.Commit("packages/Core/Code.cs");

        await ShouldRefuse("all", "is not on main");
    }

    [Fact]
    public async Task An_unknown_name_a_dirty_tree_stale_filters_and_a_shallow_clone_are_refused()
    {
        await ShouldRefuse("v1.0.0", "no package 'v1.0.0'");
        await ShouldRefuse("Fat/v1.0.0", "no package 'Fat'");
        _scratch.SetItems("Thin", """<Compile Include="../Shared/Range/*.cs" />""");
        await ShouldRefuse("Thin", "dirty");
        await _scratch.Commit("docs/new.md");
        await ShouldRefuse("Thin", "lacks /packages/Shared/Range");

        string shallow = _scratch.Scratch.Folder("shallow");
        await _scratch.Git("clone", "--depth=1", new Uri(_scratch.Root).AbsoluteUri, shallow);
        (await Should.ThrowAsync<ReleaseException>(Preparer(new(shallow)).Prepare("Thin", Feed))).Message.ShouldContain("shallow");
        (await Should.ThrowAsync<ReleaseException>(Preparer(_scratch.Repository).Prepare("Thin", shallow))).Message.ShouldContain("not empty");
    }

    private Preparer Preparer(Repository repository) => new(repository, new(Feed), () => Check("compat"), Check, TextWriter.Null);

    private Task Check(string name)
    {
        _checks.Add(name);
        return name == _failing ? throw new ReleaseException($"{name} failed") : Task.CompletedTask;
    }

    /// <summary>Gives the files pushed, in order.</summary>
    private async Task<string[]> Publish(string target)
    {
        using var prepared = new Scratch();
        var log = new StringWriter();
        await Preparer(_scratch.Repository).Prepare(target, prepared.Path);
        await new Pusher(new(Feed), log).Push(prepared.Path);
        return [.. Regex.Matches(log.ToString(), @"Pushed Collections\.Family\.(\S+)\.").Select(match => match.Groups[1].Value)];
    }

    private async Task ShouldRefuse(string target, string reason)
    {
        string[] before = Directory.GetFiles(Feed);
        (await Should.ThrowAsync<ReleaseException>(Publish(target))).Message.ShouldContain(reason);
        Directory.GetFiles(Feed).ShouldBe(before, ignoreOrder: true);
    }
}
