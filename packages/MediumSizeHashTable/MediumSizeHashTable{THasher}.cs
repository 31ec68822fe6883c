namespace Collections.Family;

/// <summary>A <see cref="MediumSizeHashTable{TKey, TValue}"/> with a hasher of your choice.</summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
public class MediumSizeHashTable<TKey, TValue, THasher> : RefMapBase<TKey, TValue>
    where TKey : unmanaged, IBinaryInteger<TKey>
    where THasher : struct, IHasher<TKey>
{
    private const int DefaultCapacity = 65_536, MaxCapacity = 1 << 28;

    private readonly ulong _seed = TableHash.NewSeed();
    private StampedSlots<TKey> _slots;
    private ScratchEntry<TKey, TValue>[] _entries;
    private OrderList _order;
    private int _count;

    // With _count, the number of adds there have ever been. So an add need not count itself twice.
    private int _gone;

    // Until a round's first removal, _used is zero and the entries are simply 0 to _count - 1. From then on _order links the live
    // ones, and the other entries below _used are chained from _free.
    private int _used, _free;

    // While _count is below this, an add needs no more than the next entry.
    private int _plainAdds;

    /// <summary>Creates an empty table for 65,536 entries. O(capacity).</summary>
    public MediumSizeHashTable()
        : this(DefaultCapacity)
    {
    }

    /// <summary>Creates an empty table for exactly <paramref name="capacity"/> entries, and allocates all that it will need. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit of 2^28.</exception>
    public MediumSizeHashTable(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        (_slots, _entries, _order) = (new(capacity), new ScratchEntry<TKey, TValue>[capacity], new(capacity));
    }

    /// <summary>Creates a table for 65,536 entries that holds the pairs. O(capacity).</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    /// <exception cref="InvalidOperationException">The pairs do not fit.</exception>
    public MediumSizeHashTable(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this() => AddRange(pairs);

    /// <inheritdoc/>
    public sealed override int Count => _count;

    /// <summary>The most entries that the table can hold. It never changes. O(1).</summary>
    public sealed override int Capacity => _entries.Length;

    /// <summary>Whether no further key fits. O(1).</summary>
    public bool IsFull => _count == Capacity;

    /// <inheritdoc/>
    protected sealed override int Version => _gone + _count;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue GetValueRefOrNullRef(TKey key)
    {
        uint hash = Hash(key);
        ref var slot = ref _slots.AtHome(hash);
        var (entries, entry) = (_entries, _slots.EntryOf(slot));
        if (entry < (uint)entries.Length && KeyBits<TKey>.Equal(slot.Key, key))
            return ref entries[entry].Value;

        return ref entry < (uint)entries.Length ? ref FindAnywhere(key, hash) : ref Unsafe.NullRef<TValue>();
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists)
    {
        uint hash = Hash(key);
        ref var slot = ref _slots.AtHome(hash);
        var (entries, entry, count) = (_entries, _slots.EntryOf(slot), _count);
        if (entry < (uint)entries.Length)
        {
            if (KeyBits<TKey>.Equal(slot.Key, key))
            {
                exists = true;
                return ref entries[entry].Value!;
            }
        }
        else if ((uint)count < (uint)_plainAdds)
        {
            // In bounds: _plainAdds never exceeds the capacity.
            exists = false;
            slot = _slots.SlotOf(key, count);
            return ref Occupy(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(entries), (uint)count), key, hash)!;
        }

        ref TValue value = ref FindOrAddAnywhere(key, hash);
        exists = count == _count;
        return ref value!;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        uint hash = Hash(key);
        ref var slot = ref _slots.AtHome(hash);
        var (entries, entry) = (_entries, _slots.EntryOf(slot));
        if (entry >= (uint)entries.Length)
        {
            value = default;
            return false;
        }

        if (!KeyBits<TKey>.Equal(slot.Key, key))
            return Slot.Read(ref FindAnywhere(key, hash), out value);

        value = entries[entry].Value;
        return true;
    }

    /// <inheritdoc/>
    public sealed override bool TryGetEntry(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        bool found = TryGetValue(key, out value);
        storedKey = found ? key : default;
        return found;
    }

    /// <summary>Adds an entry, or gives false if the key is present or the table is full. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryAdd(TKey key, TValue value) => !IsFull && base.TryAdd(key, value);

    /// <summary>Adds or overwrites an entry, or gives false if the key is new and the table is full. At most two lookups.</summary>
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
    public sealed override bool Remove(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        uint index = _slots.Find(key, Hash(key), out int slot);
        if (index >= (uint)_entries.Length)
        {
            (storedKey, value) = (default, default);
            return false;
        }

        if (_used == 0)
        {
            _order.Clear();
            for (_plainAdds = 0; _used < _count; _used++)
                _order.Append(_used);
        }

        _slots.Vacate(slot, _entries);
        _order.Remove((int)index);
        (storedKey, value) = (key, _entries[index].Value);
        (_entries[index], _free) = (new() { Hash = _free }, (int)index);
        (_count, _gone) = (_count - 1, _gone + 1);
        return true;
    }

    /// <summary>Removes all entries. O(1), amortised; O(Count) if values hold references, which are released.</summary>
    public sealed override void Clear()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
        {
            for (long position = 0; (position = Next(position)) > 0;)
                ValueAt(position) = default!;
        }

        _slots.Clear((uint)Math.Max(_used, _count));
        (_gone, _count, _used, _plainAdds) = (_gone + _count, 0, 0, _slots.Room);
    }

    /// <summary>An independent, shallow copy. O(Capacity).</summary>
    public virtual MediumSizeHashTable<TKey, TValue, THasher> Clone()
    {
        var clone = (MediumSizeHashTable<TKey, TValue, THasher>)MemberwiseClone();
        (clone._slots, clone._entries, clone._order) = (_slots.Clone(), [.. _entries], _order.Copy(Capacity));
        return clone;
    }

    /// <summary>Clears the table as if this many entries had been added, so that a test can reach the stamps' wrap.</summary>
    internal void Age(uint adds)
    {
        Clear();
        _slots.Clear(adds);
    }

    internal void CheckInvariants()
    {
        if (_used != 0)
            _order.CheckInvariants(_count);

        Invariant.Check(_slots.CountInUse() == _count && _count <= _slots.Room);
        for (long position = 0; (position = Next(position)) > 0;)
            Invariant.Check(_slots.Find(KeyAt(position), Hash(KeyAt(position)), out _) == OrderList.IndexAt(position));
    }

    /// <inheritdoc/>
    protected sealed override long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry) => base.Advance(position, version, out entry);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override long Next(long position) => _used != 0 ? _order.Next(position) : position < _count ? position + 1 : -1;

    /// <inheritdoc/>
    protected sealed override TKey KeyAt(long position) => _entries[OrderList.IndexAt(position)].Key;

    /// <inheritdoc/>
    protected sealed override ref TValue ValueAt(long position) => ref _entries[OrderList.IndexAt(position)].Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Hash(TKey key) => TableHash.Of<TKey, THasher>(key, _seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Occupy(ref ScratchEntry<TKey, TValue> entry, TKey key, uint hash)
    {
        entry = new() { Key = key, Hash = (int)hash };
        _count++;
        return ref entry.Value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindAnywhere(TKey key, uint hash) =>
        ref _slots.Find(key, hash, out _) is uint entry && entry < (uint)Capacity ? ref _entries[entry].Value : ref Unsafe.NullRef<TValue>();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddAnywhere(TKey key, uint hash)
    {
        if (_slots.Find(key, hash, out int slot) is uint entry && entry < (uint)Capacity)
            return ref _entries[entry].Value;

        if (_count >= _slots.Room)
            slot = Widen(key, hash);

        int index = _count;
        if (_used == 0)
        {
            _plainAdds = _slots.Room;
        }
        else
        {
            (index, _free) = _count == _used ? (_used++, 0) : (_free, _entries[_free].Hash);
            _order.Append(index);
        }

        _slots.Fill(slot, key, index);
        return ref Occupy(ref _entries[index], key, hash);
    }

    // Gives the absent key's slot afterwards. The count has never been higher in this round, so no entry is free.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Widen(TKey key, uint hash)
    {
        if (IsFull)
            Throw.Full(Capacity);

        _slots.Widen(_entries, _count);
        _slots.Find(key, hash, out int slot);
        return slot;
    }
}
