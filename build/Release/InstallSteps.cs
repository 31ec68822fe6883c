using System.Text.RegularExpressions;

namespace Collections.Family.Release;

/// <summary>The README's steps for installing a package, read from the README itself: a nuget.config, a command that packs and one that adds.</summary>
public sealed partial class InstallSteps
{
    private const string App = "path/to/app";

    private readonly Repository _repository;
    private readonly Match _steps;

    public InstallSteps(Repository repository)
    {
        _repository = repository;
        _steps = Steps().Match(File.ReadAllText(Path.Combine(repository.Root, "README.md")).ReplaceLineEndings("\n"));
        if (!_steps.Success)
            throw new ReleaseException($"README.md has no install steps: an xml block, then an sh block of 'dotnet pack' and 'dotnet add' for {App}.");
    }

    /// <summary>Does the steps that are the same for every package, in an app's folder.</summary>
    public async Task Pack(string app)
    {
        await File.WriteAllTextAsync(Path.Combine(app, "nuget.config"), _steps.Groups["config"].Value);
        await _repository.Shell.Dotnet([.. Arguments("pack", app), "-warnaserror"]);
    }

    /// <summary>Does the last step, with this package in place of the README's.</summary>
    public Task Add(Shell app, string package) =>
        (app with { Folder = _repository.Root }).Dotnet([.. Arguments("add", app.Folder).Select(word => word.StartsWith(Repository.IdOf(""), StringComparison.Ordinal) ? Repository.IdOf(package) : word)]);

    private IEnumerable<string> Arguments(string step, string app) => _steps.Groups[step].Value.Split(' ').Select(word => word.Replace(App, app));

    [GeneratedRegex($@"^```xml\n(?<config>[^`]*)```\s+```sh\ndotnet (?<pack>pack .*{App}.*)\ndotnet (?<add>add {App} .*)\n```", RegexOptions.Multiline)]
    private static partial Regex Steps();
}
