using System.Collections.Frozen;

namespace Collections.Family.Bench;

public readonly struct DictionaryWordAdapter(Dictionary<string, int> map) : IAdapter<DictionaryWordAdapter, Word>
{
    public static DictionaryWordAdapter Create() => new([]);

    public void Add(Word key, int value) => map.Add(key.Text, value);

    public int Find(Word key) => map.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => map.Remove(key.Text);

    public int Increment(Word key) => ++CollectionsMarshal.GetValueRefOrAddDefault(map, key.Text, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct OrderedAdapter<TKey>(OrderedDictionary<TKey, int> map) : IAdapter<OrderedAdapter<TKey>, TKey>
    where TKey : struct
{
    public static OrderedAdapter<TKey> Create() => new([]);

    public void Add(TKey key, int value) => map.Add(key, value);

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;
}

public readonly struct OrderedWordAdapter(OrderedDictionary<string, int> map) : IAdapter<OrderedWordAdapter, Word>
{
    public static OrderedWordAdapter Create() => new([]);

    public void Add(Word key, int value) => map.Add(key.Text, value);

    public int Find(Word key) => map.TryGetValue(key.Text, out int value) ? value : 0;
}

public readonly struct SlimWordAdapter(Microsoft.Collections.Extensions.DictionarySlim<string, int> map) : IAdapter<SlimWordAdapter, Word>
{
    public static SlimWordAdapter Create() => new(new());

    public void Add(Word key, int value) => map.GetOrAddValueRef(key.Text) = value;

    public int Find(Word key) => map.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => map.Remove(key.Text);

    public int Increment(Word key) => ++map.GetOrAddValueRef(key.Text);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct FrozenWordAdapter(Dictionary<string, int>? source, FrozenDictionary<string, int>? map) : IAdapter<FrozenWordAdapter, Word>
{
    public static FrozenWordAdapter Create() => new([], null);

    public void Add(Word key, int value) => source!.Add(key.Text, value);

    public FrozenWordAdapter Finish() => new(null, source!.ToFrozenDictionary());

    public int Find(Word key) => map!.TryGetValue(key.Text, out int value) ? value : 0;
}
