namespace Collections.Family;

/// <summary>CompactMap's engine: inline entries in the order of adding, until they spill to a hash table.</summary>
internal partial struct SpillingEntries<TKey, TValue, TStorage>(IEqualityComparer<TKey>? comparer)
    : IEngine<SpillingEntries<TKey, TValue, TStorage>, TKey, TValue>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    // Among more strings than this, looking at all of them costs more than a mispredicted exit.
    private const int StringScanLimit = 12;

    private IEqualityComparer<TKey>? _comparer = ReferenceEquals(comparer, EqualityComparer<TKey>.Default) ? null : comparer;

    // Once spilled, all entries are here and none is inline.
    private StrongBox<ChainedTable<TKey, TValue>>? _spill;
    private InlineEntries<TKey, TValue, TStorage> _inline;
    private RemovalMask _removed;

    public readonly int Count => _spill?.Value.Count ?? _inline.Count;

    public readonly int Capacity => _spill?.Value.Capacity ?? _inline.Capacity;

    // The complement keeps a table's versions apart from the inline ones.
    public readonly int Version => _spill is { } spill ? ~spill.Value.Version : _inline.Version;

    public readonly bool IsFull => _spill?.Value.Count == ChainedTable<TKey, TValue>.MaxCapacity;

    public readonly bool IsSpilled => _spill is not null;

    public readonly IEqualityComparer<TKey> Comparer => _comparer ?? EqualityComparer<TKey>.Default;

    private readonly bool OutgrowsMask
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _inline.KeySlots(0).Length > RemovalMask.MaxEntries;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _spill is { } spill ? spill.Value.TryGetValue(key, out value) : _inline.Read(FindInline(key), out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key) => _spill is { } spill ? spill.Value.IndexOf(key) : FindInline(key);

    public readonly int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct
    {
        if (_spill is not { } spill)
            return LinearSearch.FindAlternate(_inline.Keys, key, comparer);

        // Since the lookup was taken, its variable may have been assigned a map with another comparer.
        bool supported = ReferenceEquals(spill.Value.Comparer, comparer) || Alternate.Supports<TAlternate, TKey>(spill.Value.Comparer);
        return supported ? spill.Value.IndexOfAlternate(key) : Find(comparer.Create(key));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NextFrom(int position)
    {
        if (_spill is { } spill)
            return spill.Value.NextFrom(position);

        return position < _inline.Count ? position : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(int position) => _spill is { } spill ? spill.Value.KeyAt(position) : _inline.KeyAt(position);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(int position) =>
        ref _spill is { } spill ? ref spill.Value.ValueAt(position) : ref _inline.ValueAt(position);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        if (_spill is null)
        {
            int count = _inline.Count, index = LinearSearch.FindToAdd(_inline.KeySlots(count), count, key, _comparer);
            exists = index >= 0;
            if (index >= 0)
                return ref _inline.ValueAt(index);

            if (count < _inline.Capacity)
            {
                ref TValue value = ref _inline.ValueAt(count);
                _inline.KeySlots(count + 1)[count] = key;
                _inline.Count = count + 1;
                _inline.Version++;
                _removed = default;
                return ref value;
            }

            return ref SpillWith(key);
        }

        return ref _spill.Value.FindOrAdd(key, out exists);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AddIfAbsent(TKey key, TValue value) => Slot.Add(ref FindOrAdd(key, out bool exists)!, exists, value);

    public void RemoveAt(int position)
    {
        if (_spill is { } spill)
        {
            spill.Value.RemoveAt(position);
            return;
        }

        _inline.RemoveAt(position);
        _removed = _removed.With(position);
    }

    public void Clear()
    {
        _inline.Clear();
        _spill?.Value.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CopyTo(ref SpillingEntries<TKey, TValue, TStorage> target)
    {
        target._comparer = _comparer;
        target._spill = _spill;
        target._inline = _inline;
        target._removed = _removed;
    }

    public readonly int HashOf(TKey key) => KeyHash.Of(key, _comparer);

    public readonly SpillingEntries<TKey, TValue, TStorage> Clone() =>
        this with { _spill = _spill is null ? null : new(_spill.Value.Clone()) };

    public int Reserve(int capacity)
    {
        Throw.IfBadCapacity(capacity, ChainedTable<TKey, TValue>.MaxCapacity);
        if (_spill is null && capacity > Capacity)
            SpillTo(Growth.Amortised(Capacity, capacity, ChainedTable<TKey, TValue>.MaxCapacity));

        return _spill?.Value.EnsureCapacity(capacity) ?? Capacity;
    }

    public readonly void Trim(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        _spill?.Value.TrimExcess(capacity);
    }

    // The table is filled aside, so a comparer that throws leaves the entries inline.
    public void SpillTo(int capacity) => SwitchTo(BuildTable(capacity));

    public readonly void CheckInvariants()
    {
        _spill?.Value.CheckInvariants();
        Invariant.Check(_spill is null || _inline.Count == 0);
        for (int index = 0; index < _inline.Count; index++)
            Invariant.Check(Find(KeyAt(index)) == index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int FindInline(TKey key) =>
        typeof(TKey) == typeof(string) && (_comparer is null || ReferenceEquals(_comparer, StringComparer.Ordinal))
            && _inline.Count <= StringScanLimit
            ? StringScan.Find<TKey>(_inline.Keys, key)
            : LinearSearch.Find(_inline.KeySlots(_inline.Count), _inline.Count, key, _comparer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue SpillWith(TKey key)
    {
        var spill = BuildTable(2 * (Count + 1));
        ref TValue value = ref spill.Value.FindOrAdd(key, out _);
        SwitchTo(spill);
        return ref value;
    }

    private readonly StrongBox<ChainedTable<TKey, TValue>> BuildTable(int capacity)
    {
        var spill = new StrongBox<ChainedTable<TKey, TValue>>(new(_comparer));
        spill.Value.Resize(capacity);
        for (int index = 0; index < _inline.Count; index++)
            spill.Value.FindOrAdd(_inline.KeyAt(index), out _) = _inline.ValueAt(index);

        return spill;
    }

    // The new inline version stops a cursor that began before the spill.
    private void SwitchTo(StrongBox<ChainedTable<TKey, TValue>> spill)
    {
        _spill = spill;
        _inline.Version++;
        _inline.Clear();
    }
}
