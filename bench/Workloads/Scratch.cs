namespace Collections.Family.Bench;

/// <summary>A map that is cleared and used again.</summary>
public interface IScratch<TSelf, TKey> : IAdapter<TSelf, TKey>
    where TSelf : struct, IScratch<TSelf, TKey>
{
    void Clear();

    ref int Slot(TKey key, out bool exists);
}

public static class Scratch
{
    private const int Nodes = 1_000_000, Degree = 3, GridSide = 1000;

    private static readonly (int X, int Y)[] Moves = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    /// <summary>After one round of 60,000 keys: clear, set 100 keys, get them. An operation is one such round.</summary>
    public static Contender Rounds<TMap>(Entrant<TMap, int> entrant)
        where TMap : struct, IScratch<TMap, int> => new(entrant.Name, size =>
    {
        var map = entrant.New(0);
        foreach (int key in Keys.Ints(60_000).Present)
            map.Add(key, 1);

        return Batches.Over(Keys.Ints(Keys.LeastProbes).Present.Chunk(size).ToArray(), rounds =>
        {
            long sum = 0;
            foreach (int[] keys in rounds)
                sum += Round(map, keys);

            return sum;
        });
    });

    /// <summary>
    /// Breadth-first searches from random starts, on a random graph of a million nodes with three edges each. They reach from 50 nodes
    /// up to the row's size, and each tenfold step does the same work. The checksum covers every distance.
    /// </summary>
    public static Contender Searches<TMap>(Entrant<TMap, int> entrant)
        where TMap : struct, IScratch<TMap, int> => new(entrant.Name, size =>
    {
        var (map, queue, random) = (entrant.New(0), new int[size + Degree], new Random(3));
        int[] edges = new int[Nodes * Degree];
        foreach (ref int target in edges.AsSpan())
            target = random.Next(Nodes);

        var searches = MixedSearches(size, random);
        return new(
            searches.Sum(search => search.Reach),
            () => searches.Sum(search => Search(map, queue, edges, search.Start, search.Reach)));
    });

    /// <summary>As <see cref="Searches"/>, on a grid of a million cells, of which a fifth are walls.</summary>
    public static Contender GridSearches<TMap>(Entrant<TMap, (int, int)> entrant)
        where TMap : struct, IScratch<TMap, (int, int)> => new(entrant.Name, size =>
    {
        var (map, queue, random) = (entrant.New(0), new (int, int)[size + Moves.Length], new Random(3));
        bool[] walls = [.. Enumerable.Range(0, Nodes).Select(_ => random.Next(5) == 0)];
        var searches = MixedSearches(size, random);
        return new(
            searches.Sum(search => search.Reach),
            () => searches.Sum(search => SearchGrid(map, queue, walls, Math.DivRem(search.Start, GridSide), search.Reach)));
    });

    private static List<(int Start, int Reach)> MixedSearches(int size, Random random)
    {
        var searches = new List<(int Start, int Reach)>();
        for (int reach = size; reach >= 50; reach /= 10)
            searches.AddRange(Enumerable.Range(0, size / reach).Select(_ => (random.Next(Nodes), reach)));

        random.Shuffle(CollectionsMarshal.AsSpan(searches));
        return searches;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Round<TMap>(TMap map, int[] keys)
        where TMap : struct, IScratch<TMap, int>
    {
        map.Clear();
        long sum = 0;
        foreach (int key in keys)
            map.Slot(key, out _) = key;
        foreach (int key in keys)
            sum += map.Find(key);

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Search<TMap>(TMap distances, int[] queue, int[] edges, int start, int reach)
        where TMap : struct, IScratch<TMap, int>
    {
        distances.Clear();
        distances.Add(queue[0] = start, 0);
        long sum = 0;
        for (int head = 0, tail = 1; head < tail && tail < reach; head++)
        {
            int further = distances.Find(queue[head]) + 1;
            foreach (int next in edges.AsSpan(queue[head] * Degree, Degree))
            {
                ref int distance = ref distances.Slot(next, out bool isKnown);
                if (!isKnown)
                    (distance, queue[tail++], sum) = (further, next, sum + further);
            }
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long SearchGrid<TMap>(TMap distances, (int X, int Y)[] queue, bool[] walls, (int, int) start, int reach)
        where TMap : struct, IScratch<TMap, (int, int)>
    {
        distances.Clear();
        distances.Add(queue[0] = start, 0);
        long sum = 0;
        for (int head = 0, tail = 1; head < tail && tail < reach; head++)
        {
            int further = distances.Find(queue[head]) + 1;
            foreach (var move in Moves)
            {
                var (x, y) = (queue[head].X + move.X, queue[head].Y + move.Y);
                if ((uint)x >= GridSide || (uint)y >= GridSide || walls[(x * GridSide) + y])
                    continue;

                ref int distance = ref distances.Slot((x, y), out bool isKnown);
                if (!isKnown)
                    (distance, queue[tail++], sum) = (further, (x, y), sum + further);
            }
        }

        return sum;
    }
}
