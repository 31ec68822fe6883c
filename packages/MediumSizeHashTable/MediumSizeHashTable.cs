namespace Collections.Family;

/// <summary>
/// Scratch space for searches that run again and again: a hash table whose capacity is fixed and whose
/// <c>Clear</c> is O(1). It uses linear probing and tabulation hashing, and enumerates in O(Count).
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type: any unmanaged type, compared by its default equality.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var distances = new MediumSizeHashTable<(int X, int Y), int>(capacity: 1000) { [(4, 9)] = 13 };
/// distances.Clear();
/// Console.WriteLine(distances.GetValueRefOrAddDefault((4, 9), out _)); // 0
/// ]]></code></example>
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
