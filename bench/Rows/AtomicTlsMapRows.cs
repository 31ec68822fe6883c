using System.Collections.Concurrent;
using System.Diagnostics;

namespace Collections.Family.Bench;

/// <summary>The sizes of these rows are numbers of threads. Each thread has 256 random keys of its own.</summary>
public static class AtomicTlsMapRows
{
    private const string Package = "AtomicTlsMap", Rival = "ConcurrentDictionary";
    private const int KeysEach = 256;

    public static IEnumerable<Row> All()
    {
        yield return new Row(Package, "get, 1 and 2 threads", Ours(Read), Theirs(Read)).At(1, 2).Aims(2);
        yield return new Row(Package, "get through a reference", Ours(Get), Theirs(Get)).At(1, 2);
        yield return new Row(Package, "add and remove, 1 thread", Ours(Churn), Theirs(Churn)).At(1);
        yield return new Row(Package, "add and remove, 2 threads", Ours(Churn), Theirs(Churn)).At(2).Aims(5);
        yield return new Row(Package, "read the current thread's value", Ours(ReadOwn), Local(ReadOwn)).At(1, 2).Aims(1);
        yield return new Row(Package, "add one to the current thread's value", Ours(Count), Local(Count)).At(1, 2).Aims(1);
        yield return new Row(Package, "Increment, 1 thread", Ours(Increment), Local(Count)).At(1).Aims(0.8, 1.2);
        yield return new Row(Package, "Increment, 2 threads on 2 cores", new(Package, CountTogether), new("Interlocked", CountOnOneField))
            .At(2).Aims(2, 5);
    }

    private static Contender Ours(Func<AtomicTlsMap<long>, ReadOnlySpan<nuint>, long> work) => Run(Package, threads => new AtomicTlsMap<long>(threads * KeysEach), work);

    private static Contender Theirs(Func<ConcurrentDictionary<nuint, long>, ReadOnlySpan<nuint>, long> work) =>
        Run(Rival, threads => new ConcurrentDictionary<nuint, long>(-1, threads * KeysEach), work);

    private static Contender Local(Func<ThreadLocal<long>, ReadOnlySpan<nuint>, long> work) => Run("ThreadLocal", _ => new ThreadLocal<long>(() => 1), work);

    private static Contender Run<TMap>(string name, Func<int, TMap> create, Func<TMap, ReadOnlySpan<nuint>, long> work) => new(name, threads =>
    {
        nuint[][] probes = [.. Keys.Random(threads * KeysEach, random => (nuint)random.NextInt64(1, uint.MaxValue)).Present.Chunk(KeysEach).Select(keys => Keys.Probes(keys))];
        var (map, calls) = (create(threads), new int[threads * 32]);
        return Crew.Of(threads, thread => work(map, probes[thread].AsSpan(calls[thread * 32]++ % (Keys.LeastProbes / Crew.Steps) * Crew.Steps, Crew.Steps)));
    });

    private static long Read(AtomicTlsMap<long> map, ReadOnlySpan<nuint> keys)
    {
        long sum = 0;
        foreach (nuint key in keys)
            sum += map.TryGetValue(key, out long value) ? value : Add(map, key);

        return sum;
    }

    private static long Read(ConcurrentDictionary<nuint, long> map, ReadOnlySpan<nuint> keys)
    {
        long sum = 0;
        foreach (nuint key in keys)
            sum += map.TryGetValue(key, out long value) ? value : Add(map, key);

        return sum;
    }

