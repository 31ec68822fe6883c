using System.Diagnostics;
using System.Runtime;
using static System.FormattableString;

namespace Collections.Family.Bench;

/// <summary>Times every kind of one suite at one size. It uses no LINQ and no map, so only the suite shapes their code.</summary>
public static class SuiteLauncher
{
    public const string Verb = "--suite";

    // The JIT recompiles a method after 30 calls, which it starts to count after a pause of 100 ms.
    private const int QuietCalls = 35;
    private static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(220);

    private const int LeastPasses = 4;
    private static readonly TimeSpan LeastTime = TimeSpan.FromMilliseconds(300);

    /// <summary>Prints a line for each kind: its checksum, then the mean nanoseconds and the bytes allocated for an entry.</summary>
    internal static void Run(Suite suite, int size)
    {
        var jobs = suite.Prepare(size);
        GC.Collect();
        WarmUp(jobs);
        double[] nanoseconds = MeanTimes(jobs);
        for (int kind = 0; kind < jobs.Length; kind++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            long checksum = jobs[kind].Run();
            double bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            Console.WriteLine(Invariant($"{checksum} {nanoseconds[kind] / jobs[kind].Entries} {bytes / jobs[kind].Entries}"));
        }
    }

    // Runs until the JIT has stopped compiling.
    private static void WarmUp(SuiteJob[] jobs)
    {
        long compiled = 0, quietSince = 0;
        int calls = 0;
        while (calls < QuietCalls || Stopwatch.GetElapsedTime(quietSince) < QuietTime)
        {
            foreach (var job in jobs)
                job.Run();

            calls += jobs[0].Calls;
            if (JitInfo.GetCompiledMethodCount() != compiled)
                (compiled, quietSince, calls) = (JitInfo.GetCompiledMethodCount(), Stopwatch.GetTimestamp(), 0);
        }
    }

    // The kinds are shuffled for each pass, so that collections fall on each by its share of the garbage.
    private static double[] MeanTimes(SuiteJob[] jobs)
    {
        int[] order = new int[jobs.Length];
        for (int kind = 0; kind < order.Length; kind++)
            order[kind] = kind;

        double[] totals = new double[jobs.Length];
        int passes = 0;
        for (long began = Stopwatch.GetTimestamp(); passes < LeastPasses || Stopwatch.GetElapsedTime(began) < LeastTime; passes++)
        {
            Random.Shared.Shuffle(order);
            foreach (int kind in order)
            {
                long start = Stopwatch.GetTimestamp();
                jobs[kind].Run();
                totals[kind] += Stopwatch.GetElapsedTime(start).TotalNanoseconds;
            }
        }

        return Array.ConvertAll(totals, total => total / passes);
    }
}
