namespace Collections.Family.Bench;

public readonly struct MediumAdapter<TKey, THasher>(MediumSizeHashTable<TKey, int, THasher> map) : IScratch<MediumAdapter<TKey, THasher>, TKey>
    where TKey : unmanaged, System.Numerics.IBinaryInteger<TKey>
    where THasher : struct, IHasher<TKey>
{
    public static MediumAdapter<TKey, THasher> Create() => new([]);

    public void Add(TKey key, int value) => map.Add(key, value);

    public int Find(TKey key) => map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => map.Remove(key);

    public void Clear() => map.Clear();

    public ref int Slot(TKey key, out bool exists) => ref map.GetValueRefOrAddDefault(key, out exists);

    public int Increment(TKey key) => ++map.GetValueRefOrAddDefault(key, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in map)
            sum += pair.Value;

        return sum;
    }
}
