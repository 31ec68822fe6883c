namespace Collections.Family;

/// <summary>
/// A struct map that keeps its first entries inline, where it searches them linearly and allocates nothing, and spills to a
/// hash table of up to 2^30 entries when they no longer fit. <see langword="default"/> is an empty map. A copy of the struct
/// has its own inline entries but shares a spilled table; <see cref="Clone"/> is always independent.
/// </summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="TStorage">The inline room, such as <see cref="Inline8{TKey, TValue}"/>.</typeparam>
public partial struct CompactMap<TKey, TValue, TStorage>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    private readonly IEqualityComparer<TKey>? _comparer;

    // Once spilled, all entries are here and none is inline.
    private StrongBox<IndexedEntries<TKey, TValue>>? _spill;
    private InlineEntries<TKey, TValue, TStorage> _inline;

    /// <summary>Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).</summary>
    public CompactMap(IEqualityComparer<TKey>? comparer) => _comparer = ReferenceEquals(comparer, EqualityComparer<TKey>.Default) ? null : comparer;

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries, spilled if they would not fit inline. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public CompactMap(int capacity) => Reserve(capacity);

    /// <inheritdoc cref="CompactMap(int)"/>
    public CompactMap(int capacity, IEqualityComparer<TKey>? comparer)
        : this(comparer) => Reserve(capacity);

    /// <summary>Creates a map of the pairs. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public CompactMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs) => this.AddRange(pairs);

    /// <inheritdoc cref="CompactMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public CompactMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : this(comparer) => this.AddRange(pairs);

    /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
    public readonly int Count => _spill?.Value.Count ?? _inline.Count;

    /// <inheritdoc cref="MapBase{TKey, TValue}.Capacity"/>
    public readonly int Capacity => _spill?.Value.Capacity ?? _inline.Capacity;

    /// <summary>Whether the entries are in a hash table. A map that has spilled stays so; see <c>TryShrinkInto</c>. O(1).</summary>
    public readonly bool IsSpilled => _spill is not null;

    /// <summary>The comparer of the keys. O(1).</summary>
    public readonly IEqualityComparer<TKey> Comparer => _comparer ?? EqualityComparer<TKey>.Default;

    internal readonly int Version => _inline.Version + (_spill?.Value.Version ?? 0);

    internal readonly bool IsFull => _spill?.Value.Count == IndexedEntries<TKey, TValue>.MaxCapacity;

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _spill is { } spill ? spill.Value.TryGetValue(key, out value) : _inline.Read(LinearSearch.Find(_inline.Keys, _inline.Count, key, _comparer), out value);

    /// <summary>An independent, shallow copy. O(Capacity).</summary>
    public readonly CompactMap<TKey, TValue, TStorage> Clone() => this with { _spill = _spill is null ? null : new(_spill.Value.Clone()) };

    /// <summary>Copies the entries into an unspilled map of another inline size, or gives false if they do not fit. O(Count) lookups.</summary>
    public readonly bool TryShrinkInto<TOther>(out CompactMap<TKey, TValue, TOther> target)
        where TOther : struct, IInlineStorage<TKey, TValue> => TryFill(new(_comparer), default(CompactMap<TKey, TValue, TOther>).Capacity, out target);

    /// <inheritdoc cref="TryShrinkInto{TOther}(out CompactMap{TKey, TValue, TOther})"/>
    public readonly bool TryShrinkInto(out CompactMap<TKey, TValue> target) => TryFill(new(_comparer), default(CompactMap<TKey, TValue>).Capacity, out target);

    /// <summary>A dictionary of the entries, with this map's comparer. O(Count).</summary>
    public readonly Dictionary<TKey, TValue> ToDictionary() => ToDictionary(0, _comparer);

    /// <summary>A dictionary of the entries, with another comparer. O(Count).</summary>
    /// <exception cref="ArgumentException">The comparer finds two of the keys equal.</exception>
    public readonly Dictionary<TKey, TValue> ToDictionary(IEqualityComparer<TKey>? comparer) => ToDictionary(0, comparer);

    /// <summary>A dictionary of the entries, with another comparer and room for at least <paramref name="capacity"/>. O(Count + capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative.</exception>
    /// <exception cref="ArgumentException">The comparer finds two of the keys equal.</exception>
    public readonly Dictionary<TKey, TValue> ToDictionary(int capacity, IEqualityComparer<TKey>? comparer)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        var dictionary = new Dictionary<TKey, TValue>(Math.Max(capacity, Count), comparer);
        foreach (var (key, value) in this)
            dictionary.Add(key, value);

        return dictionary;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int Find(TKey key) => _spill is { } spill ? spill.Value.Find(key, out _) : LinearSearch.Find(_inline.Keys, _inline.Count, key, _comparer);

    internal readonly int FindAlternate<TAlternate>(TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct =>
        _spill is not { } spill ? LinearSearch.FindAlternate(_inline.Keys[.._inline.Count], key, comparer)
        : ReferenceEquals(spill.Value.Comparer, comparer) ? spill.Value.FindAlternate(key, out _)
        : Find(comparer.Create(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int NextFrom(int position) => _spill is { } spill ? spill.Value.NextFrom(position) : position < _inline.Count ? position : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly TKey KeyAt(int position) => _spill is { } spill ? spill.Value[position].Key : _inline.Keys[position];

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly ref TValue ValueAt(int position) => ref _spill is { } spill ? ref spill.Value[position].Value : ref _inline.Values[position];

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref TValue FindOrAdd(TKey key, out bool exists)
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
    internal bool AddIfAbsent(TKey key, TValue value) => Slot.Add(ref FindOrAdd(key, out bool exists)!, exists, value);

    internal void RemoveAt(int position)
    {
        if (_spill is null)
            _inline.RemoveAt(position);
        else
            _spill.Value.RemoveAt(position);
    }

    internal void RemoveAll()
    {
        _inline.Clear();
        _spill?.Value.Clear();
    }

    internal int Reserve(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        if (_spill is null && capacity > Capacity)
            SpillTo(Growth.Amortised(Capacity, capacity, IndexedEntries<TKey, TValue>.MaxCapacity));

        return _spill?.Value.EnsureCapacity(capacity) ?? Capacity;
    }

    internal readonly void Trim(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        _spill?.Value.TrimExcess(capacity);
    }

    // The table is filled aside, so a comparer that throws leaves the entries inline.
    internal void SpillTo(int capacity) => Adopt(Hashed(capacity));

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

    internal readonly void CheckInvariants()
    {
        _spill?.Value.CheckInvariants();
        Invariant.Check(_spill is null || _inline.Count == 0);
        for (int index = 0; index < _inline.Count; index++)
            Invariant.Check(Find(KeyAt(index)) == index);
    }

    // The target is assigned last, because it may be this very map.
    private readonly bool TryFill<TMap>(TMap filled, int room, out TMap target)
        where TMap : struct, IJsonMap<TKey, TValue>
    {
        bool fits = Count <= room;
        for (int position = NextFrom(0); fits && position >= 0; position = NextFrom(position + 1))
            filled.Set(KeyAt(position), ValueAt(position));

        // A map that fails to shrink into itself must not lose its entries.
        Unsafe.SkipInit(out target);
        if (fits || !Unsafe.AreSame(ref Unsafe.As<TMap, byte>(ref target), ref Unsafe.As<CompactMap<TKey, TValue, TStorage>, byte>(ref Unsafe.AsRef(in this))))
            target = filled;

        return fits;
    }

    /// <summary>References to the values of several distinct keys. They are good until the map next adds, removes or resizes.</summary>
    public readonly ref struct ValueRefs
    {
        private readonly ref CompactMap<TKey, TValue, TStorage> _map;
        private readonly ReadOnlySpan<TKey> _keys;

        internal ValueRefs(ref CompactMap<TKey, TValue, TStorage> map, ReadOnlySpan<TKey> keys)
        {
            _map = ref map;
            _keys = keys;
        }

        /// <summary>The number of keys. O(1).</summary>
        public int Length => _keys.Length;

        /// <summary>The value of the key at this index. One lookup.</summary>
        /// <exception cref="IndexOutOfRangeException">There is no such index.</exception>
        public ref TValue this[int index] => ref _map.GetValueRefOrNullRef(_keys[index]);
    }
}
