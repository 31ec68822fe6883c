namespace Collections.Family;

// The dense entries of a scratch table, which StampedSlots indexes.
//
// An entry keeps its hash, so that removing and widening call no hasher. Removal leaves a hole and moves no entry. A hole's Next is
// -2 less the next hole's number, and it has its bit set in _holes, by which an enumeration passes it.
//
// Safety: the array has one length for good, and an entry's number is checked against it. A position is one more than that number.
internal struct ScratchTable<TKey, TValue, THasher>
    where TKey : unmanaged
    where THasher : struct, IHasher<TKey>
{
    public const int DefaultCapacity = 65_536, MaxCapacity = 1 << 28;

    // Its Version counts the entries that have gone. With the count that makes all adds, so an add need not count itself twice.
    private Tally _tally;
    private readonly ulong _seed;
    private StampedSlots _slots;
    private HashEntry<TKey, TValue>[] _entries;
    private ulong[] _holes;
    private int _holeCount, _free;

    // While the count is below this, an add needs no more than the next entry. It is zero while there are holes.
    private int _plainAdds;

    public ScratchTable(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        (_seed, _slots, _entries, _holes) = (Seeds.Next(), new(capacity), EntriesOf<TKey, TValue>.NewArray(capacity), new ulong[(capacity + 63) / 64]);
    }

    public readonly int Count => _tally.Count;

    public readonly int Capacity => _entries.Length;

    public readonly int Version => _tally.Version + _tally.Count;

    private readonly int Used => _tally.Count + _holeCount;

    /// <summary>The number of the key's entry, or one that is not below the capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Find(TKey key)
    {
        uint hash = Hash(key), entry = _slots.EntryOf(_slots.AtHome(hash));
        var entries = _entries;
        return entry >= (uint)entries.Length || KeyBits<TKey>.Equal(EntriesOf<TKey, TValue>.At(entries, (int)entry).Key, key) ? entry : FindAnywhere(key, hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        uint hash = Hash(key), number = _slots.EntryOf(_slots.AtHome(hash));
        var entries = _entries;
        if (number < (uint)entries.Length)
        {
            ref var entry = ref EntriesOf<TKey, TValue>.At(entries, (int)number);
            if (!KeyBits<TKey>.Equal(entry.Key, key))
                return Slot.Read(ref ValueOrNull(FindAnywhere(key, hash)), out value);

            value = EntriesOf<TKey, TValue>.ValueOf(ref entry);
            return true;
        }

        value = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNull(uint entry) => ref entry < (uint)_entries.Length ? ref ValueAt(entry) : ref Unsafe.NullRef<TValue>();

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        uint hash = Hash(key);
        ref uint slot = ref _slots.AtHome(hash);
        var (entries, number, count) = (_entries, _slots.EntryOf(slot), _tally.Count);
        if (number < (uint)entries.Length)
        {
            ref var entry = ref EntriesOf<TKey, TValue>.At(entries, (int)number);
            if (KeyBits<TKey>.Equal(entry.Key, key))
            {
                exists = true;
                return ref EntriesOf<TKey, TValue>.ValueOf(ref entry);
            }
        }
        else if ((uint)count < (uint)_plainAdds)
        {
            exists = false;
            slot = _slots.SlotOf(count);
            return ref Occupy((uint)count, key, hash);
        }
        else if (_holeCount != 0)
        {
            exists = false;
            slot = _slots.SlotOf(_free);
            return ref Occupy(TakeHole(), key, hash);
        }

        ref TValue value = ref FindOrAddAnywhere(key, hash);
        exists = count == _tally.Count;
        return ref value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        uint number = _slots.Find(_entries, key, Hash(key), out int slot);
        if (number >= (uint)_entries.Length)
        {
            value = default;
            return false;
        }

        _slots.Vacate(slot, _entries);
        ref var entry = ref EntriesOf<TKey, TValue>.At(_entries, (int)number);
        value = EntriesOf<TKey, TValue>.ValueOf(ref entry);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
            entry.Value = default!;

        _holes[number / 64] |= 1UL << (int)number;
        (entry.Next, _free, _plainAdds) = (-2 - _free, (int)number, 0);
        _holeCount++;
        _tally.Count--;
        _tally.Version++;
        return true;
    }

    public void Clear()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
            Array.Clear(_entries, 0, Used);

        if (_holeCount != 0)
            Array.Clear(_holes, 0, (Used + 63) / 64);

        _slots.Clear((uint)Used);
        _tally.Version += _tally.Count;
        (_tally.Count, _holeCount, _plainAdds) = (0, 0, _slots.Room);
    }

    /// <summary>Clears the table as if this many entries had been added, so that a test can reach the stamps' wrap.</summary>
    public void Age(uint adds)
    {
        Clear();
        _slots.Clear(adds);
    }

    public readonly ScratchTable<TKey, TValue, THasher> Clone() =>
        this with { _slots = _slots.Clone(), _entries = Unsafe.As<HashEntry<TKey, TValue>[]>(_entries.Clone()), _holes = [.. _holes] };

    /// <summary>Steps an enumeration. Holes are passed hundreds at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position)
    {
        if (_holeCount != 0 && position < Used)
            position = PastHoles((int)position);

        return position < Used ? position + 1 : -1;
    }

    public readonly TKey KeyAt(long position) => EntriesOf<TKey, TValue>.At(_entries, (int)position - 1).Key;

    /// <summary>The owner is the object that holds this table.</summary>
    public EntryRun<TKey, TValue> RunAfter(object owner, long position)
    {
        int first = (int)Next(position) - 1, end = Math.Min(Math.Min(Used, Capacity), _holeCount == 0 ? int.MaxValue : (first | 63) + 1);
        if (first < 0 || first >= end)
            return default;

        return new(owner, ref _tally.Stamp, first, end - first, end >= Used, _entries, first);
    }

    public readonly void CheckInvariants()
    {
        Invariant.Check(_slots.CountInUse() == Count && Count <= _slots.Room && _holes.Sum(BitOperations.PopCount) == _holeCount);
        for (long position = 0; (position = Next(position)) > 0;)
            Invariant.Check(Find(KeyAt(position)) == position - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Hash(TKey key) => TableHash.Of<TKey, THasher>(key, _seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref TValue ValueAt(uint entry) => ref EntriesOf<TKey, TValue>.ValueOf(ref EntriesOf<TKey, TValue>.At(_entries, (int)entry));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Occupy(uint number, TKey key, uint hash)
    {
        ref var entry = ref EntriesOf<TKey, TValue>.At(_entries, (int)number);
        (entry.Hash, entry.Next, entry.Key) = ((int)hash, 0, key);
        if (typeof(TValue) != typeof(NoValue))
            entry.Value = default!;

        _tally.Count++;
        return ref EntriesOf<TKey, TValue>.ValueOf(ref entry);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint TakeHole()
    {
        int entry = _free;
        _free = -2 - EntriesOf<TKey, TValue>.At(_entries, entry).Next;
        _holes[(uint)entry / 64] &= ~(1UL << entry);
        _holeCount--;
        return (uint)entry;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly uint FindAnywhere(TKey key, uint hash) => _slots.Find(_entries, key, hash, out _);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddAnywhere(TKey key, uint hash)
    {
        uint entry = _slots.Find(_entries, key, hash, out int slot);
        if (entry < (uint)Capacity)
            return ref ValueAt(entry);

        if (_holeCount != 0)
        {
            entry = TakeHole();
        }
        else
        {
            entry = (uint)_tally.Count;
            if (entry >= (uint)_slots.Room)
                slot = Widen(key, hash, entry);

            _plainAdds = _slots.Room;
        }

        _slots.Fill(slot, (int)entry);
        return ref Occupy(entry, key, hash);
    }

    // Gives the absent key's slot afterwards. There are no holes.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Widen(TKey key, uint hash, uint count)
    {
        if (count >= (uint)Capacity)
            Throw.Full(Capacity);

        _slots.Widen(_entries, (int)count);
        _slots.Find(_entries, key, hash, out int slot);
        return slot;
    }

    // The first entry from this one on that is no hole. It may be beyond those in use.
    private readonly int PastHoles(int entry)
    {
        int word = entry / 64;
        if (~_holes[word] >> entry is not 0 and ulong later)
            return entry + BitOperations.TrailingZeroCount(later);

        int skipped = _holes.AsSpan(++word).IndexOfAnyExcept(ulong.MaxValue);
        return skipped < 0 ? Capacity : ((word + skipped) * 64) + BitOperations.TrailingZeroCount(~_holes[word + skipped]);
    }
}
