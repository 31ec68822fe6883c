namespace Collections.Family;

/// <summary>TinyMap's engine: inline entries in key order, so that a position is a key's rank.</summary>
internal struct SortedEntries<TKey, TValue, TStorage>(IComparer<TKey>? comparer) : IEngine<TKey, TValue>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    // Up to here, looking at every key beats a binary search, whose branches cannot be predicted.
    private const int Few = 16;

    private readonly IComparer<TKey>? _comparer = ReferenceEquals(comparer, KeyOrder<TKey>.Default) ? null : comparer;
    private InlineEntries<TKey, TValue, TStorage> _entries;

    public readonly int Count => _entries.Count;

    public readonly int Capacity => _entries.Capacity;

    public readonly int Version => _entries.Version;

    public readonly bool IsFull => Count == Capacity;

    public readonly IComparer<TKey> Comparer => _comparer ?? KeyOrder<TKey>.Default;

    private readonly bool HasPlainIntegers
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsValueType && KeyBits<TKey>.IsInteger && _comparer is null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _entries.Read(Find(key), out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key) =>
        HasPlainIntegers ? LinearSearch.Find(_entries.Keys, Count, key, null)
        : typeof(TKey) == typeof(string) && _comparer is null && Count <= Few ? StringScan.Find<TKey>(_entries.Keys[..Count], key)
        : Search(key);

    /// <summary>The key's position, or the complement of the position where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Search(TKey key) =>
        HasPlainIntegers && Count <= Few ? KeyOrder<TKey>.Rank(_entries.Keys[..Count], key) : KeyOrder<TKey>.Search(_entries.Keys[..Count], key, _comparer);

    public readonly int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct => LinearSearch.FindAlternate(_entries.Keys[..Count], key, comparer);

    public readonly int NextFrom(int position) => position < Count ? position : -1;

    public readonly TKey KeyAt(int position) => _entries.Keys[position];

    [UnscopedRef]
    public readonly ref TValue ValueAt(int position) => ref _entries.Values[position];

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        int count = Count, index = Search(key);
        exists = index >= 0;
        if (index < 0)
        {
            if (count >= Capacity)
                Throw.Full(Capacity);

            Insert(_entries.Keys[..(count + 1)], _entries.Values[..(count + 1)], index = ~index, key);
            _entries.Count = count + 1;
            _entries.Version++;
        }

        return ref _entries.Values[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AddIfAbsent(TKey key, TValue value)
    {
        if (!SortedLanes.Suit<TKey, TValue>() || Capacity < SortedLanes.Count)
            return Slot.Add(ref FindOrAdd(key, out bool exists)!, exists, value);

        // Where the lanes suit the types, the general add is the rare path and stays out of the caller.
        int count = Count;
        if (_comparer is not null || (uint)count >= SortedLanes.Count)
            return AddApart(key, value);

        if (!SortedLanes.TryInsert(_entries.Keys, _entries.Values, count, key, value))
            return false;

        _entries.Count = count + 1;
        _entries.Version++;
        return true;
    }

    public void RemoveAt(int position) => _entries.RemoveAt(position);

    public void Clear() => _entries.Clear();

    public readonly int HashOf(TKey key) =>
        _comparer is IEqualityComparer<TKey> equality ? KeyHash.Of(key, equality) : _comparer is null && KeyOrder<TKey>.AgreesWithHash ? KeyHash.Of(key, null) : 0;

    /// <summary>A copy that holds the entries from one position up to, but without, another.</summary>
    public readonly SortedEntries<TKey, TValue, TStorage> Slice(int start, int end)
    {
        var slice = new SortedEntries<TKey, TValue, TStorage>(_comparer);
        _entries.Keys[start..end].CopyTo(slice._entries.Keys);
        _entries.Values[start..end].CopyTo(slice._entries.Values);
        slice._entries.Count = end - start;
        return slice;
    }

    public readonly void CheckInvariants()
    {
        for (int index = 1; index < Count; index++)
            Invariant.Check(Comparer.Compare(KeyAt(index - 1), KeyAt(index)) < 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<TKey> keys, Span<TValue> values, int index, TKey key)
    {
        if (keys.Length > Few || RuntimeHelpers.IsReferenceOrContainsReferences<(TKey, TValue)>() || Unsafe.SizeOf<(TKey, TValue)>() > 16)
        {
            keys[index..^1].CopyTo(keys[(index + 1)..]);
            values[index..^1].CopyTo(values[(index + 1)..]);
        }
        else
        {
            // Every slot is written, those below the index with what they held, so no branch depends on the index.
            for (int to = keys.Length - 1; to > 0; to--)
            {
                int from = to + ((index - to) >> 31);
                Unsafe.Add(ref MemoryMarshal.GetReference(keys), (uint)to) = Unsafe.Add(ref MemoryMarshal.GetReference(keys), (uint)from);
                Unsafe.Add(ref MemoryMarshal.GetReference(values), (uint)to) = Unsafe.Add(ref MemoryMarshal.GetReference(values), (uint)from);
            }
        }

        keys[index] = key;
        values[index] = default!;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool AddApart(TKey key, TValue value) => Slot.Add(ref FindOrAdd(key, out bool exists)!, exists, value);
}
