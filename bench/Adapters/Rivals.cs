using System.Collections.Frozen;
using Microsoft.Collections.Extensions;

namespace Collections.Family.Bench;

public static class Rivals
{
    public static Entrant<TKey> Dictionary<TKey>()
        where TKey : struct => new Entrant<DictionaryAdapter<TKey>, TKey>("Dictionary");

    public static Entrant<Word> Words(StringComparer? comparer = null) => new Entrant<DictionaryWordAdapter, Word>("Dictionary", _ => new(new(comparer)));

    public static Entrant<TKey> Slim<TKey>()
        where TKey : struct, IEquatable<TKey> => new Entrant<SlimAdapter<TKey>, TKey>("DictionarySlim");

    public static Entrant<TKey> Frozen<TKey>()
        where TKey : struct => new Entrant<FrozenAdapter<TKey>, TKey>("FrozenDictionary");
}

public readonly struct DictionaryAdapter<TKey>(Dictionary<TKey, int> map) : IScratch<DictionaryAdapter<TKey>, TKey>
    where TKey : struct
{
    public static DictionaryAdapter<TKey> Create() => new([]);

    public void Add(TKey key, int value) => map.Add(key, value);

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => map.Remove(key);

    public void Clear() => map.Clear();

    public ref int Slot(TKey key, out bool exists) => ref CollectionsMarshal.GetValueRefOrAddDefault(map, key, out exists);

    public int Increment(TKey key) => ++CollectionsMarshal.GetValueRefOrAddDefault(map, key, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }

    public long SumKeys()
    {
        long sum = 0;
        foreach (TKey key in map.Keys)
            sum += key.GetHashCode();

        return sum;
    }

    public long SumValues()
    {
        long sum = 0;
        foreach (int value in map.Values)
            sum += value;

        return sum;
    }

    public long SumEntries() => Sum();
}

public readonly struct SlimAdapter<TKey>(DictionarySlim<TKey, int> map) : IAdapter<SlimAdapter<TKey>, TKey>
    where TKey : struct, IEquatable<TKey>
{
    public static SlimAdapter<TKey> Create() => new(new());

    public void Add(TKey key, int value) => map.GetOrAddValueRef(key) = value;

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => map.Remove(key);

    public int Increment(TKey key) => ++map.GetOrAddValueRef(key);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct FrozenAdapter<TKey>(Dictionary<TKey, int>? source, FrozenDictionary<TKey, int>? map) : IAdapter<FrozenAdapter<TKey>, TKey>
    where TKey : struct
{
    public static FrozenAdapter<TKey> Create() => new([], null);

    public void Add(TKey key, int value) => source!.Add(key, value);

    public FrozenAdapter<TKey> Finish() => new(null, source!.ToFrozenDictionary());

    public int Find(TKey key) => map!.TryGetValue(key, out int value) ? value : 0;
}
