namespace Collections.Family.Bench;

public static class AliveMapRows
{
    private const string Package = "AliveMap";

    public static IEnumerable<Row> All()
    {
        yield return Row.Of(Package, "int hits", (map, size) => map.Hits(Keys.Ints(size)),
            ClassMaps.Alive<int>(), new Entrant<OrderedAdapter<int>, int>("OrderedDictionary"), Rivals.Dictionary<int>()).Aims(2);
        yield return Row.Of(Package, "string hits", (map, size) => map.Hits(Keys.Words(size)),
            ClassMaps.AliveWords(), new Entrant<OrderedWordAdapter, Word>("OrderedDictionary"), Rivals.Words()).Aims(2);
        yield return new Row(Package, "LRU churn", new(Package, Alive), new("Dictionary + LinkedList", Linked)).Aims(3);
        yield return new Row(Package, "LRU churn, against J2N", new(Package, Alive), new("J2N LinkedDictionary", J2NLinked)).Aims(3);
        yield return Queue("random `int` keys", count => Keys.Ints(count).Present);
        yield return Queue("`int` keys that count up", count => [.. Enumerable.Range(1, count)]);
    }

    private static Row Queue(string keys, Func<int, int[]> ring) =>
        Row.Of(Package, $"a queue of {keys}", (map, size) => map.Queue(ring(Math.Max(2 * size, Keys.LeastProbes)), size),
            ClassMaps.Alive<int>(), Rivals.Dictionary<int>()).Aims(0.9, 1.3);

    // Twice as many keys as the cache holds, so about half of the requests hit.
    private static int[] Requests(int size) => Keys.Probes([.. Keys.Ints(2 * size).Present.SelectMany(key => new[] { key, key })]);

    private static Trial Alive(int size)
    {
        var cache = new AliveMap<int, int>(size);
        return Batches.Over(Requests(size), keys =>
        {
            long sum = 0;
            foreach (int key in keys)
            {
                if (cache.TryGetAndMoveToEnd(key, out int value))
                {
                    sum += value;
                    continue;
                }

                if (cache.Count == size)
                    cache.TryRemoveFirst(out _, out _);

                cache.Add(key, key);
            }

            return sum;
        });
    }

    // The evicted node is reused, so this rival allocates nothing either.
    private static Trial Linked(int size)
    {
        var (nodes, order) = (new Dictionary<int, LinkedListNode<(int Key, int Value)>>(size), new LinkedList<(int Key, int Value)>());
        return Batches.Over(Requests(size), keys =>
        {
            long sum = 0;
            foreach (int key in keys)
            {
                if (nodes.TryGetValue(key, out var node))
                {
                    sum += node.Value.Value;
                    order.Remove(node);
                }
                else
                {
                    if (nodes.Count == size && nodes.Remove(order.First!.Value.Key, out node))
                        order.RemoveFirst();

                    (node ??= new(default)).Value = (key, key);
                    nodes.Add(key, node);
                }

                order.AddLast(node);
            }

            return sum;
        });
    }

    private static Trial J2NLinked(int size)
    {
#pragma warning disable CS0618 // Marked obsolete, but it is the library's linked map.
        var cache = new J2N.Collections.Generic.LinkedDictionary<int, int>(size);
#pragma warning restore CS0618
        return Batches.Over(Requests(size), keys =>
        {
            long sum = 0;
            foreach (int key in keys)
            {
                if (cache.Remove(key, out int value))
                    sum += value;
                else if (cache.Count == size)
                    cache.Remove(cache.First().Key);

                cache.Add(key, key);
            }

            return sum;
        });
    }
}
