using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace Collections.Family.Bench;

/// <summary>
/// Measures one row with BenchmarkDotNet, in this process. The contenders take turns, an iteration each, so that a noisy
/// spell on the machine falls on all of them alike. Each one's figure is the median of its turns.
/// </summary>
public class Measurement
{
    private static Trial[] s_trials = [];
    private int _turn;
    private Trial? _trial;

    public static List<Result> Of(Row row, bool quick)
    {
        var results = new List<Result>();
        foreach (int size in row.Sizes)
        {
            s_trials = [.. row.Contenders.Select(contender => contender.Prepare(size))];
            if (s_trials.Select(trial => trial.Run()).Distinct().Count() != 1)
                throw new InvalidOperationException($"{row.Id}: the checksums differ at size {size}.");

            if (size == row.Sizes[0] && !row.IsMemory)
                WarmUp(TimeSpan.FromMilliseconds(quick ? 250 : 500));

            long start = Stopwatch.GetTimestamp();
            long[] allocated = [.. s_trials.Select(AllocatedBy)];
            int rounds = (int)(TimeSpan.FromMilliseconds(quick ? 100 : 500) / Stopwatch.GetElapsedTime(start));
            double[] costs = row.IsMemory ? [.. s_trials.Select(trial => (double)trial.Bytes!)] : Time(Math.Clamp(rounds, quick ? 3 : 9, 61) | 1);
            results.AddRange(s_trials.Select((trial, n) =>
                new Result(row.Id, row.Contenders[n].Name, size, costs[n] / trial.Operations, (double)allocated[n] / trial.Operations)));
        }

        return results;
    }

    // The untimed run brings this contender's map back into the caches.
    [IterationSetup]
    public void NextTurn() => (_trial = s_trials[_turn++ % s_trials.Length]).Run();

    [Benchmark]
    public long Run() => _trial!.Run();

    // The JIT recompiles hot code twice in the background: once to profile it, and once for good.
    private static void WarmUp(TimeSpan time)
    {
        foreach (var trial in s_trials)
        {
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < time;)
                trial.Run();
        }
    }

    private static long AllocatedBy(Trial trial)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        trial.Run();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static double[] Time(int rounds)
    {
        // The monitoring strategy runs no pilot or warm-up iterations, so iteration n is contender n's turn.
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithStrategy(RunStrategy.Monitoring).WithGcForce(false)
            .WithWarmupCount(0).WithInvocationCount(1).WithUnrollFactor(1).WithIterationCount(rounds * s_trials.Length);
        var config = ManualConfig.CreateEmpty().WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(Path.GetTempPath(), "Collections.Family.Bench")).AddLogger(NullLogger.Instance).AddJob(job);

        GC.Collect();
        double[] times = [.. BenchmarkRunner.Run<Measurement>(config).Reports.SelectMany(report => report.AllMeasurements)
            .Where(run => run is { IterationMode: IterationMode.Workload, IterationStage: not IterationStage.Result }).Select(run => run.Nanoseconds)];
        if (times.Length != rounds * s_trials.Length)
            throw new InvalidOperationException($"BenchmarkDotNet ran {times.Length} iterations of {rounds * s_trials.Length}. Is this a Release build?");

        return [.. s_trials.Select((_, n) => times.Where((_, turn) => turn % s_trials.Length == n).Order().ElementAt(rounds / 2))];
    }
}
