using System.Diagnostics;
using Collections.Family.Bench;

Measurement.Print(ThinRows.All().Single(row => row.Id == args[0]), [], bool.Parse(args[1]), turns =>
[
    .. turns.Select(trial =>
    {
        trial.Run();
        long start = Stopwatch.GetTimestamp();
        trial.Run();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds;
    }),
]);
