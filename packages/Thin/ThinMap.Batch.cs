namespace Collections.Family;

public partial class ThinMap<TKey, TValue, THasher>
{
    private const int PrefetchDistance = 32;

    /// <summary>
    /// Looks up many keys, one lookup each. In a table that outgrows the cache it loads buckets ahead, which makes it faster
    /// than a loop of <see cref="TryGetValue"/> on x86 and x64.
    /// </summary>
    /// <param name="keys">The keys.</param>
    /// <param name="values">Receives each key's value, or <see langword="default"/>.</param>
    /// <param name="found">Receives whether each key is present.</param>
    /// <returns>The number of keys found.</returns>
    /// <exception cref="ArgumentException"><paramref name="values"/> or <paramref name="found"/> is shorter than <paramref name="keys"/>.</exception>
    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        if (values.Length < keys.Length || found.Length < keys.Length)
            throw new ArgumentException($"There are {keys.Length} keys, but room for {values.Length} values and {found.Length} flags.");

        int count = 0, prefetched = _table.PrefetchPays ? keys.Length - PrefetchDistance : 0;
        for (int i = 0; i < keys.Length; i++)
        {
            if (i < prefetched)
                _table.Prefetch(keys[i + PrefetchDistance]);

            bool present = _table.TryGetValue(keys[i], out values[i]!);
            found[i] = present;
            count += present ? 1 : 0;
        }

        return count;
    }

    /// <summary>Adds or overwrites many entries in turn, loading buckets ahead as <see cref="GetMany"/> does. One lookup each.</summary>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        if (values.Length != keys.Length)
            throw new ArgumentException($"There are {keys.Length} keys, but {values.Length} values.", nameof(values));

        for (int i = 0; i < keys.Length; i++)
        {
            if (i < keys.Length - PrefetchDistance && _table.PrefetchPays)
                _table.Prefetch(keys[i + PrefetchDistance]);

            _table.FindOrAdd(keys[i], out _) = values[i];
        }
    }
}
