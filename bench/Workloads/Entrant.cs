namespace Collections.Family.Bench;

public enum View
{
    Pairs,
    Keys,
    Values,
    Entries,
}

/// <summary>A map that can run the common workloads.</summary>
public abstract class Entrant<TKey>(string name)
{
    public string Name => name;

    public string? Package { get; private set; }

    public int MaxSize { get; private set; } = int.MaxValue;

    /// <summary>Enters this map in the matrix.</summary>
    public Entrant<TKey> Of(string package, int maxSize = int.MaxValue)
    {
        (Package, MaxSize) = (package, maxSize);
        return this;
    }

    public Trial Hits(KeySet<TKey> keys) => Lookups(keys.Present, Keys.Probes(keys.Present, Keys.MostProbes));

    public Trial Misses(KeySet<TKey> keys) => Lookups(keys.Present, Keys.Probes(keys.Absent, Keys.MostProbes));

    public abstract Trial Lookups(TKey[] present, TKey[] probes);

    /// <summary>Builds from empty, with no presizing. Small maps are built many times, each from other keys.</summary>
    public abstract Trial Build(Func<int, KeySet<TKey>> keys, int size);

    /// <summary>Removes a random entry and adds a new key, at a steady count.</summary>
    public abstract Trial Churn(KeySet<TKey> keys);

    /// <summary>Removes the oldest entry by its key and adds the ring's next key. A run goes round the ring once.</summary>
    public abstract Trial Queue(TKey[] ring, int size);

    public abstract Trial Enumerate(Func<int, KeySet<TKey>> keys, int size, View view = View.Pairs);

    /// <summary>Counts a stream of keys in one long-lived map.</summary>
    public abstract Trial Count(TKey[] stream);

    public abstract Trial Bytes(KeySet<TKey> keys);
}

public sealed class Entrant<TMap, TKey>(string name, Func<int, TMap>? create = null) : Entrant<TKey>(name)
    where TMap : struct, IAdapter<TMap, TKey>
{
    /// <summary>An empty map. One that must be told its size, or its range, is made by the factory.</summary>
    public TMap New(int size) => create is null ? TMap.Create() : create(size);

    public override Trial Lookups(TKey[] present, TKey[] probes)
    {
        var map = Filled(present).Finish();
        return Batches.Over(probes, batch => Find(map, batch));
    }

    public override Trial Build(Func<int, KeySet<TKey>> keys, int size)
    {
        TKey[][] sets = Sets(keys, size);
        return new(sets.Length * size, () =>
        {
            long sum = 0;
            foreach (TKey[] set in sets)
                sum += Filled(set).Find(set[^1]);

            return sum;
        });
    }

    public override Trial Churn(KeySet<TKey> keys)
    {
        var (map, random) = (Filled(keys.Present), new Random(2));
        TKey[] inside = [.. keys.Present], outside = [.. keys.Absent];
        var swaps = new (TKey Out, TKey In)[Math.Clamp(inside.Length, Keys.LeastProbes, Keys.MostProbes)];
        for (int n = 0; n < swaps.Length / 2; n++)
        {
            int i = random.Next(inside.Length), j = random.Next(outside.Length);
            (inside[i], outside[j]) = (outside[j], inside[i]);

            // The second half undoes the first, so that every run starts from the same keys.
            (swaps[n], swaps[^(n + 1)]) = ((outside[j], inside[i]), (inside[i], outside[j]));
        }

        int[] lastValue = [inside.Length];
        return Batches.Over(swaps, batch => Swap(map, batch, ref lastValue[0]));
    }

    public override Trial Queue(TKey[] ring, int size)
    {
        var map = Filled(ring[..size]);
        (TKey Out, TKey In)[] swaps = [.. ring.Select((oldest, n) => (oldest, ring[(n + size) % ring.Length]))];
        int[] lastValue = [size];
        return Batches.Over(swaps, batch => Swap(map, batch, ref lastValue[0]));
    }

    public override Trial Enumerate(Func<int, KeySet<TKey>> keys, int size, View view = View.Pairs)
    {
        TMap[] maps = [.. Sets(keys, size).Select(Filled)];
        Func<TMap, long> sum = view switch
        {
            View.Keys => map => map.SumKeys(),
            View.Values => map => map.SumValues(),
            View.Entries => map => map.SumEntries(),
            _ => map => map.Sum(),
        };
        return new(maps.Length * size, () => maps.Sum(sum));
    }

    public override Trial Count(TKey[] stream)
    {
        var map = New(stream.Distinct().Count());
        return Batches.Over(stream, batch => Increment(map, batch));
    }

    public override Trial Bytes(KeySet<TKey> keys)
    {
        // Small maps are measured many at a time, to drown the runtime's own allocations.
        var maps = new TMap[Math.Max(1, 100_000 / keys.Present.Length)];
        long before = GC.GetTotalMemory(forceFullCollection: true);
        for (int n = 0; n < maps.Length; n++)
            maps[n] = Filled(keys.Present);

        long bytes = (GC.GetTotalMemory(forceFullCollection: true) - before) / maps.Length;
        return new(keys.Present.Length, () => Find(maps[0], keys.Present), bytes);
    }

    private static TKey[][] Sets(Func<int, KeySet<TKey>> keys, int size) =>
        [.. keys(size * Math.Max(1, Keys.LeastProbes / size)).Present.Chunk(size)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Find(TMap map, ReadOnlySpan<TKey> keys)
    {
        long sum = 0;
        foreach (TKey key in keys)
            sum += map.Find(key);

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Add(TMap map, ReadOnlySpan<TKey> keys, int value)
    {
        foreach (TKey key in keys)
            map.Add(key, ++value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Swap(TMap map, ReadOnlySpan<(TKey Out, TKey In)> swaps, ref int lastValue)
    {
        long removed = 0;
        foreach (var swap in swaps)
        {
            removed += map.Remove(swap.Out) ? 1 : 0;
            map.Add(swap.In, ++lastValue);
        }

        return removed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Increment(TMap map, ReadOnlySpan<TKey> keys)
    {
        long sum = 0;
        foreach (TKey key in keys)
            sum += map.Increment(key);

        return sum;
    }

    private TMap Filled(TKey[] keys)
    {
        var map = New(keys.Length);
        for (int start = 0; start < keys.Length; start += Batches.Size)
            Add(map, keys.AsSpan(start, Math.Min(Batches.Size, keys.Length - start)), start);

        return map;
    }
}
