namespace Collections.Family;

public partial class ThinMap<TKey, TValue, THasher>
{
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

        return _table.GetMany(keys, values, found);
    }

    /// <summary>Adds or overwrites many entries in turn, loading buckets ahead as <see cref="GetMany"/> does. One lookup each.</summary>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        if (values.Length != keys.Length)
            throw new ArgumentException($"There are {keys.Length} keys, but {values.Length} values.", nameof(values));

        _table.SetMany(keys, values);
    }
}
