namespace Collections.Family.Bench;

/// <summary>A map that is cleared and used again.</summary>
public interface IScratch<TSelf, TKey> : IAdapter<TSelf, TKey>
    where TSelf : struct, IScratch<TSelf, TKey>
{
    void Clear();

    ref int Slot(TKey key, out bool exists);
}

public static class Scratch<TMap>
    where TMap : struct, IScratch<TMap, int>
{
    public const int Side = 1000, Nodes = Side * Side;

    /// <summary>After one round of 60,000 keys: clear, set 100 keys, get them. An operation is one such round.</summary>
    public static Trial Rounds(int size)
    {
        var map = TMap.Create();
        foreach (int key in Keys.Ints(60_000).Present)
            map.Add(key, 1);

        return Batches.Over(Keys.Ints(Keys.LeastProbes).Present.Chunk(size).ToArray(), rounds => Run(map, rounds));
    }

    /// <summary>
    /// Dijkstra's search on a grid of a million nodes with random weights, from random starts. The searches settle from 50 to
    /// <paramref name="size"/> nodes; a search's share falls with its size, so that each tenfold step does the same work. The checksum covers
    /// every settled distance. Nodes are keyed at random, as in the other rows, or by their place in the grid.
    /// </summary>
    public static Trial Dijkstra(int size, bool inRows)
    {
        var searches = new List<int>();
        for (int settle = size; settle >= 50; settle /= 10)
            searches.AddRange(Enumerable.Repeat(settle, size / settle));

        return Searches([.. searches], inRows, longestBefore: 0);
    }

    /// <summary>Searches that settle 50 nodes each, in a map that has once served a search of <paramref name="size"/>.</summary>
    public static Trial ShortSearches(int size) => Searches([.. Enumerable.Repeat(50, 2000)], inRows: false, longestBefore: size);

    private static Trial Searches(int[] sizes, bool inRows, int longestBefore)
    {
        var (map, queue, random) = (TMap.Create(), new PriorityQueue<int, long>(), new Random(3));
        byte[] weights = new byte[Nodes];
        random.NextBytes(weights);
        int[] ids = inRows ? [.. Enumerable.Range(0, Nodes)] : Keys.Ints(Nodes).Present;
        (int Start, int Settle)[] searches = [.. sizes.Select(settle => (random.Next(Nodes), settle))];
        random.Shuffle(searches);
        Search(map, queue, weights, ids, 0, longestBefore);
        return new(searches.Sum(search => search.Settle), () => searches.Sum(search => Search(map, queue, weights, ids, search.Start, search.Settle)));
    }

    private static long Run(TMap map, ReadOnlySpan<int[]> rounds)
    {
        long sum = 0;
        foreach (int[] keys in rounds)
            sum += Round(map, keys);

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Round(TMap map, int[] keys)
    {
        map.Clear();
        long sum = 0;
        foreach (int key in keys)
            map.Slot(key, out _) = key;
        foreach (int key in keys)
            sum += map.Find(key);

        return sum;
    }

    private static long Search(TMap distances, PriorityQueue<int, long> queue, byte[] weights, int[] ids, int start, int settle)
    {
        distances.Clear();
        queue.Clear();
        distances.Add(ids[start], 0);
        queue.Enqueue(start, 0);
        long sum = 0;
        while (settle > 0 && queue.TryDequeue(out int node, out long distance))
        {
            if (Settle(distances, queue, weights, ids, node, (int)distance))
                (sum, settle) = (((sum * 31) + distance + node) % int.MaxValue, settle - 1);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Settle(TMap distances, PriorityQueue<int, long> queue, byte[] weights, int[] ids, int node, int distance)
    {
        if (distance > distances.Find(ids[node]))
            return false;

        foreach (int step in (ReadOnlySpan<int>)[1, Nodes - 1, Side, Nodes - Side])
        {
            int next = (node + step) % Nodes, through = distance + 1 + (weights[node] ^ weights[next]);
            ref int known = ref distances.Slot(ids[next], out bool exists);
            if (!exists || through < known)
                queue.Enqueue(next, known = through);
        }

        return true;
    }
}
