namespace Collections.Family.Bench;

public readonly struct ThinAdapter<TKey>(ThinMap<TKey, int> map) : IAdapter<ThinAdapter<TKey>, TKey>
    where TKey : unmanaged
{
    public static ThinAdapter<TKey> Create() => new([]);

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
