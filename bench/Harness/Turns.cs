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
    private static Trial[] s_turns = [];
    private int _turn;
    private Trial? _trial;

    public static double[] Time(Trial[] turns)
    {
        // The monitoring strategy runs no pilot or warm-up iterations, so iteration n is turn n.
        var job = Job.Default.WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromHours(1), logOutput: false)).WithStrategy(RunStrategy.Monitoring).WithGcForce(false)
            .WithWarmupCount(0).WithInvocationCount(1).WithUnrollFactor(1).WithIterationCount(turns.Length);
        var config = ManualConfig.CreateEmpty().WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(Path.GetTempPath(), "Collections.Family.Bench")).AddLogger(NullLogger.Instance).AddJob(job);

        s_turns = turns;
        double[] times = [.. BenchmarkRunner.Run<Turns>(config).Reports.SelectMany(report => report.AllMeasurements)
            .Where(run => run is { IterationMode: IterationMode.Workload, IterationStage: not IterationStage.Result }).Select(run => run.Nanoseconds)];
        s_turns = [];
        return times.Length == turns.Length
            ? times
            : throw new InvalidOperationException($"BenchmarkDotNet ran {times.Length} iterations of {turns.Length}. Is this a Release build?");
    }

    // The untimed run brings this contender's map back into the caches.
    [IterationSetup]
    public void NextTurn() => (_trial = s_turns[_turn++]).Run();

    [Benchmark]
    public long Run() => _trial!.Run();
}
