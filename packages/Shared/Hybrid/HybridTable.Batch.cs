namespace Collections.Family;

internal partial struct HybridTable<TKey, TValue, THasher>
{
    /// <exception cref="ArgumentException">A span is too short.</exception>
    public readonly int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        Batch.CheckRoom(keys.Length, values.Length, found.Length);
        if (TypesSuitBuckets && _buckets is { PrefetchPays: true } buckets)
            return buckets.GetMany(keys, values[..keys.Length], found[..keys.Length]);

        int count = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            found[i] = TryGetValue(keys[i], out values[i]!);
            count += found[i] ? 1 : 0;
        }

        return count;
    }

    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        Batch.CheckPairs(keys, values);
        const int Ahead = BucketTable<TKey, TValue, THasher>.PrefetchDistance;
        for (int i = 0; i < keys.Length; i++)
        {
            if (TypesSuitBuckets && i < keys.Length - Ahead && _buckets is { PrefetchPays: true } buckets)
                buckets.Prefetch(keys[i + Ahead]);

            FindOrAdd(keys[i], out _) = values[i];
        }
    }
}
