namespace Collections.Family;

/// <summary>CompactMap's engine: inline entries in the order of adding, until they spill to a hash table.</summary>
internal struct SpillingEntries<TKey, TValue, TStorage>(IEqualityComparer<TKey>? comparer) : IEngine<TKey, TValue>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    // Among more strings than this, looking at all of them costs more than a mispredicted exit.
    private const int FewStrings = 12;

    private readonly IEqualityComparer<TKey>? _comparer = ReferenceEquals(comparer, EqualityComparer<TKey>.Default) ? null : comparer;

    // Once spilled, all entries are here and none is inline.
    private StrongBox<IndexedEntries<TKey, TValue>>? _spill;
    private InlineEntries<TKey, TValue, TStorage> _inline;

    public readonly int Count => _spill?.Value.Count ?? _inline.Count;

    public readonly int Capacity => _spill?.Value.Capacity ?? _inline.Capacity;

    public readonly int Version => _inline.Version + (_spill?.Value.Version ?? 0);

    public readonly bool IsFull => _spill?.Value.Count == IndexedEntries<TKey, TValue>.MaxCapacity;

    public readonly bool IsSpilled => _spill is not null;

    public readonly IEqualityComparer<TKey> Comparer => _comparer ?? EqualityComparer<TKey>.Default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _spill is { } spill ? spill.Value.TryGetValue(key, out value) : _inline.Read(FindInline(key), out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key) => _spill is { } spill ? spill.Value.Find(key, out _) : FindInline(key);

    public readonly int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct =>
        _spill is not { } spill ? LinearSearch.FindAlternate(_inline.Keys[.._inline.Count], key, comparer)
        : ReferenceEquals(spill.Value.Comparer, comparer) ? spill.Value.FindAlternate(key, out _)
        : Find(comparer.Create(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NextFrom(int position) => _spill is { } spill ? spill.Value.NextFrom(position) : position < _inline.Count ? position : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(int position) => _spill is { } spill ? spill.Value[position].Key : _inline.Keys[position];

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(int position) => ref _spill is { } spill ? ref spill.Value[position].Value : ref _inline.Values[position];

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        if (_spill is null)
        {
            int count = _inline.Count, index = LinearSearch.FindToAdd(_inline.Keys, count, key, _comparer);
            exists = index >= 0;
            if (index >= 0)
                return ref _inline.Values[index];

            if (count < _inline.Capacity)
            {
                _inline.Keys[count] = key;
                _inline.Count = count + 1;
                _inline.Version++;
                return ref _inline.Values[count];
            }

            return ref SpillWith(key);
        }

        return ref _spill.Value.FindOrAdd(key, out exists);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AddIfAbsent(TKey key, TValue value) => Slot.Add(ref FindOrAdd(key, out bool exists)!, exists, value);

    public void RemoveAt(int position)
    {
        if (_spill is null)
            _inline.RemoveAt(position);
        else
            _spill.Value.RemoveAt(position);
    }

    public void Clear()
    {
        _inline.Clear();
        _spill?.Value.Clear();
    }

    public readonly int HashOf(TKey key) => KeyHash.Of(key, _comparer);

    public readonly SpillingEntries<TKey, TValue, TStorage> Clone() => this with { _spill = _spill is null ? null : new(_spill.Value.Clone()) };

    public int Reserve(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        if (_spill is null && capacity > Capacity)
            SpillTo(Growth.Amortised(Capacity, capacity, IndexedEntries<TKey, TValue>.MaxCapacity));

        return _spill?.Value.EnsureCapacity(capacity) ?? Capacity;
    }

    public readonly void Trim(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        _spill?.Value.TrimExcess(capacity);
    }

    // The table is filled aside, so a comparer that throws leaves the entries inline.
    public void SpillTo(int capacity) => Adopt(Hashed(capacity));

    public readonly void CheckInvariants()
    {
        _spill?.Value.CheckInvariants();
        Invariant.Check(_spill is null || _inline.Count == 0);
        for (int index = 0; index < _inline.Count; index++)
            Invariant.Check(Find(KeyAt(index)) == index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int FindInline(TKey key) =>
        typeof(TKey) == typeof(string) && (_comparer is null || ReferenceEquals(_comparer, StringComparer.Ordinal)) && _inline.Count <= FewStrings
            ? StringScan.Find<TKey>(_inline.Keys[.._inline.Count], key)
            : LinearSearch.Find(_inline.Keys, _inline.Count, key, _comparer);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue SpillWith(TKey key)
    {
        var spill = Hashed(2 * (Count + 1));
        ref TValue value = ref spill.Value.FindOrAdd(key, out _);
        Adopt(spill);
        return ref value;
    }

    private readonly StrongBox<IndexedEntries<TKey, TValue>> Hashed(int capacity)
    {
        var spill = new StrongBox<IndexedEntries<TKey, TValue>>(new(_comparer));
        spill.Value.Resize(capacity);
        for (int index = 0; index < _inline.Count; index++)
            spill.Value.FindOrAdd(_inline.Keys[index], out _) = _inline.Values[index];

        return spill;
    }

    private void Adopt(StrongBox<IndexedEntries<TKey, TValue>> spill)
    {
        _spill = spill;
        _inline.Clear();
    }
}
