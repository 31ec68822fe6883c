namespace Collections.Family.Bench;

public readonly struct LinearAdapter<TKey>(LinearMap<TKey, int> map) : IAdapter<LinearAdapter<TKey>, TKey>
    where TKey : struct
{
    public static LinearAdapter<TKey> Create() => new([]);

    public void Add(TKey key, int value) => map.Add(key, value);

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => map.Remove(key);

    public int Increment(TKey key) => ++map.GetValueRefOrAddDefault(key, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct LinearWordAdapter(LinearMap<string, int> map) : IAdapter<LinearWordAdapter, Word>
{
    public static LinearWordAdapter Create() => new([]);

    public void Add(Word key, int value) => map.Add(key.Text, value);

    public int Find(Word key) => map.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => map.Remove(key.Text);

    public int Increment(Word key) => ++map.GetValueRefOrAddDefault(key.Text, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}
