namespace Collections.Family;

/// <summary>
/// What a struct map keeps its entries in: SortedEntries for TinyMap, SpillingEntries for CompactMap. The public members in
/// Templates are written against this. A position is what <see cref="Find"/> returns, and is negative for an absent key.
/// </summary>
internal interface IEngine<TSelf, TKey, TValue>
{
    int Count { get; }

    int Capacity { get; }

    /// <summary>Changes whenever an entry is added or the table is resized.</summary>
    int Version { get; }

    /// <summary>Whether no further key can ever fit.</summary>
    bool IsFull { get; }

    bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value);

    int Find(TKey key);

    int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct;

    /// <summary>The first live position from this one on, or -1.</summary>
    int NextFrom(int position);

    /// <summary>
    /// Reads the first entry at or after <paramref name="next"/> and moves that past it, or returns false and changes neither.
    /// </summary>
    /// <exception cref="InvalidOperationException"><paramref name="version"/> is not the engine's.</exception>
    bool TryReadNext(ref int next, int version, ref KeyValuePair<TKey, TValue> entry);

    TKey KeyAt(int position);

    [UnscopedRef]
    ref TValue ValueAt(int position);

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [UnscopedRef]
    ref TValue FindOrAdd(TKey key, out bool exists);

    bool AddIfAbsent(TKey key, TValue value);

    /// <summary>May move the other entries.</summary>
    void RemoveAt(int position);

    void Clear();

    /// <summary>
    /// Does what an assignment does, field by field. The JIT copies a large struct that holds a reference with a slow instruction, and
    /// a storage without references with vectors (row "CompactMap: foreach over Values, inline").
    /// </summary>
    void CopyTo(ref TSelf target);

    /// <summary>A number that is the same for keys that this engine finds equal.</summary>
    int HashOf(TKey key);
}
