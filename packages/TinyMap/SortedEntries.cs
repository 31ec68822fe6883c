namespace Collections.Family;

/// <summary>TinyMap's engine: inline entries in key order, so that a position is a key's rank.</summary>
internal partial struct SortedEntries<TKey, TValue, TStorage>(IComparer<TKey>? comparer)
    : IEngine<SortedEntries<TKey, TValue, TStorage>, TKey, TValue>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    // Up to here, looking at every key beats a binary search, whose branches cannot be predicted.
    private const int ScanLimit = 16;

    private IComparer<TKey>? _comparer = ReferenceEquals(comparer, KeyOrder<TKey>.Default) ? null : comparer;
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
    public readonly int Find(TKey key)
    {
        if (HasPlainIntegers)
            return LinearSearch.Find(_entries.KeySlots(Count), Count, key, null);

        if (typeof(TKey) == typeof(string) && _comparer is null && Count <= ScanLimit)
            return StringScan.Find<TKey>(_entries.Keys, key);

        return Search(key);
    }

    /// <summary>The key's position, or the complement of the position where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Search(TKey key) =>
        HasPlainIntegers && Count <= ScanLimit
            ? KeyOrder<TKey>.Rank(_entries.Keys, key)
            : KeyOrder<TKey>.Search(_entries.Keys, key, _comparer);

    public readonly int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct => LinearSearch.FindAlternate(_entries.Keys, key, comparer);

    public readonly int NextFrom(int position) => position < Count ? position : -1;

    public readonly TKey KeyAt(int position) => _entries.KeyAt(position);

    [UnscopedRef]
    public readonly ref TValue ValueAt(int position) => ref _entries.ValueAt(position);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        int count = Count, index = Search(key);
        exists = index >= 0;
        if (index >= 0)
            return ref _entries.ValueAt(index);

        if (count >= Capacity)
            Throw.Full(Capacity);

        var keys = _entries.KeySlots(count + 1)[..(count + 1)];
        var values = _entries.ValueSlots(count + 1)[..(count + 1)];
        Insert(keys, values, ~index, key);
        _entries.Count = count + 1;
        _entries.Version++;
        return ref values[~index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AddIfAbsent(TKey key, TValue value)
    {
        int count = Count;
        if (!SortedLanes.Supports<TKey, TValue>() || Capacity < SortedLanes.Count || _comparer is not null || count >= SortedLanes.Count)
            return Slot.Add(ref FindOrAdd(key, out bool exists)!, exists, value);

        if (!SortedLanes.TryInsert(_entries.KeySlots(SortedLanes.Count), _entries.ValueSlots(SortedLanes.Count), count, key, value))
            return false;

        _entries.Count = count + 1;
        _entries.Version++;
        return true;
    }

    public void RemoveAt(int position) => _entries.RemoveAt(position);

    public void Clear() => _entries.Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CopyTo(ref SortedEntries<TKey, TValue, TStorage> target)
    {
        target._comparer = _comparer;
        target._entries = _entries;
    }

    public readonly int HashOf(TKey key)
    {
        if (_comparer is IEqualityComparer<TKey> equality)
            return KeyHash.Of(key, equality);

        return _comparer is null && KeyOrder<TKey>.AgreesWithHash ? KeyHash.Of(key, null) : 0;
    }

    /// <summary>A copy that holds the entries from one position up to, but without, another.</summary>
    public readonly SortedEntries<TKey, TValue, TStorage> Slice(int start, int end)
    {
        var slice = new SortedEntries<TKey, TValue, TStorage>(_comparer);
        _entries.Keys[start..end].CopyTo(slice._entries.KeySlots(end - start));
        _entries.Values[start..end].CopyTo(slice._entries.ValueSlots(end - start));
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
        Debug.Assert(keys.Length == values.Length && index >= 0);
        if (keys.Length > ScanLimit || RuntimeHelpers.IsReferenceOrContainsReferences<(TKey, TValue)>()
            || Unsafe.SizeOf<(TKey, TValue)>() > 16)
        {
            keys[index..^1].CopyTo(keys[(index + 1)..]);
            values[index..^1].CopyTo(values[(index + 1)..]);
        }
        else
        {
            // Every slot is written, those below the index with what they held, so no branch depends on the index.
            ref TKey firstKey = ref MemoryMarshal.GetReference(keys);
            ref TValue firstValue = ref MemoryMarshal.GetReference(values);
            for (int to = keys.Length - 1; to > 0; to--)
            {
                int from = to + ((index - to) >> 31);
                Debug.Assert(from == to || from == to - 1);
                Unsafe.Add(ref firstKey, (uint)to) = Unsafe.Add(ref firstKey, (uint)from);
                Unsafe.Add(ref firstValue, (uint)to) = Unsafe.Add(ref firstValue, (uint)from);
            }
        }

        keys[index] = key;
        values[index] = default!;
    }
}
