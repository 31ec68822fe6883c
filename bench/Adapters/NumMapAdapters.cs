namespace Collections.Family.Bench;

public readonly struct NumAdapter<TKey>(NumMap<TKey, int> map) : IAdapter<NumAdapter<TKey>, TKey>
    where TKey : struct
{
    public static NumAdapter<TKey> Create() => new([]);

    public void Add(TKey key, int value) => map.Add(key, value);

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => map.Remove(key);

    public int Increment(TKey key) => map.Increment(key);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct NumWordAdapter(NumMap<string, int> map) : IAdapter<NumWordAdapter, Word>
{
    public static NumWordAdapter Create() => new([]);

    public void Add(Word key, int value) => map.Add(key.Text, value);

    public int Find(Word key) => map.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => map.Remove(key.Text);

    public int Increment(Word key) => map.Increment(key.Text);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}