    private static long ReadOwn(AtomicTlsMap<long> map, ReadOnlySpan<nuint> steps)
    {
        long sum = 0;
        foreach (nuint _ in steps)
            sum += map.TryGetValue(out long value) ? value : AddOwn(map);

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Add(AtomicTlsMap<long> map, nuint key) => Get(map, [key]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Add(ConcurrentDictionary<nuint, long> map, nuint key) => Get(map, [key]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long AddOwn(AtomicTlsMap<long> map) => map.TryAdd(1) ? 1 : 0;

    private static long Get(AtomicTlsMap<long> map, ReadOnlySpan<nuint> keys)
    {
        long sum = 0;
        foreach (nuint key in keys)
        {
            using var entry = map.GetOrAdd(key, static key => (long)key);
            sum += entry.Value;
        }

        return sum;
    }

    private static long Get(ConcurrentDictionary<nuint, long> map, ReadOnlySpan<nuint> keys)
    {
        long sum = 0;
        foreach (nuint key in keys)
            sum += map.GetOrAdd(key, static key => (long)key);

        return sum;
    }

    private static long Churn(AtomicTlsMap<long> map, ReadOnlySpan<nuint> keys)
    {
        long sum = 0;
        foreach (nuint key in keys)
        {
            map.GetOrAdd(key, static key => (long)key).Dispose();
            sum += map.Remove(key, out long value) ? value : 0;
        }

        return sum;
    }

    private static long Churn(ConcurrentDictionary<nuint, long> map, ReadOnlySpan<nuint> keys)
    {
        long sum = 0;
        foreach (nuint key in keys)
        {
            map.TryAdd(key, (long)key);
            sum += map.TryRemove(key, out long value) ? value : 0;
        }

        return sum;
    }

    // The read before the loop lets the JIT find the thread's storage once, which is ThreadLocal's best case.
    private static long Count(AtomicTlsMap<long> map, ReadOnlySpan<nuint> steps)
    {
        long before = map.TryGetValue(out long first) ? first : AddOwn(map);
        foreach (nuint _ in steps)
        {
            using var entry = map.GetOrAdd(static () => 1);
            entry.Value++;
        }

        return map.TryGetValue(out long last) ? last - before : 0;
    }

    private static long Count(ThreadLocal<long> local, ReadOnlySpan<nuint> steps)
    {
        long before = local.Value;
        foreach (nuint _ in steps)
            local.Value++;

        return local.Value - before;
    }

    private static long Increment(AtomicTlsMap<long> map, ReadOnlySpan<nuint> steps)
    {
        long before = map.Increment(0);
        foreach (nuint _ in steps)
            map.Increment();

        return map.Increment(0) - before;
    }

    private static Trial CountTogether(int threads)
    {
        var map = new AtomicTlsMap<long>(threads);
        return Counting(threads, () => map.Values.Sum(), () =>
        {
            for (int step = 0; step < Crew.Steps; step++)
                map.Increment();
        });
    }

    private static Trial CountOnOneField(int threads)
    {
        long count = 0;
        return Counting(threads, () => count, () =>
        {
            for (int step = 0; step < Crew.Steps; step++)
                Interlocked.Increment(ref count);
        });
    }

    // The checksum is what the threads of one run added together.
    private static Trial Counting(int threads, Func<long> total, Action count)
    {
        bool[] pinned = new bool[threads];
        var crew = Crew.Of(threads, thread =>
        {
            if (!pinned[thread])
            {
                PinToCore(thread);
                pinned[thread] = true;
            }

            count();
            return 0;
        });
        return new(crew.Operations, () =>
        {
            long before = total();
            crew.Run();
            return total() - before;
        });
    }

    // Linux may keep both threads on one core, where they take turns and nothing is contended.
    private static void PinToCore(int thread)
    {
        if (!OperatingSystem.IsLinux())
            return;

        using var process = Process.GetCurrentProcess();
        long allowed = process.ProcessorAffinity;
        long[] cores = [.. Enumerable.Range(0, 64).Select(core => 1L << core).Where(core => (allowed & core) != 0)];
        if (thread < cores.Length && SetAffinity(0, sizeof(long), in cores[thread]) != 0)
            Console.Error.WriteLine($"Thread {thread} could not be pinned to a core.");
    }

    [DllImport("libc", EntryPoint = "sched_setaffinity")]
    private static extern int SetAffinity(int thread, nuint size, in long mask);

    private static long ReadOwn(ThreadLocal<long> local, ReadOnlySpan<nuint> steps)
    {
        long sum = 0;
        foreach (nuint _ in steps)
            sum += local.Value;

        return sum;
    }
}
