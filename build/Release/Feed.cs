using NuGet.Common;
using NuGet.Packaging;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace Collections.Family.Release;

/// <summary>A NuGet server's address, or a folder.</summary>
public sealed class Feed(string source, string? apiKey = null)
{
    public const string KeyVariable = "NUGET_API_KEY";

    private readonly bool _isServer = source.Contains("://", StringComparison.Ordinal);

    private string Source => _isServer ? source : Directory.CreateDirectory(source).FullName;

    /// <summary>The commit that a package was packed from, or "" if it does not say.</summary>
    public static string CommitIn(PackageArchiveReader package) => package.NuspecReader.GetRepositoryMetadata().Commit ?? "";

    /// <summary>The commit of the feed's copy of a package, or null if the feed has none.</summary>
    public async Task<string?> CommitOf(string id, string version)
    {
        using var cache = new SourceCacheContext { NoCache = true, DirectDownload = true };
        using var download = new MemoryStream();
        try
        {
            var finder = await NuGet.Protocol.Core.Types.Repository.Factory.GetCoreV3(Source).GetResourceAsync<FindPackageByIdResource>(CancellationToken.None);
            if (!await finder!.CopyNupkgToStreamAsync(id, NuGetVersion.Parse(version), download, cache, NullLogger.Instance, CancellationToken.None))
                return null;
        }
        catch (FatalProtocolException error)
        {
            throw new ReleaseException($"Cannot read the feed: {error.Message}");
        }

        using var package = new PackageArchiveReader(download);
        return CommitIn(package);
    }

    /// <summary>Pushes a package alone. A duplicate fails, because nothing shows that the server's copy is the same.</summary>
    public async Task Push(string file)
    {
        try
        {
            await Send(file, "--no-symbols");
        }
        catch (ReleaseException failure) when (failure.Message.Contains(": 409 ", StringComparison.Ordinal))
        {
            throw new ReleaseException($"{failure.Message}\nA server lists a package some minutes after it is pushed. If this one was just pushed, run this again later.");
        }
    }

    public async Task PushSymbols(string file)
    {
        // NuGet sends no symbols to a folder. A server calls them duplicates while it is still validating the last copy.
        if (_isServer)
            await Send(file, "--skip-duplicate");
        else
            File.Copy(file, Path.Combine(Source, Path.GetFileName(file)), overwrite: true);
    }

    private Task<string> Send(string file, string option) =>
        new Shell(Path.GetDirectoryName(file)!).Dotnet(["nuget", "push", file, "--source", Source, option, .. apiKey is null ? [] : new[] { "--api-key", apiKey }]);
}
