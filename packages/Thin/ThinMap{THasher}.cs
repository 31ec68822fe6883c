namespace Collections.Family;

/// <summary>A <see cref="ThinMap{TKey, TValue}"/> with a hasher of your choice.</summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
public partial class ThinMap<TKey, TValue, THasher> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : unmanaged
    where THasher : struct, IHasher<TKey>
{
    private KeyBuckets<TKey, TValue, THasher> _table;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public ThinMap()
    {
    }

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public ThinMap(int capacity) => _table.EnsureCapacity(capacity);

    /// <summary>Creates a map of the pairs. O(n).</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public ThinMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs) => AddRange(pairs);

    /// <inheritdoc/>
    public sealed override int Count => _table.Count;

    /// <inheritdoc/>
    public sealed override int Capacity => _table.Capacity;

    /// <inheritdoc/>
    protected sealed override int Version => _table.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc/>
    public sealed override bool TryGetEntry(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.TryGetEntry(key, out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue GetValueRefOrNullRef(TKey key) => ref _table.Find(key);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists) => ref _table.FindOrAdd(key, out exists)!;

    /// <inheritdoc/>
    public sealed override bool Remove(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Remove(key, out storedKey, out value);

    /// <inheritdoc/>
    public sealed override void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, KeyBuckets<TKey, TValue, THasher>.MaxCapacity);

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

    /// <inheritdoc/>
    protected sealed override long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry) => base.Advance(position, version, out entry);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override long Next(long position) => _table.Next(position);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override TKey KeyAt(long position) => _table.KeyAt(position);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override ref TValue ValueAt(long position) => ref _table.ValueAt(position);
}
