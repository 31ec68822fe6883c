namespace Collections.Family;

/// <summary>A <see cref="ThinMap{TKey, TValue}"/> with a hasher of your choice.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
/// <inheritdoc cref="FxHasher{T}" path="/example"/>
public partial class ThinMap<TKey, TValue, THasher> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : notnull
    where THasher : struct, IHasher<TKey>
{
    private protected HybridTable<TKey, TValue, THasher> _table;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public ThinMap() => _table.Start(HybridTable<TKey, TValue, THasher>.HasherAsComparer);

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public ThinMap(int capacity)
        : this() => _table.EnsureCapacity(capacity);

    /// <summary>Creates a map of the pairs. O(n).</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public ThinMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this() => AddRange(pairs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected ThinMap(IEqualityComparer<TKey>? comparer) => _table.Start(comparer);

    /// <inheritdoc/>
    public sealed override int Count
    {
        [MethodImpl(Jit.OptimizedInline)]
        get => _table.Count;
    }

    /// <inheritdoc/>
    public sealed override int Capacity => _table.Capacity;

    /// <inheritdoc/>
    protected sealed override int Version => _table.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc/>
    public sealed override bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.TryGetEntry(key, out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue GetValueRefOrNullRef(TKey key) => ref _table.ValueOrNull(key);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists) => ref _table.FindOrAdd(key, out exists)!;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Remove(key, out storedKey, out value);

    /// <summary>
    /// Looks up many keys, one lookup each. In key buckets that outgrow the cache it loads ahead, which makes it faster than a loop
    /// of <see cref="TryGetValue"/> on x86 and x64.
    /// </summary>
    /// <param name="keys">The keys.</param>
    /// <param name="values">Receives each key's value, or <see langword="default"/>.</param>
    /// <param name="found">Receives whether each key is present.</param>
    /// <returns>The number of keys found.</returns>
    /// <exception cref="ArgumentException">
    /// <paramref name="values"/> or <paramref name="found"/> is shorter than <paramref name="keys"/>.
    /// </exception>
    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found) => _table.GetMany(keys, values, found);

    /// <summary>Adds or overwrites many entries in turn, loading ahead as <see cref="GetMany"/> does. One lookup each.</summary>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values) => _table.SetMany(keys, values);

    /// <inheritdoc/>
    public sealed override void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, _table.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => _table.TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>An independent, shallow copy. O(Capacity).</summary>
    public virtual ThinMap<TKey, TValue, THasher> Clone()
    {
        var clone = (ThinMap<TKey, TValue, THasher>)MemberwiseClone();
        clone._table = _table.Clone();
        return clone;
    }

    internal void CheckInvariants() => _table.CheckInvariants();

    internal long Displacement() => _table.CheckInvariants();

    internal long MissProbes() => _table.MissProbes();
}
