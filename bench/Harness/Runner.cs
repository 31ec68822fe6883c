using System.Diagnostics;
using System.Text.Json;

namespace Collections.Family.Bench;

/// <summary>Gives each row a process of its own, so that no row runs on code that the JIT shaped for another.</summary>
public static class Runner
{
    private const string ResultPrefix = "results ";

    public static List<Result> InChildProcess(Row row, bool quick)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath!) { RedirectStandardOutput = true };
        if (Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet")
            start.ArgumentList.Add(typeof(Runner).Assembly.Location);

        foreach (string argument in new[] { "--child", row.Id, "--quick", quick.ToString() })
            start.ArgumentList.Add(argument);

        // Without this the JIT waits for start-up to go quiet before it optimises anything.
        start.Environment["DOTNET_TC_CallCountingDelayMs"] = "0";
        using var child = Process.Start(start)!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        int at = output.LastIndexOf(ResultPrefix, StringComparison.Ordinal);
        return child.ExitCode == 0 && at >= 0
            ? JsonSerializer.Deserialize<List<Result>>(output[(at + ResultPrefix.Length)..])!
            : throw new InvalidOperationException($"{row.Id} failed. {output}");
    }

    public static void AsChild(Row row, bool quick) => Console.WriteLine(ResultPrefix + JsonSerializer.Serialize(Measurement.Of(row, quick)));
}
