namespace Collections.Family.Bench;

/// <summary>Runs a loop on one or more long-lived threads at once. An operation is one step of one thread.</summary>
public static class Crew
{
    public const int Steps = 2048;

    // Enough that waking the threads is a small part of a run.
    private const int Calls = 1024;

    /// <param name="threads">How many threads.</param>
    /// <param name="work">Given the thread's number, does <see cref="Steps"/> steps.</param>
    public static Trial Of(int threads, Func<int, long> work)
    {
        long[] sums = new long[threads];
        void Shift(int thread)
        {
            long sum = 0;
            for (int call = 0; call < Calls; call++)
                sum += work(thread);

            sums[thread] = sum;
        }

        // The workers own their entries, so the same threads must serve every run, whichever thread asks for it.
        var gate = new Barrier(threads + 1);
        foreach (int thread in Enumerable.Range(0, threads))
        {
            new Thread(() =>
            {
                for (; ; gate.SignalAndWait())
                {
                    gate.SignalAndWait();
                    Shift(thread);
                }
            })
            { IsBackground = true }.Start();
        }

        return new(Steps * Calls, () =>
        {
            gate.SignalAndWait();
            gate.SignalAndWait();
            return sums.Sum();
        });
    }
}
