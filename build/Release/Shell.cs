using CliWrap;
using CliWrap.Buffered;

namespace Collections.Family.Release;

/// <summary>A reason to stop that the user can act on. It is shown without a stack trace.</summary>
public sealed class ReleaseException(string message) : Exception(message);

/// <summary>Runs programs in one folder.</summary>
public sealed record Shell(string Folder)
{
    /// <summary>A package cache of its own, if it must not share the user's.</summary>
    public string? PackageCache { get; init; }

    public Task<string> Git(params string[] arguments) => Run("git", arguments);

    public Task<string> Dotnet(params string[] arguments) => Run("dotnet", arguments);

    /// <summary>Gives the program's output. A failure shows that output but not the arguments, which may hold a key.</summary>
    public async Task<string> Run(string program, params string[] arguments)
    {
        var result = await Cli.Wrap(program).WithArguments(arguments).WithWorkingDirectory(Folder).WithValidation(CommandResultValidation.None)
            .WithEnvironmentVariables(variables =>
            {
                // A build server that outlived its command would keep the output pipe open.
                variables.Set("MSBUILDDISABLENODEREUSE", "1").Set("DOTNET_NOLOGO", "1");

                // No build or test may see the key.
                variables.Set(Feed.KeyVariable, null);
                if (PackageCache is not null)
                    variables.Set("NUGET_PACKAGES", PackageCache);
            })
            .ExecuteBufferedAsync();
        return result.IsSuccess
            ? result.StandardOutput.ReplaceLineEndings("\n").TrimEnd()
            : throw new ReleaseException($"{program} {arguments.FirstOrDefault()} failed in {Folder}:\n{result.StandardOutput}{result.StandardError}".TrimEnd());
    }
}
