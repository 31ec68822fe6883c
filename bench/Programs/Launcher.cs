using System.Diagnostics;
using System.Globalization;

namespace Collections.Family.Bench;

/// <summary>Runs one program on one map, with the runtime's default settings. It touches no map itself, so a first run is cold.</summary>
public static class Launcher
{
    public static Func<long> Find(string program, string map) =>
        Type.GetType($"Collections.Family.Bench.On{map}.{program}", throwOnError: true)!.GetMethod("Run")!.CreateDelegate<Func<long>>();

    /// <summary>
    /// Takes the program, the map, the milliseconds to warm up for, and the number of timed runs; or else <c>--suite</c>, the suite,
    /// the collection and the size.
    /// </summary>
    private static void Main(string[] args)
    {
        if (args[0] == SuiteLauncher.Verb)
            SuiteLauncher.Run(Suite.Find(args[1], args[2]), Number(args[3]));
        else
            Time(Find(args[0], args[1]), TimeSpan.FromMilliseconds(Number(args[2])), Number(args[3]));
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Prints the checksum, then each run's nanoseconds.</summary>
    private static void Time(Func<long> run, TimeSpan warmUp, int runs)
    {
        long[] results = new long[1 + runs];

        // A first run may load the program's input, which would use up the time for warming.
        if (warmUp > TimeSpan.Zero)
            run();

        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < warmUp;)
            run();

        for (int turn = 1; turn < results.Length; turn++)
        {
            long start = Stopwatch.GetTimestamp();
            results[0] = run();
            results[turn] = (long)Stopwatch.GetElapsedTime(start).TotalNanoseconds;
        }

        Console.WriteLine(string.Join(' ', results));
    }
}
