using System.IO.Compression;
using Collections.Family.Release;

namespace Collections.Family.Tests;

[Trait("Speed", "Slow")]
public sealed class ReproducibleBuildTests
{
    // TinyMap is partly generated, and holds the analyzer.
    [Fact]
    public async Task A_commit_gives_the_same_TinyMap_in_any_folder()
    {
        using var scratch = new Scratch();
        string[] first = await PackedFiles(scratch.Folder("first")), second = await PackedFiles(scratch.Folder("second"));

        first.Select(Path.GetFileName).ShouldBe(["Collections.Family.Analyzers.dll", "Collections.Family.TinyMap.dll", "Collections.Family.TinyMap.pdb"]);
        foreach (var (one, other) in first.Zip(second))
            File.ReadAllBytes(one).SequenceEqual(File.ReadAllBytes(other)).ShouldBeTrue(Path.GetFileName(one));
    }

    private static async Task<string[]> PackedFiles(string checkout)
    {
        await ScratchRepository.Real.Shell.Git("clone", "--origin=real", ScratchRepository.Real.Root, checkout);
        var clone = new Repository(checkout);
        await clone.Shell.Git("remote", "remove", "real");
        string output = Path.Combine(checkout, ".artifacts");
        await clone.Pack("TinyMap", output);
        foreach (string package in Directory.GetFiles(output))
            await ZipFile.ExtractToDirectoryAsync(package, output, overwriteFiles: true);

        var files = Directory.GetFiles(output, "*", SearchOption.AllDirectories);
        return [.. files.Where(file => Path.GetExtension(file) is ".dll" or ".pdb").Order(StringComparer.Ordinal)];
    }
}
