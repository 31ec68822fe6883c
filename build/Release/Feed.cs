using NuGet.Common;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace Collections.Family.Release;

/// <summary>A NuGet server's address, or a folder.</summary>
public sealed class Feed(string source, string? apiKey = null)
{
    private readonly bool _isServer = source.Contains("://", StringComparison.Ordinal);

    private string Source => _isServer ? source : Directory.CreateDirectory(source).FullName;

    public async Task<bool> Has(string id, string version)
    {
        using var cache = new SourceCacheContext { NoCache = true };
        try
        {
            var finder = await NuGet.Protocol.Core.Types.Repository.Factory.GetCoreV3(Source).GetResourceAsync<FindPackageByIdResource>(CancellationToken.None);
            return await finder!.DoesPackageExistAsync(id, NuGetVersion.Parse(version), cache, NullLogger.Instance, CancellationToken.None);
        }
        catch (FatalProtocolException error)
        {
            throw new ReleaseException($"Cannot read the feed: {error.Message}");
        }
    }

    // A server lists a package some minutes after it is pushed, so two releases in a row may both push Core.
    public Task Push(string file) =>
        new Shell(Path.GetDirectoryName(file)!).Dotnet(
            ["nuget", "push", file, "--source", Source, .. _isServer ? ["--skip-duplicate"] : Array.Empty<string>(), .. apiKey is null ? [] : new[] { "--api-key", apiKey }]);
}
