using System.Text.Json;
using CliWrap;
using CliWrap.Buffered;

namespace Collections.Family.Bench;

/// <summary>Gives each row a process of its own, so that no row runs on code that the JIT shaped for another.</summary>
public sealed class Runner(string root, string[] packages, bool quick)
{
    private readonly SuiteRunner _suites = new(quick);

    private readonly Lazy<Task<string>> _native = new(async () =>
    {
        string folder = Path.Combine(root, ".artifacts", "native-bench");
        await Cli.Wrap("dotnet").WithArguments(["publish", Path.Combine(root, "bench", "Native"), "-o", folder, "-p:PublishAot=true", "--disable-build-servers"]).ExecuteBufferedAsync();
        return Path.Combine(folder, "Native");
    });

    public async Task<List<Result>> Run(Row row)
    {
        if (row.Runtime == Runtime.Suite)
            return await _suites.Run(row);

        if (row.Program is not null)
            return await ProgramRunner.Run(row.For(packages), quick);

        if (row.Package != Row.EveryMap)
            return await InChild(row, packages);

        // The maps share the code that enumerates them, so each gets a process of its own. The rival's last figures stand for all.
        List<Result> results = [];
        foreach (var map in row.Contenders.Where(contender => contender.Package is not null && row.Includes(contender, packages)))
            results.AddRange(await InChild(row, [map.Package!]));

        return [.. results.GroupBy(result => (result.Contender, result.Size)).Select(same => same.Last())];
    }

    private async Task<List<Result>> InChild(Row row, string[] named)
    {
        var child = row.Runtime == Runtime.NativeAot
            ? Cli.Wrap(await _native.Value).WithArguments([row.Id, $"{quick}"])
            : Cli.Wrap("dotnet").WithArguments([typeof(Runner).Assembly.Location, .. named, "--child", row.Id, "--quick", $"{quick}"]);

        // Without the first setting, the JIT waits for start-up to go quiet before it optimises anything.
        child = child.WithEnvironmentVariables(variables => variables.Set("DOTNET_TC_CallCountingDelayMs", "0")
            .Set("DOTNET_EnableAVX2", row.Runtime == Runtime.WithoutAvx2 ? "0" : Environment.GetEnvironmentVariable("DOTNET_EnableAVX2")));
        string output = (await child.ExecuteBufferedAsync()).StandardOutput;
        return JsonSerializer.Deserialize(output[(output.LastIndexOf(Measurement.ResultPrefix, StringComparison.Ordinal) + Measurement.ResultPrefix.Length)..], ResultJson.Default.ListResult)!;
    }
}
