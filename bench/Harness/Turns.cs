using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace Collections.Family.Bench;

/// <summary>Times the contenders' turns with BenchmarkDotNet, in this process.</summary>
public class Turns
{
    private static Trial[] s_trials = [];
    private int _turn;
    private Trial? _trial;

    public static double[] Time(Trial[] trials, int rounds)
    {
        // The monitoring strategy runs no pilot or warm-up iterations, so iteration n is contender n's turn.
        var job = Job.Default.WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromHours(1), logOutput: false)).WithStrategy(RunStrategy.Monitoring).WithGcForce(false)
            .WithWarmupCount(0).WithInvocationCount(1).WithUnrollFactor(1).WithIterationCount(rounds * trials.Length);
        var config = ManualConfig.CreateEmpty().WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(Path.GetTempPath(), "Collections.Family.Bench")).AddLogger(NullLogger.Instance).AddJob(job);

        s_trials = trials;
        double[] times = [.. BenchmarkRunner.Run<Turns>(config).Reports.SelectMany(report => report.AllMeasurements)
            .Where(run => run is { IterationMode: IterationMode.Workload, IterationStage: not IterationStage.Result }).Select(run => run.Nanoseconds)];
        s_trials = [];
        return times.Length == rounds * trials.Length
            ? times
            : throw new InvalidOperationException($"BenchmarkDotNet ran {times.Length} iterations of {rounds * trials.Length}. Is this a Release build?");
    }

    // The untimed run brings this contender's map back into the caches.
    [IterationSetup]
    public void NextTurn() => (_trial = s_trials[_turn++ % s_trials.Length]).Run();

    [Benchmark]
    public long Run() => _trial!.Run();
}
