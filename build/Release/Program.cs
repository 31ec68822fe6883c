using System.CommandLine;
using Collections.Family.Release;

var since = new Argument<string>("commit") { Description = "What the change is compared with, such as origin/main." };
var packages = new Argument<string[]>("packages") { Description = "Names such as Mule.", Arity = ArgumentArity.OneOrMore };
var tag = new Argument<string>("tag") { Description = "<Name>/v<version>, on the commit that is checked out." };
var output = new Option<string>("--output") { Description = "The folder for the packages.", Required = true };
var feed = new Option<string>("--feed") { Description = "A folder, or a server's address. A server's key is read from NUGET_API_KEY.", Required = true };

var root = new RootCommand("Versions, tests, packs and publishes the packages.");
Add(new("versions", "Lists each package's release tag for this commit."), async (repository, _) =>
{
    foreach (var (package, version) in await repository.Versions())
        Console.WriteLine($"{package}/v{version}");
});
Add(new("affected", "Lists the packages that the commits since another affect.") { since }, async (repository, options) =>
    Array.ForEach(await repository.AffectedSince(options.GetRequiredValue(since)), Console.WriteLine));
Add(new("test", "Runs the packages' tests.") { packages }, async (repository, options) =>
{
    foreach (string package in options.GetRequiredValue(packages))
        Console.WriteLine(await repository.Test(package));
});
Add(new("pack", "Packs the packages, and the Core that they need, as public releases.") { packages, output }, async (repository, options) =>
{
    foreach (string package in options.GetRequiredValue(packages).Prepend(Repository.Core).Distinct())
        await repository.Pack(package, Path.GetFullPath(options.GetRequiredValue(output)));
});
Add(new("publish", "Tests, packs and pushes the package that a tag names, after the Core that it needs.") { tag, feed }, (repository, options) =>
    new Publisher(repository, new(options.GetRequiredValue(feed), Environment.GetEnvironmentVariable("NUGET_API_KEY")), repository.Test, Console.Out).Publish(options.GetRequiredValue(tag)));
Add(new("install-check", "Installs each package as a user would, and runs every example of the docs."), async (repository, _) =>
{
    using var scratch = new Scratch();
    await new InstallCheck(repository, scratch, Console.Out).Run();
});
Add(new("compat", "Checks that the working tree breaks nothing in the released packages."), async (repository, _) =>
{
    using var scratch = new Scratch();
    await new CompatCheck(repository, scratch, Console.Out).Run();
});
return await root.Parse(args).InvokeAsync();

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
