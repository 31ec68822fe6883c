using System.Numerics;

namespace Collections.Family.Bench;

/// <summary>Every map that can do a job, beside the others.</summary>
public static class MatrixRows
{
    public static IEnumerable<Row> All() =>
    [
        .. Jobs("int", Keys.Ints, Integers<int>(), largestJobs: int.MaxValue),
        .. Jobs("long", Keys.Longs, Integers<long>(), largestJobs: 2),
        .. Jobs("string", Keys.Words, Words(), largestJobs: 1),
        Pattern("random", Keys.Longs),
        Pattern("sequential", size => Keys.Pattern(size, n => (long)n)),
        Pattern("multiples of 4,096", size => Keys.Pattern(size, n => n * 4096L)),
        Pattern("high bits only", size => Keys.Pattern(size, n => (long)n << 45)),
        Pattern("two packed coordinates", size => Keys.Pattern(size, n => ((long)(n / 316) << 32) | (uint)(n % 316))),
    ];

    // Ten million entries take long to set up, so only the first few jobs of the wider keys go that far.
    private static IEnumerable<Row> Jobs<TKey>(string name, Func<int, KeySet<TKey>> keys, Entrant<TKey>[] maps, int largestJobs)
    {
        Entrant<TKey>[] writable = [.. maps.Where(map => map.Name != "FrozenDictionary")];
        Row Job(string job, Func<Entrant<TKey>, int, Trial> prepare, IEnumerable<Entrant<TKey>> entrants) => Row.Of(Row.Matrix, $"{job}, {name} keys", prepare, [.. entrants]);
        Row[] jobs =
        [
            Job("hit", (map, size) => map.Hits(keys(size)), maps),
            Job("miss", (map, size) => map.Misses(keys(size)), maps),
            Job("build", (map, size) => map.Build(keys, size), writable),
            Job("churn", (map, size) => map.Churn(keys(size)), writable),
            Job("enumerate", (map, size) => map.Enumerate(keys, size), writable),
            Job("count", (map, size) => map.Count(Keys.Probes(keys(size).Present)), writable.Where(map => map.Package != "BiMap")),
            Job("bytes an entry", (map, size) => map.Bytes(keys(size)), writable) with { IsMemory = true },
        ];
        return jobs.Select((job, index) => job.At(index < largestJobs ? [8, 1000, 100_000, 1_000_000, 10_000_000] : [8, 1000, 100_000, 1_000_000]));
    }

    private static Row Pattern(string name, Func<int, KeySet<long>> keys) =>
        Row.Of(Row.Patterns, name, (map, size) => map.Hits(keys(size)), [.. Integers<long>().Where(map => map.MaxSize == int.MaxValue && (map.Package is not null || map.Name == "Dictionary"))]).At(100_000);

    private static Entrant<TKey>[] Integers<TKey>()
        where TKey : unmanaged, IBinaryInteger<TKey> =>
    [
        ThinRows.Map<TKey>().Of("Thin"), Rivals.Dictionary<TKey>(), MuleRows.Map<TKey>().Of("Mule"),
        new Entrant<MediumAdapter<TKey, TabulationHasher<TKey>>, TKey>("MediumSizeHashTable", size => new(new(size))).Of("MediumSizeHashTable"),
        new Entrant<NumAdapter<TKey>, TKey>("NumMap").Of("NumMap"), AliveMapRows.Map<TKey>().Of("AliveMap"), new Entrant<BiAdapter<TKey>, TKey>("BiMap").Of("BiMap"),
        new Entrant<CompactAdapter<TKey, Inline16<TKey, int>>, TKey>("CompactMap").Of("CompactMap"),
        new Entrant<LinearAdapter<TKey>, TKey>("LinearMap").Of("LinearMap", maxSize: 8),
        new Entrant<TinyAdapter<TKey, Inline8<TKey, int>>, TKey>("TinyMap").Of("TinyMap", maxSize: 8),
        Rivals.Slim<TKey>(), Rivals.Frozen<TKey>(),
    ];

    private static Entrant<Word>[] Words() =>
    [
        NumMapRows.Words().Of("NumMap"), Rivals.Words(), new Entrant<AliveWordAdapter, Word>("AliveMap").Of("AliveMap"), new Entrant<BiWordAdapter, Word>("BiMap").Of("BiMap"),
        new Entrant<CompactWordAdapter<Inline16<string, int>>, Word>("CompactMap").Of("CompactMap"),
        new Entrant<LinearWordAdapter, Word>("LinearMap").Of("LinearMap", maxSize: 8),
        new Entrant<TinyWordAdapter<Inline8<string, int>>, Word>("TinyMap").Of("TinyMap", maxSize: 8),
        new Entrant<SlimWordAdapter, Word>("DictionarySlim"), new Entrant<FrozenWordAdapter, Word>("FrozenDictionary"),
    ];
}
