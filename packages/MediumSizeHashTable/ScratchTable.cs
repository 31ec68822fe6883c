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

    // With the count, the entries that have gone make all adds, so an add need not count itself twice.
    private int _count, _gone;
    private readonly ulong _seed;
    private StampedSlots _slots;
    private EntryArray<TKey, TValue> _entries;
    private ulong[] _holes;
    private int _holeCount, _free;

    // While the count is below this, an add needs no more than the next entry. It is zero while there are holes.
    private int _plainAdds;

    public ScratchTable(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        (_seed, _slots, _entries, _holes) = (Seeds.Next(), new(capacity), new(capacity), new ulong[(capacity + 63) / 64]);
    }

    public readonly int Count => _count;

    public readonly int Capacity => _entries.Length;

    public readonly int Version => _gone + _count;

    public readonly int SlotCount => Used;

    private readonly int Used => _count + _holeCount;

    /// <summary>The number of the key's entry, or one that is not below the capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Find(TKey key)
    {
        uint hash = Hash(key), entry = _slots.EntryOf(_slots.AtHome(hash));
        var entries = _entries;
        return entry >= (uint)entries.Length || entries.Matches((int)entry, key, hash) ? entry : FindSlow(key, hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        uint hash = Hash(key), number = _slots.EntryOf(_slots.AtHome(hash));
        var entries = _entries;
        if (number < (uint)entries.Length)
        {
            if (!entries.Matches((int)number, key, hash))
                return Slot.Read(ref ValueOrNull(FindSlow(key, hash)), out value);

            value = entries.Value((int)number);
            return true;
        }

        value = default;
        return false;
    }

    public readonly bool TryGetEntry(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        uint number = Find(key);
        storedKey = number < (uint)Capacity ? _entries.Key((int)number) : default;
        return Slot.Read(ref ValueOrNull(number), out value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNull(uint entry) =>
        ref entry < (uint)_entries.Length ? ref ValueAt(entry) : ref Unsafe.NullRef<TValue>();

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        uint hash = Hash(key);
        ref uint slot = ref _slots.AtHome(hash);
        var (entries, number, count) = (_entries, _slots.EntryOf(slot), _count);
        if (number < (uint)entries.Length)
        {
            if (entries.Matches((int)number, key, hash))
            {
                exists = true;
                return ref entries.Value((int)number);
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

        ref TValue value = ref FindOrAddSlow(key, hash);
        exists = count == _count;
        return ref value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        uint number = _slots.Find(_entries, key, Hash(key), out int slot);
        if (number >= (uint)_entries.Length)
        {
            storedKey = default;
            value = default;
            return false;
        }

        _slots.Vacate(slot, _entries);
        storedKey = _entries.Key((int)number);
        value = ValueAt(number);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
            ValueAt(number) = default!;

        _holes[number / 64] |= 1UL << (int)number;
        (_entries.Next((int)number), _free, _plainAdds) = (-2 - _free, (int)number, 0);
        _holeCount++;
        _count--;
        _gone++;
        return true;
    }

    public void Clear()
    {
        _entries.Release(0, Used);
        if (_holeCount != 0)
            Array.Clear(_holes, 0, (Used + 63) / 64);

        _slots.Clear((uint)Used);
        _gone += _count;
        (_count, _holeCount, _plainAdds) = (0, 0, _slots.Room);
    }

    /// <summary>Clears the table as if this many entries had been added, so that a test can reach the generation's wrap.</summary>
    public void Age(uint adds)
    {
        Clear();
        _slots.Clear(adds);
    }

    public readonly ScratchTable<TKey, TValue, THasher> Clone() =>
        this with { _slots = _slots.Clone(), _entries = _entries.Copy(Used, Capacity), _holes = [.. _holes] };

    /// <summary>The first entry after a position. Holes are passed hundreds at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MapStep<TKey, TValue> StepFrom(long position, ulong _ = 0)
    {
        int number = (int)position;
        if (_holeCount != 0 && (uint)number < (uint)Used && _entries.Next(number) < 0)
            number = PastHoles(number);

        return (uint)number < (uint)Used
            ? new((uint)number + 1, 0, _entries.Key(number), _entries.Value(number))
            : Step.End<TKey, TValue>();
    }

    public readonly TKey KeyAt(long position) => _entries.Key((int)position - 1);

    /// <summary>The number of the key's entry, or -1.</summary>
    public readonly int SlotOf(TKey key) => Find(key) is var number && number < (uint)Capacity ? (int)number : -1;

    public readonly void CheckInvariants()
    {
        Invariant.Check(_slots.CountInUse() == Count && Count <= _slots.Room && _holes.Sum(BitOperations.PopCount) == _holeCount);
        for (long position = 0; (position = StepFrom(position).Position) > 0;)
            Invariant.Check(Find(KeyAt(position)) == position - 1);
    }

    public readonly long Displacement() => _slots.Displacement(_entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Hash(TKey key) => TableHash.Of<TKey, THasher>(key, _seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref TValue ValueAt(uint entry) => ref _entries.Value((int)entry);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Occupy(uint number, TKey key, uint hash)
    {
        _count++;
        return ref _entries.Write((int)number, (int)hash, 0, key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint TakeHole()
    {
        int entry = _free;
        _free = -2 - _entries.Next(entry);
        _holes[(uint)entry / 64] &= ~(1UL << entry);
        _holeCount--;
        return (uint)entry;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly uint FindSlow(TKey key, uint hash) => _slots.Find(_entries, key, hash, out _);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddSlow(TKey key, uint hash)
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
            entry = (uint)_count;
            if (entry >= (uint)_slots.Room)
                slot = Widen(hash, entry);

            _plainAdds = _slots.Room;
        }

        _slots.Fill(slot, (int)entry);
        return ref Occupy(entry, key, hash);
    }

    // Gives the absent key's slot afterwards. There are no holes.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Widen(uint hash, uint count)
    {
        if (count >= (uint)Capacity)
            Throw.Full(Capacity);

        _slots.Widen(_entries, (int)count);
        return _slots.FindEmpty(hash);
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
