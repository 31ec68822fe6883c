namespace Collections.Family;

/// <summary>
/// Scratch space for searches that run again and again: a hash table whose capacity is fixed and whose
/// <c>Clear</c> is O(1). It uses linear probing and tabulation hashing, and enumerates in O(Count).
/// </summary>
/// <typeparam name="TKey">The key type: any unmanaged type, compared by its default equality.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
public sealed class MediumSizeHashTable<TKey, TValue> : MediumSizeHashTable<TKey, TValue, TabulationHasher<TKey>>
    where TKey : unmanaged
{
    /// <inheritdoc/>
    public MediumSizeHashTable()
    {
    }

    /// <inheritdoc/>
    public MediumSizeHashTable(int capacity)
        : base(capacity)
    {
    }

    /// <inheritdoc/>
    public MediumSizeHashTable(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : base(pairs)
    {
    }

    /// <inheritdoc/>
    public override MediumSizeHashTable<TKey, TValue> Clone() => (MediumSizeHashTable<TKey, TValue>)base.Clone();
}
