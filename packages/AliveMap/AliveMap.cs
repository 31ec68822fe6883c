namespace Collections.Family;

/// <summary>
/// A map in insertion order, with O(1) removal and reordering. Overwriting a key keeps its place; a key that is removed and set
/// again comes back at the end. The next add reuses a removed entry's slot. It holds up to 2^30 entries.
/// </summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
public sealed partial class AliveMap<TKey, TValue> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : notnull
{
    private IndexedEntries<TKey, TValue> _table;

    // Has a link for each of the table's positions, and none while the table has no capacity.
    private OrderList _order;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public AliveMap()
        : this(0)
    {
    }

    /// <summary>Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).</summary>
    public AliveMap(IEqualityComparer<TKey>? comparer)
        : this(0, comparer)
    {
    }

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public AliveMap(int capacity)
        : this(capacity, null)
    {
    }

    /// <inheritdoc cref="AliveMap(int)"/>
    public AliveMap(int capacity, IEqualityComparer<TKey>? comparer)
    {
        _table = new(comparer);
        EnsureCapacity(capacity);
    }

    /// <summary>Creates a map of the pairs. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public AliveMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(pairs, null)
    {
    }

    /// <inheritdoc cref="AliveMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public AliveMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : this(0, comparer) => AddRange(pairs);

    /// <inheritdoc/>
    public override int Count => _table.Count;

    /// <inheritdoc/>
    public override int Capacity => _table.Capacity;

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _table.Comparer;

    /// <inheritdoc/>
    protected override int Version => _table.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc/>
    public override bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Read(_table.Find(key, out _), out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue GetValueRefOrNullRef(TKey key) => ref _table.ValueOrNull(_table.Find(key, out _));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists)
    {
        int position = _table.Find(key, out int hash);
        exists = position >= 0;
        if (position < 0)
            position = Append(key, hash);

        return ref _table[position].Value!;
    }

    /// <inheritdoc/>
    public override bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        RemoveAt(_table.Find(key, out _), out storedKey, out value);

    /// <inheritdoc/>
    public override void Clear()
    {
        if (!IsEmpty)
            _order.Clear();

        _table.Clear();
    }

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        if (capacity > Capacity)
            Grow(capacity);

        return Capacity;
    }

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, IndexedEntries<TKey, TValue>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity)
    {
        if (_table.CanTrimTo(capacity))
            Rebuild(capacity);
    }

    /// <summary>Frees all unused slots now, and lays the entries out in their order, which speeds up enumeration. O(Count).</summary>
    public void Compact() => Rebuild(Count);

    /// <summary>An independent, shallow copy in the same order. O(Capacity).</summary>
    public AliveMap<TKey, TValue> Clone() => new() { _table = _table.Clone(), _order = _order.Copy(Capacity) };

    /// <summary>A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.</exception>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => CreateLookup(Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but gives false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Comparer is IAlternateEqualityComparer<TAlternate, TKey>;
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    internal void CheckInvariants()
    {
        _table.CheckInvariants();
        if (Capacity != 0)
            _order.CheckInvariants(Count);
    }

    /// <inheritdoc/>
    protected override long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry) => base.Advance(position, version, out entry);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override long Next(long position) => IsEmpty ? -1 : _order.Next(position);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override TKey KeyAt(long position) => _table[(int)position - 1].Key;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ref TValue ValueAt(long position) => ref _table[(int)position - 1].Value;

    /// <inheritdoc/>
    protected override long FindAlternate<TAlternate>(TAlternate key) => _table.FindAlternate(key, out _) + 1;

    /// <inheritdoc/>
    protected override long FindText(ReadOnlySpan<char> key) => FindAlternate(key);

    private int Append(TKey key, int hash)
    {
        if (Count == Capacity)
            Grow(Count + 1);

        int position = _table.Add(key, hash, default!);
        _order.Append(position);
        return position;
    }

    private bool RemoveAt(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!_table.Remove(position, out key, out value))
            return false;

        _order.Remove(position);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        int capacity = _table.CapacityFor(needed);
        var order = _order.Copy(capacity);
        _table.Resize(capacity);
        _order = order;
    }

    private void Rebuild(int capacity)
    {
        var (entries, order, to) = (new Entry<TKey, TValue>[capacity], new OrderList(capacity), 0);
        for (long position = 0; (position = Next(position)) > 0; order.Append(to++))
            entries[to] = _table[OrderList.IndexAt(position)];

        _table.Adopt(entries, to);
        _order = order;
    }
}
