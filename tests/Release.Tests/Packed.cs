using NuGet.Packaging;

namespace Collections.Family.Tests;

/// <summary>What a user gets in a package.</summary>
public sealed record Packed(string Version, string[] Dependencies, string[] Files, string Readme, string Icon, string ProjectUrl)
{
    public static Packed In(string folder, string package)
    {
        using var reader = new PackageArchiveReader(Directory.GetFiles(folder, $"*.{package}.*.nupkg").ShouldHaveSingleItem());
        using var readme = new StreamReader(reader.GetStream(reader.NuspecReader.GetReadme()));
        var dependencies = reader.GetPackageDependencies().SelectMany(group => group.Packages).Select(other => $"{other.Id} {other.VersionRange.MinVersion}");
        return new(
            reader.GetIdentity().Version.ToString(), [.. dependencies], [.. reader.GetFiles()], readme.ReadToEnd().ReplaceLineEndings("\n"),
            reader.NuspecReader.GetIcon(), reader.NuspecReader.GetProjectUrl());
    }
}
