namespace Collections.Family.Bench;

/// <summary>
/// Create a map, fill it, and read every key back in the reverse order. Rivals are given the size. Each map is a local of a
/// method of its own, as a struct map must be to show its cost.
/// </summary>
public static class ShortLived
{
    public delegate long Round<TKey>(TKey[] keys);

    /// <summary>Each map has other keys. An operation is one whole map.</summary>
    public static Contender Of<TKey>(string name, Func<int, TKey[]> keys, Round<TKey> round) => new(name, size =>
        Batches.Over(keys(Keys.LeastProbes / size * size).Chunk(size).ToArray(), sets =>
        {
            long sum = 0;
            foreach (TKey[] set in sets)
                sum += round(set);

            return sum;
        }));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Dictionary(int[] keys)
    {
        var map = new Dictionary<int, int>(keys.Length);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Dictionary(string[] keys)
    {
        var map = new Dictionary<string, int>(keys.Length);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long SortedList(int[] keys)
    {
        var map = new SortedList<int, int>(keys.Length);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Linear(int[] keys)
    {
        var map = new LinearMap<int, int>(keys.Length);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Tiny(int[] keys)
    {
        var map = default(TinyMap<int, int, Inline8<int, int>>);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Compact(int[] keys)
    {
        var map = default(CompactMap<int, int>);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Compact(string[] keys)
    {
        var map = default(CompactMap<string, int>);
        long sum = 0;
        for (int i = 0; i < keys.Length; i++)
            map.Add(keys[i], i);
        for (int i = keys.Length - 1; i >= 0; i--)
            sum = (sum * 3) + map[keys[i]];

        return sum;
    }
}
