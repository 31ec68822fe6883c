namespace Collections.Family;

/// <summary>A <see cref="MediumSizeHashTable{TKey, TValue}"/> with a hasher of your choice.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
/// <example><code><![CDATA[
/// var distances = new MediumSizeHashTable<long, int, DefaultHasher<long>>(capacity: 1) { [7] = 13 };
/// Console.WriteLine(distances.TryAdd(8, 14)); // False
/// ]]></code></example>
public class MediumSizeHashTable<TKey, TValue, THasher> : RefMapBase<TKey, TValue>
    where TKey : unmanaged
    where THasher : struct, IHasher<TKey>
{
    private ScratchTable<TKey, TValue, THasher> _table;

    /// <summary>Creates an empty table for 65,536 entries. O(capacity).</summary>
    public MediumSizeHashTable()
        : this(ScratchTable<TKey, TValue, THasher>.DefaultCapacity)
    {
    }

    /// <summary>
    /// Creates an empty table for exactly <paramref name="capacity"/> entries, and allocates all that it will need. O(capacity).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit of 2^28.</exception>
    public MediumSizeHashTable(int capacity) => _table = new(capacity);

    /// <summary>Creates a table for 65,536 entries that holds the pairs. O(capacity).</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    /// <exception cref="InvalidOperationException">The pairs do not fit.</exception>
    public MediumSizeHashTable(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this() => AddRange(pairs);

    /// <inheritdoc/>
    public sealed override int Count => _table.Count;

    /// <summary>The most entries that the table can hold. It never changes. O(1).</summary>
    public sealed override int Capacity => _table.Capacity;

    /// <summary>Whether no further key fits. O(1).</summary>
    public bool IsFull => Count == Capacity;

    /// <inheritdoc/>
    protected sealed override int Version => _table.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue GetValueRefOrNullRef(TKey key) => ref _table.ValueOrNull(_table.Find(key));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists) => ref _table.FindOrAdd(key, out exists)!;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc/>
    public sealed override bool TryGetEntry(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.TryGetEntry(key, out storedKey, out value);

    /// <summary>Adds an entry, or returns false if the key is present or the table is full. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryAdd(TKey key, TValue value) => !IsFull && base.TryAdd(key, value);

    /// <summary>Adds or overwrites an entry, or returns false if the key is new and the table is full. At most two lookups.</summary>
    public bool TrySet(TKey key, TValue value)
    {
        if (IsFull && !ContainsKey(key))
            return false;

        this[key] = value;
        return true;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override void Add(TKey key, TValue value)
    {
        if (!base.TryAdd(key, value))
            Throw.DuplicateKey(key);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool Remove(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Remove(key, out storedKey, out value);

    /// <summary>Removes all entries. O(1), amortised; O(Count) if values hold references, which are released.</summary>
    public sealed override void Clear() => _table.Clear();

    /// <summary>An independent, shallow copy. O(Capacity).</summary>
    public virtual MediumSizeHashTable<TKey, TValue, THasher> Clone()
    {
        var clone = (MediumSizeHashTable<TKey, TValue, THasher>)MemberwiseClone();
        clone._table = _table.Clone();
        return clone;
    }

    internal void Age(uint adds) => _table.Age(adds);

    internal void CheckInvariants() => _table.CheckInvariants();

    internal long Displacement() => _table.Displacement();

    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override MapStep<TKey, TValue> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, Version);
        return _table.StepFrom(position);
    }

    /// <inheritdoc/>
    protected sealed override long Next(long position) => _table.StepFrom(position).Position;

    /// <inheritdoc/>
    protected sealed override TKey KeyAt(long position) => _table.KeyAt(position);

    /// <inheritdoc/>
    protected sealed override ref TValue ValueAt(long position) => ref _table.ValueOrNull((uint)position - 1);
}
