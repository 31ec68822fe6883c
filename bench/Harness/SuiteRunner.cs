using System.Globalization;
using CliWrap;
using CliWrap.Buffered;

namespace Collections.Family.Bench;

/// <summary>
/// Measures the rows of a suite. Each turn is a new process with one collection at one size, because the JIT shapes LINQ and interface
/// calls for the types that it has seen. A process times all of the suite's kinds, so the first row's turns also serve the other rows.
/// </summary>
public sealed class SuiteRunner(bool quick)
{
    private readonly Dictionary<(string Suite, string Collection, int Size), (Schedule Schedule, List<Sample[]> Turns)> _measured = [];

    public async Task<List<Result>> Run(Row row)
    {
        const int Rival = 1;
        List<Result> results = [];
        foreach (int size in row.Sizes)
        {
            var key = (row.Program!, row.Contenders[0].Name, size);
            if (!_measured.TryGetValue(key, out var measured))
                _measured[key] = measured = await TakeTurns(row, size);

            var schedule = measured.Schedule;
            Sample[] samples = [.. measured.Turns.Select(kinds => kinds[row.Kind])];
            if (samples.DistinctBy(sample => sample.Checksum).Count() != 1)
                throw new InvalidOperationException($"{row.Id}: the checksums differ at size {size}.");

            double[] times = [.. samples.Select(sample => sample.Nanoseconds)], bytes = [.. samples.Select(sample => sample.Bytes)];
            double Median(double[] values, int contender) => Math.Round(schedule.Cost(values, contender), 3);
            results.AddRange(row.Contenders.Select((contender, n) => new Result(row.Id, contender.Name, size,
                Median(times, n), Median(times, Rival), schedule.Spread(times, n, Rival), Median(bytes, n), quick)));
        }

        return results;
    }

    private async Task<(Schedule, List<Sample[]>)> TakeTurns(Row row, int size)
    {
        var schedule = new Schedule(row.Contenders.Length, rounds: quick ? 1 : 4);
        List<Sample[]> turns = [];
        foreach (int contender in schedule.Turns)
        {
            string collection = row.Contenders[contender].Name;
            string[] arguments = [typeof(Launcher).Assembly.Location, SuiteLauncher.Verb, row.Program!, collection, $"{size}"];
            var process = await Cli.Wrap("dotnet").WithArguments(arguments).ExecuteBufferedAsync();
            turns.Add([.. process.StandardOutput.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries).Select(Parse)]);
        }

        return (schedule, turns);
    }

    private static Sample Parse(string line)
    {
        string[] fields = line.Split(' ');
        return new(fields[0], double.Parse(fields[1], CultureInfo.InvariantCulture), double.Parse(fields[2], CultureInfo.InvariantCulture));
    }

    private sealed record Sample(string Checksum, double Nanoseconds, double Bytes);
}
