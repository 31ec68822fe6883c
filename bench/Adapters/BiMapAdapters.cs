namespace Collections.Family.Bench;

public readonly struct BiAdapter<TKey>(BiMap<TKey, int> map) : IAdapter<BiAdapter<TKey>, TKey>
    where TKey : struct
{
    public static BiAdapter<TKey> Create() => new([]);

    public void Add(TKey key, int value) => map.Add(key, value);

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => map.Remove(key);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct BiWordAdapter(BiMap<string, int> map) : IAdapter<BiWordAdapter, Word>
{
    public static BiWordAdapter Create() => new([]);

    public void Add(Word key, int value) => map.Add(key.Text, value);

    public int Find(Word key) => map.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => map.Remove(key.Text);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}
