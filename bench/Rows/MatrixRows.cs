using System.Numerics;

namespace Collections.Family.Bench;

/// <summary>Every map that can do a job, beside the others.</summary>
public static class MatrixRows
{
    public static IEnumerable<Row> All() =>
    [
        .. Jobs("int", Keys.Ints, Integers<int>()),
        .. Jobs("long", Keys.Longs, Integers<long>()),
        .. Jobs("string", Keys.Words, Words()),
        Pattern("random", Keys.Longs),
        Pattern("sequential", size => Keys.Pattern(size, n => (long)n)),
        Pattern("multiples of 4,096", size => Keys.Pattern(size, n => n * 4096L)),
        Pattern("high bits only", size => Keys.Pattern(size, n => (long)n << 45)),
        Pattern("two packed coordinates", size => Keys.Pattern(size, n => ((long)(n / 316) << 32) | (uint)(n % 316))),
    ];

    private static IEnumerable<Row> Jobs<TKey>(string name, Func<int, KeySet<TKey>> keys, Entrant<TKey>[] maps)
    {
        Entrant<TKey>[] writable = [.. maps.Where(map => map.Name != "FrozenDictionary")];
        Row Job(string job, Func<Entrant<TKey>, int, Trial> prepare, IEnumerable<Entrant<TKey>> entrants) => Row.Of(Row.Matrix, $"{job}, {name} keys", prepare, [.. entrants]);
        Row[] jobs =
        [
            Job("hit", (map, size) => map.Hits(keys(size)), maps),
            Job("miss", (map, size) => map.Misses(keys(size)), maps),
            Job("build", (map, size) => map.Build(keys, size), writable),
            Job("churn", (map, size) => map.Churn(keys(size)), writable),
            Job("count", (map, size) => map.Count(Keys.Probes(keys(size).Present)), writable.Where(map => map.Package != "BiMap")),
            Job("bytes an entry", (map, size) => map.Bytes(keys(size)), writable) with { IsMemory = true },
        ];
        return jobs.Select(job => job.At(8, 1000, 100_000, 1_000_000));
    }

    private static Row Pattern(string name, Func<int, KeySet<long>> keys) =>
        Row.Of(Row.Patterns, name, (map, size) => map.Hits(keys(size)), [.. Integers<long>().Where(map => map.MaxSize == int.MaxValue && (map.Package is not null || map.Name == "Dictionary"))]).At(100_000);

    private static Entrant<TKey>[] Integers<TKey>()
        where TKey : unmanaged, IBinaryInteger<TKey> =>
    [
        ClassMaps.Thin<TKey>().Of("Thin"), Rivals.Dictionary<TKey>(), ClassMaps.Mule<TKey>().Of("Mule"),
        ClassMaps.Medium<TKey, TabulationHasher<TKey>>("MediumSizeHashTable", 0).Of("MediumSizeHashTable"),
        ClassMaps.Num<TKey>().Of("NumMap"), ClassMaps.Alive<TKey>().Of("AliveMap"), ClassMaps.Bi<TKey>().Of("BiMap"),
        new Entrant<CompactAdapter<TKey, Inline16<TKey, int>>, TKey>("CompactMap").Of("CompactMap"),
        ClassMaps.Linear<TKey>().Of("LinearMap", maxSize: 8),
        new Entrant<TinyAdapter<TKey, Inline8<TKey, int>>, TKey>("TinyMap").Of("TinyMap", maxSize: 8),
        Rivals.Slim<TKey>(), Rivals.Frozen<TKey>(),
    ];

    private static Entrant<Word>[] Words() =>
    [
        ClassMaps.ThinWords().Of("Thin"), Rivals.Words(), ClassMaps.NumWords().Of("NumMap"), ClassMaps.AliveWords().Of("AliveMap"), ClassMaps.BiWords().Of("BiMap"),
        new Entrant<CompactWordAdapter, Word>("CompactMap").Of("CompactMap"),
        ClassMaps.LinearWords().Of("LinearMap", maxSize: 8),
        new Entrant<TinyWordAdapter, Word>("TinyMap").Of("TinyMap", maxSize: 8),
        new Entrant<SlimWordAdapter, Word>("DictionarySlim"), new Entrant<FrozenWordAdapter, Word>("FrozenDictionary"),
    ];
}
