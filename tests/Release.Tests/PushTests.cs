using System.IO.Compression;
using System.Net;
using Collections.Family.Release;

namespace Collections.Family.Tests;

public sealed class PushTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Prepared => _scratch.Folder("prepared");

    private string Feed => _scratch.Folder("feed");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Core_goes_before_a_map_that_sorts_first()
    {
        Write(Prepared, "AliveMap", "1111");
        Write(Prepared, "Core", "1111");
        var log = new StringWriter();
        await new Pusher(new(Feed), log).Push(Prepared);

        log.ToString().ShouldStartWith("Pushed Collections.Family.Core.1.0.1.nupkg");
        Directory.GetFiles(Feed).Select(Path.GetFileName).ShouldBe(Directory.GetFiles(Prepared).Select(Path.GetFileName), ignoreOrder: true);
    }

    [Fact]
    public async Task Nothing_is_pushed_if_the_feed_has_since_got_a_package_from_another_commit()
    {
        Write(Prepared, "Core", "1111");
        Write(Prepared, "Mule", "1111");
        Write(Feed, "Mule", "2222");

        (await Refusal(Prepared)).ShouldContain("Mule 1.0.1 from another commit, '2222'");
        Directory.GetFiles(Feed, "*Core*").ShouldBeEmpty();
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task A_server_gets_failed_symbols_on_a_rerun_and_a_duplicate_that_it_does_not_list_is_not_skipped()
    {
        Write(Prepared, "Core", "1111");
        using var server = new LocalServer(Directory.GetFiles(Prepared, "*.nupkg").Single()) { SymbolsAnswer = HttpStatusCode.BadRequest };
        File.WriteAllText(Path.Combine(Prepared, "nuget.config"), $"""
            <configuration><packageSources><add key="local" value="{server.Address}" allowInsecureConnections="true" /></packageSources></configuration>
            """);
        Task Push() => new Pusher(new(server.Address, "made-up"), TextWriter.Null).Push(Prepared);

        (await Should.ThrowAsync<ReleaseException>(Push())).Message.ShouldNotContain("made-up");
        server.Pushes.ShouldBe(["package made-up", "symbols made-up"]);

        server.PackageAnswer = HttpStatusCode.Conflict;
        (await Should.ThrowAsync<ReleaseException>(Push())).Message.ShouldContain("run this again later");

        server.Listed = true;
        foreach (var answer in new[] { HttpStatusCode.Created, HttpStatusCode.Conflict })
        {
            server.Pushes.Clear();
            server.SymbolsAnswer = answer;
            await Push();
            server.Pushes.ShouldBe(["symbols made-up"]);
        }
    }

    [Fact]
    public async Task A_missing_folder_missing_symbols_and_a_broken_package_are_named()
    {
        (await Refusal(Path.Combine(Prepared, "absent"))).ShouldContain("no folder");
        Write(Prepared, "Core", "1111");
        File.Delete(Directory.GetFiles(Prepared, "*.snupkg").Single());
        (await Refusal(Prepared)).ShouldContain("snupkg are missing");
        File.WriteAllText(Path.Combine(Prepared, "broken.nupkg"), "text");
        (await Refusal(Prepared)).ShouldContain("broken.nupkg is not a package");
    }

    [Fact]
    public async Task No_program_that_the_tool_starts_inherits_the_key()
    {
        string before = Environment.GetEnvironmentVariable(Release.Feed.KeyVariable), project = Path.Combine(Prepared, "Empty.proj");
        File.WriteAllText(project, "<Project />");
        Environment.SetEnvironmentVariable(Release.Feed.KeyVariable, "made-up");
        try
        {
            (await new Shell(Prepared).Dotnet("msbuild", project, $"-getProperty:{Release.Feed.KeyVariable}")).ShouldBeEmpty();
        }
        finally
        {
            Environment.SetEnvironmentVariable(Release.Feed.KeyVariable, before);
        }
    }

    private static void Write(string folder, string package, string commit)
    {
        string id = Repository.IdOf(package);
        foreach (string kind in new[] { "nupkg", "snupkg" })
        {
            using var archive = ZipFile.Open(Path.Combine(folder, $"{id}.1.0.1.{kind}"), ZipArchiveMode.Create);
            using var manifest = new StreamWriter(archive.CreateEntry($"{id}.nuspec").Open());
            manifest.Write($"""<package><metadata><id>{id}</id><version>1.0.1</version><repository type="git" commit="{commit}" /></metadata></package>""");
        }
    }

    private async Task<string> Refusal(string folder) => (await Should.ThrowAsync<ReleaseException>(new Pusher(new(Feed), TextWriter.Null).Push(folder))).Message;
}
