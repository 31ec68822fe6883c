using CsCheck;

namespace Collections.Family.Tests;

public static class Races
{
    /// <summary>
    /// Lets two threads write one tiny map at once, in many short rounds, with collections in between. A round uses a few of the
    /// writers and keys, so that each pair of writers meets often. With <c>CsCheck_Time</c> set, it goes on for that many seconds.
    /// </summary>
    /// <param name="create">Makes the map of a round.</param>
    /// <param name="writers">How many writers there are.</param>
    /// <param name="write">Takes the map, a writer's number and a key.</param>
    public static void Run<TMap>(Func<TMap> create, int writers, Action<TMap, int, int> write)
    {
        var (end, map, isOver) = (DateTime.UtcNow.AddSeconds(Check.Time), create(), false);
        using var turn = new Barrier(2, barrier =>
        {
            (map, isOver) = (create(), barrier.CurrentPhaseNumber >= 400 && DateTime.UtcNow > end);
            if (barrier.CurrentPhaseNumber % 100 == 0)
                GC.Collect(0, GCCollectionMode.Forced, blocking: true, compacting: true);
        });
        Threads.Run(2, thread =>
        {
            for (int round = 0; !isOver; round++, turn.SignalAndWait())
            {
                var (shared, own) = (new Random(round), new Random((2 * round) + thread + 1));
                int[] chosen = [0, shared.Next(writers), shared.Next(writers), shared.Next(writers)];
                for (int step = 0, keys = 2 << shared.Next(5); step < 150; step++)
                {
                    try
                    {
                        write(map, chosen[own.Next(chosen.Length)], (own.Next(keys) - 1) * (round % 2 == 0 ? 1 : 1009));
                    }
                    catch (SystemException error) when (error is not (AccessViolationException or OutOfMemoryException))
                    {
                        // A race may throw, and the map is then of no more use. Exceptions are slow.
                        step += 50;
                    }
                }
            }
        });
        GC.Collect();
    }
}
