using System.Globalization;
using CliWrap;
using CliWrap.Buffered;

namespace Collections.Family.Bench;

/// <summary>Measures a whole program. Each turn is a new process with one map in it, so no map runs on code that the JIT shaped for another.</summary>
public static class ProgramRunner
{
    public static async Task<List<Result>> Run(Row row, bool quick)
    {
        var (rounds, warmUp, runs) = row.Runtime == Runtime.FreshProcess ? (quick ? 5 : 21, 0, 1) : (quick ? 1 : 7, 500, 9);
        var schedule = new Schedule(row.Contenders.Length, rounds);
        List<long[]> turns = [];
        foreach (int contender in schedule.Turns)
        {
            var process = await Cli.Wrap("dotnet").WithArguments([typeof(Launcher).Assembly.Location, row.Program!, row.Contenders[contender].Name, $"{warmUp}", $"{runs}"]).ExecuteBufferedAsync();
            turns.Add([.. process.StandardOutput.Split(' ').Select(number => long.Parse(number, CultureInfo.InvariantCulture))]);
        }

        if (turns.DistinctBy(turn => turn[0]).Count() != 1)
            throw new InvalidOperationException($"{row.Id}: the checksums differ.");

        // The mean, because a collection falls on some runs alone: a median would count it in full or not at all.
        double[] times = [.. turns.Select(turn => turn.Skip(1).Average())];
        int rival = Array.FindIndex(row.Contenders, contender => contender.Name == "Dictionary");
        return [.. row.Contenders.Select((contender, n) => new Result(row.Id, contender.Name, 1, schedule.Cost(times, n), schedule.Cost(times, rival), schedule.Spread(times, n, rival), 0, quick))];
    }
}
