using System.Runtime.Intrinsics;
using System.Text.Json;
using BenchmarkDotNet.Environments;

namespace Collections.Family.Bench;

/// <summary>The latest result of everything, all from one machine. It lets a run of one package rewrite the whole report.</summary>
public sealed record Ledger(string Machine, List<Result> Results)
{
    public static string ThisMachine =>
        $"{HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName}, {Environment.ProcessorCount} logical cores, "
        + $"{(Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128)}-bit vectors; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}";

    public static Ledger Read(string file) => File.Exists(file) ? JsonSerializer.Deserialize<Ledger>(File.ReadAllText(file))! : new("", []);

    /// <summary>New results replace the old ones of the same row and contender, and all those of another machine.</summary>
    public Ledger With(string machine, List<Result> measured) =>
        new(machine, [.. Results.Where(old => machine == Machine && !measured.Any(result => (result.Row, result.Contender) == (old.Row, old.Contender))), .. measured]);

    public IEnumerable<Outcome> Outcomes(IEnumerable<Row> rows) =>
        rows.Select(row => new Outcome(row, [.. Results.Where(result => result.Row == row.Id)])).Where(outcome => outcome.Results.Count != 0);

    // One result a line, so that a new run gives a readable diff.
    public void Write(string file) =>
        File.WriteAllText(file, $"{{\"Machine\": {JsonSerializer.Serialize(Machine)}, \"Results\": [\n{string.Join(",\n", Results.OrderBy(result => result.Row, StringComparer.Ordinal).Select(result => JsonSerializer.Serialize(result)))}\n]}}\n");
}
