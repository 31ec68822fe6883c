using Collections.Family.Release;

namespace Collections.Family.Tests;

public sealed class CompatTests
{
    [Fact, Trait("Speed", "Slow")]
    public async Task Unchanged_packages_pass_and_so_does_a_new_one()
    {
        using var release = await TinyRelease.Create();
        release.AddPackage("Fresh", "public class Fresh : MapBase { }");

        (await release.Check()).ShouldContain("All 3 packages");
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task A_new_abstract_member_in_Core_fails_though_every_map_implements_it()
    {
        using var release = await TinyRelease.Create();
        release.Edit("Core", "public int Size", "public abstract void Shrink(); public int Size");
        release.Edit("Mule", "public void Trim", "public override void Shrink() { } public void Trim");
        release.Edit("Thin", "{ }", "{ public override void Shrink() { } }");

        string breaks = await Breaks(release);
        breaks.ShouldMatch(@"\nCore: CP0005.*MapBase\.Shrink");
        breaks.ShouldMatch(@"\nThin: the released binary does not load.*Shrink");
        breaks.ShouldContain("tour fails on the released maps and today's Core");
        breaks.ShouldNotContain("tour fails on today's packages");
    }

    [Fact, Trait("Speed", "Slow")]
    public async Task Each_removal_and_renaming_is_named_unless_it_is_suppressed()
    {
        using var release = await TinyRelease.Create();
        release.Edit("Core", "protected void Grow() { }", "");
        release.Edit("Core", "int key", "int item");
        release.Edit("Mule", "public int Count() => Size(); public void Trim() { }", "");
        release.Write($"packages/Mule/{ApiComparison.SuppressionFile}", """
            <Suppressions><Suppression><DiagnosticId>CP0002</DiagnosticId><Target>M:Mule`1.Trim</Target></Suppression></Suppressions>
            """);
        Directory.Delete(Path.Combine(release.Root, "packages", "Thin"), recursive: true);

        string breaks = await Breaks(release);
        breaks.ShouldMatch(@"\nCore: CP0002.*MapBase\.Grow");
        breaks.ShouldMatch(@"\nCore: CP0017.*MapBase\.Find");
        breaks.ShouldMatch(@"\nMule: CP0002.*Mule<T>\.Count");
        breaks.ShouldContain("Thin: the package was removed.");
        breaks.ShouldContain("tour fails on today's packages");
        breaks.ShouldNotContain("Trim");
    }

    [Fact]
    public async Task A_clone_without_the_released_commit_is_told_how_to_get_it()
    {
        using var release = await TinyRelease.Create();
        release.Write(CompatCheck.CommitFile, new('1', 40));

        (await Breaks(release)).ShouldContain("git fetch --unshallow");
    }

    private static async Task<string> Breaks(TinyRelease release) => (await Should.ThrowAsync<ReleaseException>(release.Check())).Message;
}
