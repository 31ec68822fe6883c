using System.Runtime.Intrinsics;
using System.Text.Json;
using BenchmarkDotNet.Environments;

namespace Collections.Family.Bench;

public sealed record MachineResults(string Machine, List<Result> Results);

/// <summary>
/// The latest result of everything. It lets a partial run rewrite the whole report. Each result holds its rival's cost from the same run,
/// so its ratio stays true beside those of other runs and other machines.
/// </summary>
public sealed record Ledger(List<MachineResults> Machines)
{
    public static string ThisMachine =>
        $"{HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName}, {Environment.ProcessorCount} logical cores, "
        + $"{(Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128)}-bit vectors; "
        + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}";

    public IEnumerable<Result> Results => Machines.SelectMany(machine => machine.Results);

    public static Ledger Read(string file) =>
        new(File.Exists(file) ? JsonSerializer.Deserialize<List<MachineResults>>(File.ReadAllText(file))! : []);

    /// <summary>New results replace the old ones of the same row and contender, at every size and from any machine.</summary>
    public Ledger With(string machine, List<Result> measured)
    {
        var replaced = measured.Select(result => (result.Row, result.Contender)).ToHashSet();
        var kept = Where(old => !replaced.Contains((old.Row, old.Contender))).Machines;
        return new([.. kept.Append(new(machine, measured)).GroupBy(run => run.Machine)
            .Select(runs => new MachineResults(runs.Key, [.. runs.SelectMany(run => run.Results)]))]);
    }

    /// <summary>Drops the results of rows and contenders that have been renamed or removed.</summary>
    public Ledger Only(IEnumerable<Row> rows)
    {
        var known = rows.SelectMany(row => row.Contenders.Select(contender => (row.Id, contender.Name))).ToHashSet();
        return Where(result => known.Contains((result.Row, result.Contender)));
    }

    /// <summary>The rows that have a result for some contender besides their rival.</summary>
    public IEnumerable<Outcome> Outcomes(IEnumerable<Row> rows) =>
        rows.Select(row => new Outcome(row, [.. Results.Where(result => result.Row == row.Id)]))
            .Where(outcome => outcome.Names.Any(name => name != outcome.Row.Rival));

    public void Write(string file) => File.WriteAllText(file, $"[{string.Join(",\n", Machines.Select(Json))}]\n");

    // One result a line, so that a new run gives a readable diff.
    private static string Json(MachineResults machine)
    {
        var lines = machine.Results.OrderBy(result => result.Row, StringComparer.Ordinal)
            .Select(result => JsonSerializer.Serialize(result));
        return $"{{\"Machine\": {JsonSerializer.Serialize(machine.Machine)}, \"Results\": [\n{string.Join(",\n", lines)}\n]}}";
    }

    private Ledger Where(Predicate<Result> keep) =>
        new([.. Machines.Select(machine => machine with { Results = machine.Results.FindAll(keep) })
            .Where(machine => machine.Results.Count != 0)]);
}
