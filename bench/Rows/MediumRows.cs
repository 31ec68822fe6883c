namespace Collections.Family.Bench;

public static class MediumRows
{
    private const string Package = "MediumSizeHashTable";

    public static Entrant<TKey> Map<TKey>()
        where TKey : unmanaged, System.Numerics.IBinaryInteger<TKey> => Hashed<TKey, TabulationHasher<TKey>>(Package);

    public static IEnumerable<Row> All()
    {
        yield return new Row(Package, "clear, then 100 sets and gets",
            new(Package, Scratch<MediumAdapter<int, TabulationHasher<int>>>.Rounds), new("Dictionary", Scratch<DictionaryAdapter<int>>.Rounds)).At(100).Aims(5, 10);
        yield return Dijkstra("repeated Dijkstra searches", inRows: false).Aims(1.3, 2);
        yield return Dijkstra("the same, neighbours numbered in sequence", inRows: true, new Contender("an array of all nodes", size => Scratch<NodeArray>.Dijkstra(size, inRows: true)));
        yield return new Row(Package, "short searches after one long one",
            new(Package, Scratch<MediumAdapter<int, TabulationHasher<int>>>.ShortSearches), new("Dictionary", Scratch<DictionaryAdapter<int>>.ShortSearches)).At(50_000);
        yield return Row.Of(Package, "hits by hasher", (map, size) => map.Hits(Keys.Ints(size)),
            Hashed<int, TabulationHasher<int>>("Tabulation"), Rivals.Dictionary<int>(), Hashed<int, DefaultHasher<int>>("Default"),
            Hashed<int, FibonacciHasher<int>>("Fibonacci"), Hashed<int, FxHasher<int>>("Fx"), Hashed<int, Fnv1aHasher<int>>("Fnv1a")).At(1000, 65_536);
        yield return Row.Of(Package, "misses when full", (map, size) => map.Misses(Keys.Ints(size)), Map<int>(), Rivals.Dictionary<int>()).At(65_536);
    }

    private static Row Dijkstra(string work, bool inRows, params Contender[] others) =>
        new Row(Package, work, [new(Package, size => Scratch<MediumAdapter<int, TabulationHasher<int>>>.Dijkstra(size, inRows)),
            new("Dictionary", size => Scratch<DictionaryAdapter<int>>.Dijkstra(size, inRows)), .. others]).At(50_000);

    private static Entrant<MediumAdapter<TKey, THasher>, TKey> Hashed<TKey, THasher>(string name)
        where TKey : unmanaged, System.Numerics.IBinaryInteger<TKey>
        where THasher : struct, IHasher<TKey> => new(name, size => new(new(Math.Max(size, 65_536))));
}
