namespace Collections.Family.Bench;

public static class MediumRows
{
    private const string Package = "MediumSizeHashTable";
    private const int Capacity = 65_536;

    public static IEnumerable<Row> All()
    {
        var (map, dictionary) = (ClassMaps.Medium<int, TabulationHasher<int>>(Package, Capacity), new Entrant<DictionaryAdapter<int>, int>("Dictionary"));
        yield return new Row(Package, "clear, then 100 sets and gets", Scratch.Rounds(map), Scratch.Rounds(dictionary)).At(100).Aims(10);
        yield return new Row(Package, "breadth-first searches of mixed size", Scratch.Searches(map), Scratch.Searches(dictionary)).At(50_000).Aims(2);
        yield return new Row(Package, "grid searches of mixed size, (int, int) keys",
            Scratch.GridSearches(ClassMaps.Medium<(int, int), TabulationHasher<(int, int)>>(Package, Capacity)),
            Scratch.GridSearches(new Entrant<DictionaryAdapter<(int, int)>, (int, int)>("Dictionary"))).At(50_000);
        yield return Row.Of(Package, "long hits", (entrant, size) => entrant.Hits(Keys.Longs(size)), ClassMaps.Medium<long, TabulationHasher<long>>(Package, Capacity), Rivals.Dictionary<long>()).Aims(2);
        yield return Row.Of(Package, "int hits, by hasher", (entrant, size) => entrant.Hits(Keys.Ints(size)),
            Hashed<TabulationHasher<int>>("Tabulation"), dictionary, Hashed<DefaultHasher<int>>("Default"),
            Hashed<FibonacciHasher<int>>("Fibonacci"), Hashed<FxHasher<int>>("Fx"), Hashed<Fnv1aHasher<int>>("Fnv1a")).At(1000, Capacity);
        yield return Row.Of(Package, "misses when full", (entrant, size) => entrant.Misses(Keys.Ints(size)), map, dictionary).At(Capacity);
    }

    private static Entrant<ClassMapAdapter<ClassMaps.MediumOf<int, THasher>, int>, int> Hashed<THasher>(string name)
        where THasher : struct, IHasher<int> => ClassMaps.Medium<int, THasher>(name, Capacity);
}
