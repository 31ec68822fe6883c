using System.Diagnostics;
using System.Globalization;

namespace Collections.Family.Bench;

/// <summary>Runs one program on one map, with the runtime's default settings. It touches no map itself, so a first run is cold.</summary>
public static class Launcher
{
    public static Func<long> Find(string program, string map) =>
        Type.GetType($"Collections.Family.Bench.On{map}.{program}", throwOnError: true)!.GetMethod("Run")!.CreateDelegate<Func<long>>();

    /// <summary>Takes the program, the map, the milliseconds to warm up for, and the number of timed runs. Prints the checksum, then each run's nanoseconds.</summary>
    private static void Main(string[] args)
    {
        var run = Find(args[0], args[1]);
        var warmUp = TimeSpan.FromMilliseconds(int.Parse(args[2], CultureInfo.InvariantCulture));
        long[] results = new long[1 + int.Parse(args[3], CultureInfo.InvariantCulture)];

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
