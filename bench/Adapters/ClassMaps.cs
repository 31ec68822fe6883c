using System.Numerics;

namespace Collections.Family.Bench;

/// <summary>Each class map, as an entrant to the common workloads.</summary>
public static class ClassMaps
{
    public static Entrant<TKey> Thin<TKey>()
        where TKey : struct => Of<ThinOf<TKey>, TKey>("ThinMap", _ => new([]));

    /// <summary>Its range is 0 to the number of keys.</summary>
    public static Entrant<TKey> Mule<TKey>()
        where TKey : unmanaged, IBinaryInteger<TKey> => Of<MuleOf<TKey>, TKey>("MuleMap", size => new(new(TKey.Zero, size + 1)));

    public static Entrant<ClassMapAdapter<MediumOf<TKey, THasher>, TKey>, TKey> Medium<TKey, THasher>(string name, int leastCapacity)
        where TKey : unmanaged
        where THasher : struct, IHasher<TKey> => new(name, size => new(new(new(Math.Max(size, leastCapacity)))));

    public static Entrant<TKey> Num<TKey>()
        where TKey : struct => Of<NumOf<TKey>, TKey>("NumMap", _ => new([]));

    public static Entrant<TKey> Alive<TKey>()
        where TKey : struct => Of<AliveOf<TKey>, TKey>("AliveMap", _ => new([]));

    public static Entrant<TKey> Bi<TKey>()
        where TKey : struct => Of<BiOf<TKey>, TKey>("BiMap", _ => new([]));

    public static Entrant<TKey> Linear<TKey>()
        where TKey : struct => Of<LinearOf<TKey>, TKey>("LinearMap", _ => new([]));

    public static Entrant<Word> ThinWords() => OfWords<ThinText>("ThinMap", () => new([]));

    public static Entrant<Word> NumWords(StringComparer? comparer = null) => OfWords<NumText>("NumMap", () => new(new(comparer)));

    public static Entrant<Word> AliveWords() => OfWords<AliveText>("AliveMap", () => new([]));

    public static Entrant<Word> BiWords() => OfWords<BiText>("BiMap", () => new([]));

    public static Entrant<Word> LinearWords() => OfWords<LinearText>("LinearMap", () => new([]));

    private static Entrant<ClassMapAdapter<THolder, TKey>, TKey> Of<THolder, TKey>(string name, Func<int, THolder> create)
        where THolder : struct, IHolder<TKey>
        where TKey : struct => new(name, size => new(create(size)));

    private static Entrant<ClassMapWordAdapter<THolder>, Word> OfWords<THolder>(string name, Func<THolder> create)
        where THolder : struct, IHolder<string> => new(name, _ => new(create()));

    public readonly struct MediumOf<TKey, THasher>(MediumSizeHashTable<TKey, int, THasher> map) : IHolder<TKey>
        where TKey : unmanaged
        where THasher : struct, IHasher<TKey>
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => ++map.GetValueRefOrAddDefault(key, out _);
    }

    private readonly struct ThinOf<TKey>(ThinMap<TKey, int> map) : IHolder<TKey>
        where TKey : struct
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => ++map.GetValueRefOrAddDefault(key, out _);
    }

    private readonly struct MuleOf<TKey>(MuleMap<TKey, int> map) : IHolder<TKey>
        where TKey : unmanaged, IBinaryInteger<TKey>
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => map.Increment(key);
    }

    private readonly struct NumOf<TKey>(NumMap<TKey, int> map) : IHolder<TKey>
        where TKey : struct
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => map.Increment(key);
    }

    private readonly struct AliveOf<TKey>(AliveMap<TKey, int> map) : IHolder<TKey>
        where TKey : struct
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => ++map.GetValueRefOrAddDefault(key, out _);
    }

    private readonly struct BiOf<TKey>(BiMap<TKey, int> map) : IHolder<TKey>
        where TKey : struct
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => throw new NotSupportedException("A BiMap does not count.");
    }

    private readonly struct LinearOf<TKey>(LinearMap<TKey, int> map) : IHolder<TKey>
        where TKey : struct
    {
        public MapBase<TKey, int> Map => map;

        public int Increment(TKey key) => ++map.GetValueRefOrAddDefault(key, out _);
    }

    private readonly struct ThinText(ThinMap<string, int> map) : IHolder<string>
    {
        public MapBase<string, int> Map => map;

        public int Increment(string key) => ++map.GetValueRefOrAddDefault(key, out _);
    }

    private readonly struct NumText(NumMap<string, int> map) : IHolder<string>
    {
        public MapBase<string, int> Map => map;

        public int Increment(string key) => map.Increment(key);
    }

    private readonly struct AliveText(AliveMap<string, int> map) : IHolder<string>
    {
        public MapBase<string, int> Map => map;

        public int Increment(string key) => ++map.GetValueRefOrAddDefault(key, out _);
    }

    private readonly struct BiText(BiMap<string, int> map) : IHolder<string>
    {
        public MapBase<string, int> Map => map;

        public int Increment(string key) => throw new NotSupportedException("A BiMap does not count.");
    }

    private readonly struct LinearText(LinearMap<string, int> map) : IHolder<string>
    {
        public MapBase<string, int> Map => map;

        public int Increment(string key) => ++map.GetValueRefOrAddDefault(key, out _);
    }
}
