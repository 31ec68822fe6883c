namespace Collections.Family;

/// <summary>
/// A struct map of fixed capacity that never allocates. It is kept sorted, so a lookup is O(log Count) comparisons and adding or
/// removing moves O(Count) entries. <see langword="default"/> is an empty map, and a copy of the struct is independent.
/// </summary>
/// <typeparam name="TKey">The key type. Without a comparer it must be an <see cref="IComparable{T}"/>; strings are compared ordinally.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="TStorage">The room, such as <see cref="Inline8{TKey, TValue}"/>.</typeparam>
public partial struct TinyMap<TKey, TValue, TStorage>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    private const int Few = 16;

    private readonly IComparer<TKey>? _comparer;
    private InlineEntries<TKey, TValue, TStorage> _entries;

    /// <summary>Creates an empty map that orders keys with <paramref name="comparer"/>, or by their own order if it is null. O(1).</summary>
    public TinyMap(IComparer<TKey>? comparer) => _comparer = ReferenceEquals(comparer, KeyOrder<TKey>.Default) ? null : comparer;

    /// <summary>Creates a map of the pairs. One add a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    /// <exception cref="InvalidOperationException">The pairs do not fit.</exception>
    public TinyMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs) => this.AddRange(pairs);

    /// <inheritdoc cref="TinyMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public TinyMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IComparer<TKey>? comparer)
        : this(comparer) => this.AddRange(pairs);

    /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
    public readonly int Count => _entries.Count;

    /// <summary>The most entries that the map can hold: the storage's length. O(1).</summary>
    public readonly int Capacity => _entries.Capacity;

    /// <summary>Whether no further key fits. O(1).</summary>
    public readonly bool IsFull => Count == Capacity;

    /// <summary>The order of the keys. O(1).</summary>
    public readonly IComparer<TKey> Comparer => _comparer ?? KeyOrder<TKey>.Default;

    internal readonly int Version => _entries.Version;

    private readonly bool HasPlainIntegers
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsValueType && KeyBits<TKey>.IsInteger && _comparer is null;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _entries.Read(Find(key), out value);

    /// <summary>Gets the entry with the least key, or gives false if the map is empty. O(1).</summary>
    public readonly bool TryGetMinimum([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) => Read(NextFrom(0), out key, out value);

    /// <summary>Gets the entry with the greatest key, or gives false if the map is empty. O(1).</summary>
    public readonly bool TryGetMaximum([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) => Read(Count - 1, out key, out value);

    /// <summary>Gets the entry with the greatest key that is at most <paramref name="key"/>, or gives false. One lookup.</summary>
    public readonly bool TryGetFloor(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        Read(Search(key) is var index && index >= 0 ? index : ~index - 1, out storedKey, out value);

    /// <summary>Gets the entry with the least key that is at least <paramref name="key"/>, or gives false. One lookup.</summary>
    public readonly bool TryGetCeiling(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        Read(Search(key) is var index && index >= 0 ? index : NextFrom(~index), out storedKey, out value);

    /// <summary>An independent, shallow copy, as an assignment gives. O(Capacity).</summary>
    public readonly TinyMap<TKey, TValue, TStorage> Clone() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int Find(TKey key) => HasPlainIntegers ? LinearSearch.Find(_entries.Keys, Count, key, null) : Search(key);

    internal readonly int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct => LinearSearch.FindAlternate(_entries.Keys[..Count], key, comparer);

    internal readonly int NextFrom(int position) => position < Count ? position : -1;

    internal readonly TKey KeyAt(int position) => _entries.Keys[position];

    [UnscopedRef]
    internal readonly ref TValue ValueAt(int position) => ref _entries.Values[position];

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref TValue FindOrAdd(TKey key, out bool exists)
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
    internal bool AddIfAbsent(TKey key, TValue value)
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

    internal void RemoveAt(int position) => _entries.RemoveAt(position);

    internal void RemoveAll() => _entries.Clear();

    internal readonly void CheckInvariants()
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Search(TKey key) =>
        HasPlainIntegers && Count <= Few ? KeyOrder<TKey>.Rank(_entries.Keys[..Count], key) : KeyOrder<TKey>.Search(_entries.Keys[..Count], key, _comparer);
}

public static partial class TinyMapExtensions
{
    extension<TKey, TValue, TStorage>(ref TinyMap<TKey, TValue, TStorage> map)
        where TKey : notnull
        where TStorage : struct, IInlineStorage<TKey, TValue>
    {
        /// <summary>Adds or overwrites an entry, or gives false if the key is new and the map is full. At most two lookups.</summary>
        public bool TrySet(TKey key, TValue value)
        {
            if (map.IsFull && !map.ContainsKey(key))
                return false;

            map[key] = value;
            return true;
        }
    }
}
