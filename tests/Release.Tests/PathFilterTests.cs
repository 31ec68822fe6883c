using Collections.Family.Release;

namespace Collections.Family.Tests;

public sealed class PathFilterTests
{
    [Fact]
    public void Each_real_package_counts_exactly_what_it_is_built_from()
    {
        ScratchRepository.Real.Packages.Length.ShouldBe(14);
        Should.NotThrow(new PathFilters(ScratchRepository.Real).Check);
    }

    [Fact]
    public async Task A_folder_that_is_added_or_dropped_is_named_until_the_filters_are_rewritten()
    {
        using var scratch = await ScratchRepository.Create();
        var filters = new PathFilters(scratch.Repository);
        scratch.SetItems("Mule", """<Compile Include="../Shared/Sets/**/*.cs" />""");

        string faults = Should.Throw<ReleaseException>(filters.Check).Message;
        faults.ShouldContain("packages/Mule/version.json lacks /packages/Shared/Sets\n");
        faults.ShouldContain("packages/Mule/version.json must not list /packages/Shared/Range\n");
        filters.Update().ShouldBe(["Mule"]);
        Should.NotThrow(filters.Check);
    }

    [Fact]
    public async Task A_project_that_is_packed_inside_a_map_brings_its_own_inputs()
    {
        using var scratch = await ScratchRepository.Create();
        string[] before = Inputs.Of(scratch.Repository, "Thin");
        scratch.SetItems("Thin", """<ProjectReference Include="../Tool/Tool.csproj" /><None Include="../Tool/bin/$(Configuration)/Tool.dll" Pack="true" />""");
        scratch.Write("packages/Tool/Tool.csproj", "<Project />");
        scratch.Write("build/Tool.props", """<Project><ItemGroup><AdditionalFiles Include="$(RepoRoot)packages/Shared/One.txt;..\Shared\Two\*.txt" /></ItemGroup></Project>""");
        IEnumerable<string> AddedWith(string reference)
        {
            scratch.Write("packages/Tool/Directory.Build.props", $"""<Project><Import Project="../../build/Tool.props" /><ItemGroup>{reference}</ItemGroup></Project>""");
            return Inputs.Of(scratch.Repository, "Thin").Except(before);
        }

        string[] added = ["build/Tool.props", "packages/Shared/One.txt", "packages/Shared/Two", "packages/Tool"];
        AddedWith("""<PackageReference Include="Library" VersionOverride="1.0.0" />""").ShouldBe(added);
        AddedWith("""<PackageReference Include="Library" />""").ShouldBe(["Directory.Packages.props", .. added]);
        scratch.Repository.AffectedBy(["packages/Tool/Rule.cs"]).ShouldBe(["Thin"]);
    }

    [Theory]
    [InlineData("""<Compile Include="$(Elsewhere)/*.cs" />""", "Cannot tell where '$(Elsewhere)/*.cs'")]
    [InlineData("""<ProjectReference Include="../Gone/Gone.csproj" />""", "needs packages/Gone/Gone.csproj")]
    public async Task A_path_that_cannot_be_followed_is_refused(string item, string reason)
    {
        using var scratch = await ScratchRepository.Create();
        scratch.SetItems("Thin", item);

        Should.Throw<ReleaseException>(() => Inputs.Of(scratch.Repository, "Thin")).Message.ShouldContain(reason);
    }

    [Fact]
    public async Task A_change_affects_the_tests_of_the_packages_that_use_it()
    {
        using var scratch = await ScratchRepository.Create();
        foreach (var (file, affected) in new[] { ("docs/new.md", ""), ("tests/Thin.Tests/New.cs", "Thin"), ("packages/Shared/Range/Range.cs", "Mule"), ("tests/Contracts/New.cs", "Core Mule Thin") })
        {
            await scratch.Commit(file);
            string.Join(' ', await scratch.Repository.AffectedSince("HEAD~")).ShouldBe(affected, file);
        }
    }
}
