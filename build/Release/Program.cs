using System.CommandLine;
using Collections.Family.Release;

var since = new Argument<string>("commit") { Description = "What the change is compared with, such as origin/main." };
var packages = new Argument<string[]>("packages") { Description = "Names such as Mule, or all.", Arity = ArgumentArity.OneOrMore };
var target = new Argument<string>("target") { Description = "A tag <Name>/v<version> of the commit that is checked out, a name such as Mule, or all." };
var prepared = new Argument<string>("folder") { Description = "The output of prepare." };
var output = new Option<string>("--output") { Description = "The folder for the packages.", Required = true };
var feed = new Option<string>("--feed") { Description = $"A folder, or a server's address. A server's key is read from {Feed.KeyVariable}.", Required = true };

var root = new RootCommand("Versions, tests, packs and publishes the packages.");
Add(new("versions", "Lists each package's release tag for this commit."), async (repository, _) =>
{
    foreach (var (package, version) in await repository.Versions())
        Console.WriteLine($"{package}/v{version}");
});
Add(new("filters", "Rewrites each version.json to count what its package is built from."), (repository, _) =>
{
    Array.ForEach(new PathFilters(repository).Update(), package => Console.WriteLine($"Rewrote packages/{package}/version.json."));
    return Task.CompletedTask;
});
Add(new("affected", "Lists the packages that the commits since another affect.") { since }, async (repository, options) =>
    Array.ForEach(await repository.AffectedSince(options.GetRequiredValue(since)), Console.WriteLine));
Add(new("test", "Runs the packages' tests.") { packages }, async (repository, options) =>
{
    foreach (string package in options.GetRequiredValue(packages).SelectMany(repository.Named))
        Console.WriteLine(await repository.Test(package));
});
Add(new("pack", "Packs the packages, and the Core that they need, as public releases.") { packages, output }, async (repository, options) =>
{
    foreach (string package in options.GetRequiredValue(packages).SelectMany(repository.Named).Prepend(Repository.Core).Distinct())
        await repository.Pack(package, Path.GetFullPath(options.GetRequiredValue(output)));
});
Add(new("prepare", "Checks, tests and packs what the feed lacks of the target and its Core. Needs no key.") { target, feed, output }, (repository, options) =>
    Prepare(repository, options, Path.GetFullPath(options.GetRequiredValue(output))));
Add(new("push", "Pushes prepared packages and their symbols.") { prepared, feed }, (_, options) => Push(options, Path.GetFullPath(options.GetRequiredValue(prepared))));
Add(new("publish", "Prepares, then pushes.") { target, feed }, async (repository, options) =>
{
    using var scratch = new Scratch();
    await Prepare(repository, options, scratch.Path);
    await Push(options, scratch.Path);
});
Add(new("install-check", "Installs each package as a user would, and runs every example of the docs."), async (repository, _) =>
{
    using var scratch = new Scratch();
    await new InstallCheck(repository, scratch, Console.Out).Run();
});
Add(new("compat", "Checks that the working tree breaks nothing in the released packages."), (repository, _) => Compat(repository));
return await root.Parse(args).InvokeAsync();

Task Prepare(Repository repository, ParseResult options, string folder) =>
    new Preparer(repository, new(options.GetRequiredValue(feed)), () => Compat(repository), repository.Test, Console.Out).Prepare(options.GetRequiredValue(target), folder);

Task Push(ParseResult options, string folder) => new Pusher(new(options.GetRequiredValue(feed), Environment.GetEnvironmentVariable(Feed.KeyVariable)), Console.Out).Push(folder);

static async Task Compat(Repository repository)
{
    using var scratch = new Scratch();
    await new CompatCheck(repository, scratch, Console.Out).Run();
}

void Add(Command command, Func<Repository, ParseResult, Task> action)
{
    root.Add(command);
    command.SetAction(async (options, _) =>
    {
        try
        {
            await action(Repository.Around(Environment.CurrentDirectory), options);
            return 0;
        }
        catch (ReleaseException refusal)
        {
            await Console.Error.WriteLineAsync(refusal.Message);
            return 1;
        }
    });
}
