namespace Collections.Family.Bench;

public readonly struct MuleAdapter<TKey>(MuleMap<TKey, int> map) : IAdapter<MuleAdapter<TKey>, TKey>
    where TKey : unmanaged, System.Numerics.IBinaryInteger<TKey>
{
    public static MuleAdapter<TKey> Create() => new([]);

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
