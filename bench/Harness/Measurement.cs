using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Collections.Family.Bench;

/// <summary>Measures one row with BenchmarkDotNet, in this process.</summary>
public class Measurement
{
    private static Func<long> s_run = () => throw new InvalidOperationException("No trial is prepared.");

    public static List<Result> Of(Row row, bool quick)
    {
        var results = new List<Result>();
        foreach (int size in row.Sizes)
        {
            long? checksum = null;
            foreach (var contender in row.Contenders)
            {
                var trial = contender.Prepare(size);
                long sum = trial.Run();
                if (sum != (checksum ??= sum))
                    throw new InvalidOperationException($"{row.Id}: {contender.Name} gave checksum {sum}, not {checksum}, at size {size}.");

                var (cost, allocated) = trial.Bytes is long bytes ? (bytes, 0) : Time(trial, quick, isFirst: size == row.Sizes[0]);
                results.Add(new(row.Id, contender.Name, size, cost / trial.Operations, allocated / trial.Operations));
            }
        }

        return results;
    }

    [Benchmark]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet needs an instance method.")]
    public long Run() => s_run();

    private static (double Nanoseconds, double Allocated) Time(Trial trial, bool quick, bool isFirst)
    {
        GC.Collect();

        // The JIT recompiles hot code twice in the background: once to profile it, and once for good.
        long start = Stopwatch.GetTimestamp();
        while (isFirst && Stopwatch.GetElapsedTime(start).TotalMilliseconds < (quick ? 150 : 400))
            trial.Run();

        long before = GC.GetAllocatedBytesForCurrentThread();
        trial.Run();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        s_run = trial.Run;
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithEvaluateOverhead(false).WithGcForce(false)
            .WithUnrollFactor(1).WithMinInvokeCount(1).WithWarmupCount(1)
            .WithIterationCount(quick ? 5 : 15).WithIterationTime(TimeInterval.FromMilliseconds(quick ? 10 : 30));
        var config = ManualConfig.CreateEmpty().WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(Path.GetTempPath(), "Collections.Family.Bench")).AddLogger(NullLogger.Instance).AddJob(job);
        double median = BenchmarkRunner.Run<Measurement>(config).Reports.SingleOrDefault()?.ResultStatistics?.Median
            ?? throw new InvalidOperationException("BenchmarkDotNet gave no result.");
        return (median, allocated);
    }
}
