using System.IO.Compression;
using Collections.Family.Release;

namespace Collections.Family.Tests;

[Trait("Speed", "Slow")]
public sealed class PackageTests
{
    [Fact]
    public async Task A_version_moves_with_what_the_package_ships_or_compiles_and_nothing_else()
    {
        (string Files, string Moved)[] changes =
        [
            ("packages/Core/README.md packages/Core/PublicAPI.Shipped.txt packages/Mule/PublicAPI.Unshipped.txt packages/Thin/ApiSuppressions.xml tests/Mule.Tests/New.cs docs/new.md", ""),
            ("packages/Thin/README.md", "Thin"), ("packages/Shared/Range/Range.cs", "Mule"), ("packages/Core/Code.cs", "Core Mule Thin"), ("build/Package.props", "Core Mule Thin"),
        ];
        using var scratch = await ScratchRepository.Create();
        scratch.Write("packages/Tool/Tool.csproj", "<Project />");
        var before = await scratch.Repository.Versions();
        foreach (var (files, moved) in changes)
        {
            foreach (string file in files.Split(' '))
                await scratch.Commit(file);

            var after = await scratch.Repository.Versions();
            string.Join(' ', scratch.Repository.Packages.Where(package => after[package] != before[package])).ShouldBe(moved, files);
            before = after;
        }
    }

    [Fact]
    public async Task A_package_has_an_icon_and_links_once_the_address_is_known_and_Cores_readme_is_not_shipped()
    {
        using var scratch = await ScratchRepository.Create();
        async Task<(Packed Core, Packed Mule)> Pack(string name)
        {
            string folder = scratch.Scratch.Folder(name);
            await scratch.Repository.Shell.Dotnet("pack", "-o", folder, "-warnaserror");
            return (Packed.In(folder, "Core"), Packed.In(folder, "Mule"));
        }

        var unknown = await Pack("unknown");
        unknown.Core.Readme.ShouldBe("# Collections.Family.Core\n\nAbout Core; in short.\n");
        unknown.Mule.Readme.ShouldBe(File.ReadAllText(Path.Combine(scratch.Root, "packages/Mule/README.md")));
        unknown.Mule.Files.ShouldContain(unknown.Mule.Icon);
        unknown.Mule.ProjectUrl.ShouldBeNullOrEmpty();

        await scratch.Git("remote", "add", "origin", "git@github.com:example/maps.git");
        string link = $"\n[The manual](https://github.com/example/maps/blob/{await scratch.Git("rev-parse", "HEAD")}/README.md#the-manual)";
        var known = await Pack("known");
        known.Mule.ProjectUrl.ShouldBe("https://github.com/example/maps");
        known.Core.Readme.ShouldStartWith(unknown.Core.Readme + link);
        known.Mule.Readme.ShouldStartWith(unknown.Mule.Readme + link);
        File.ReadLines(Path.Combine(scratch.Root, "README.md")).ShouldContain("## The manual");
    }

    [Fact]
    public async Task A_commit_gives_the_same_symbols_in_any_checkout_whatever_was_built_there_before()
    {
        using var scratch = await ScratchRepository.Create();
        string clone = scratch.Scratch.Folder("clone");
        await scratch.Git("clone", "--origin=other", scratch.Root, clone);
        await scratch.Git("-C", clone, "remote", "remove", "other");
        await scratch.Repository.Shell.Dotnet("build", "packages/Core", "-c", "Release");
        async Task<byte[]> Symbols(string root)
        {
            string output = Path.Combine(root, ".artifacts");
            await new Repository(root).Pack("Core", output);
            await ZipFile.ExtractToDirectoryAsync(Directory.GetFiles(output, "*.snupkg").Single(), output);
            return await File.ReadAllBytesAsync(Directory.GetFiles(output, "*.pdb", SearchOption.AllDirectories).Single());
        }

        (await Symbols(scratch.Root)).ShouldBe(await Symbols(clone));
    }

    [Theory]
    [InlineData("shallow submodule", "1.0.0")]
    [InlineData("shallow worktree", "1.0.0")]
    [InlineData("copy in a shallow clone", "1.0.0")]
    [InlineData("submodule", "1.0.2")]
    public async Task A_checkout_without_a_git_folder_builds_and_counts_its_history_if_it_has_one(string kind, string version)
    {
        using var scratch = await ScratchRepository.Create();
        await scratch.Commit("packages/Core/Code.cs");
        string origin = new Uri(scratch.Root).AbsoluteUri, outer = scratch.Scratch.Folder("outer"), checkout = Path.Combine(outer, "maps");
        switch (kind)
        {
            case "shallow worktree":
                await scratch.Git("clone", "--depth=1", origin, outer);
                await scratch.Git("-C", outer, "worktree", "add", checkout);
                break;
            case "copy in a shallow clone":
                await scratch.Git("checkout-index", "--all", "--prefix=maps/");
                await scratch.Commit("docs/first.md");
                await scratch.Commit("docs/first.md");
                await scratch.Git("clone", "--depth=1", origin, outer);
                break;
            default:
                await scratch.Git("init", outer);
                await scratch.Git("-C", outer, "submodule", "add", kind == "submodule" ? "--quiet" : "--depth=1", origin, "maps");
                break;
        }

        await new Repository(checkout).Pack("Core", outer);
        Packed.In(outer, "Core").Version.ShouldBe(version);
    }

    [Fact]
    public async Task The_readmes_steps_install_beside_another_dependency_and_restore_later()
    {
        using var scratch = await ScratchRepository.Create();
        using var apps = new Scratch();
        var log = new StringWriter();
        await new InstallCheck(scratch.Repository, apps, TextWriter.Synchronized(log)).EachAlone();

        log.ToString().ShouldContain("Mule installs");
    }
}
