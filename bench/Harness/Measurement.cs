using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Bench;

/// <summary>
/// Measures one row in this process. The contenders take turns, an iteration each, so that a noisy spell on the machine falls on
/// all of them alike. Each one's figure is the median of its turns.
/// </summary>
public static class Measurement
{
    public const string ResultPrefix = "results ";
    private const int LargestQuickSize = 100_000;

    /// <summary>Runs each turn's trial, once untimed and once timed. Gives the nanoseconds of every turn.</summary>
    public delegate double[] Clock(Trial[] turns);

    public static void Print(Row row, string[] packages, bool quick, Clock clock) =>
        Console.WriteLine(ResultPrefix + JsonSerializer.Serialize(Of(row, packages, quick, clock), ResultJson.Default.ListResult));

    private static List<Result> Of(Row row, string[] packages, bool quick, Clock clock)
    {
        var results = new List<Result>();
        foreach (int size in row.Sizes.Where(size => !quick || size <= LargestQuickSize || size == row.Sizes[0]))
        {
            Contender[] contenders = [.. row.Contenders.Where(contender => size <= contender.MaxSize && row.Includes(contender, packages))];
            if (contenders.Length < 2)
                continue;

            Trial[] trials = [.. contenders.Select(contender => contender.Prepare(size))];
            if (trials.Select(trial => trial.Run()).Distinct().Count() != 1)
                throw new InvalidOperationException($"{row.Id}: the checksums differ at size {size}.");

            if (size == row.Sizes[0] && !row.IsMemory)
                WarmUp(trials, TimeSpan.FromMilliseconds(quick ? 120 : 400));

            long start = Stopwatch.GetTimestamp();
            long[] allocated = [.. trials.Select(AllocatedBy)];

            // Page faults and collections make a turn that allocates much noisier.
            int least = quick || size > 4_000_000 ? 3 : allocated[0] > trials[0].Operations ? (row.Aim is null ? 9 : 21) : row.Aim is null ? 5 : 9;
            int rounds = Math.Clamp((int)(TimeSpan.FromMilliseconds(quick ? 100 : 500) / Stopwatch.GetElapsedTime(start)), least, 61) | 1;
            GC.Collect();
            var schedule = new Schedule(trials.Length, rounds);
            Trial[] turns = [.. schedule.Turns.Select(n => trials[n])];
            double[] costs = row.IsMemory ? [.. turns.Select(trial => (double)trial.Bytes!)] : clock(turns);
            int rival = Array.FindIndex(contenders, contender => contender.Name == row.Rival);
            results.AddRange(trials.Select((trial, n) => new Result(
                row.Id, contenders[n].Name, size, Per(trial, schedule.Cost(costs, n)), Per(trial, schedule.Cost(costs, rival)), schedule.Spread(costs, n, rival), Per(trial, allocated[n]), quick)));
        }

        return results;
    }

    private static double Per(Trial trial, double total) => Math.Round(total / trial.Operations, 3);

    // The JIT recompiles hot code twice in the background: once to profile it, and once for good.
    private static void WarmUp(Trial[] trials, TimeSpan time)
    {
        foreach (var trial in trials)
        {
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < time;)
                trial.Run();
        }
    }

    private static long AllocatedBy(Trial trial)
    {
        long before = GC.GetTotalAllocatedBytes(precise: true);
        trial.Run();
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }
}

[JsonSerializable(typeof(List<Result>))]
internal sealed partial class ResultJson : JsonSerializerContext;
