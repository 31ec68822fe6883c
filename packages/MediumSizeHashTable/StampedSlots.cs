namespace Collections.Family;

// The index: linear probing at a load of at most one third, from a hash to the number of its entry.
//
// A slot is a stamp of four bytes, _generation plus that number, which keeps a large table's index within the caches.
// A slot is in use if its stamp less _generation is an entry's number. Clearing raises _generation past every stamp given
// out, which empties all slots at once. Only when the stamps would wrap, after some four billion adds, are they rewritten.
//
// A round starts in the first few slots and widens as it fills, so a small search stays in the L1 cache however large the table.
internal struct StampedSlots
{
    private const int FirstShift = 32 - 12;

    private readonly uint _capacity;
    private readonly int _widestShift;
    private uint[] _slots;
    private uint _generation = 1;

    // A hash shifted down by this is its home, so 2^(32 - _shift) slots are in play.
    private int _shift;

    public StampedSlots(int capacity)
    {
        _capacity = (uint)capacity;
        _slots = new uint[BitOperations.RoundUpToPowerOf2(Math.Max(2, 3 * _capacity))];
        _widestShift = 32 - BitOperations.Log2((uint)_slots.Length);
        _shift = Math.Max(FirstShift, _widestShift);
    }

    /// <summary>How many entries fit before the slots must widen: an eighth of them, until all are in play.</summary>
    public readonly int Room => (int)(_shift == _widestShift ? _capacity : ((uint)LastSlot + 1) / 8);

    private readonly int LastSlot => Home(uint.MaxValue);

    /// <summary>
    /// The key's entry, or a number that is no entry's. The slot is the key's, or else the empty one that ended the search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Find<TKey, TValue>(EntryArray<TKey, TValue> entries, TKey key, uint hash, out int slot)
    {
        var (slots, last, at) = (_slots, LastSlot, Home(hash));
        uint entry;
        for (int steps = last; (entry = EntryOf(slots[at])) < (uint)entries.Length
            && !entries.Matches((int)entry, key, hash); at = (at + 1) & last)
        {
            // Only racing writers can leave no slot empty.
            if (--steps < 0)
                Throw.ConcurrentWrite();
        }

        slot = at;
        return entry;
    }

    /// <summary>The slot for a key that is known to be absent. It compares no keys, so it runs none of a user's code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindEmpty(uint hash)
    {
        var (slots, last, at) = (_slots, LastSlot, Home(hash));
        for (int steps = last; EntryOf(slots[at]) < _capacity; at = (at + 1) & last)
        {
            if (--steps < 0)
                Throw.ConcurrentWrite();
        }

        return at;
    }

    /// <summary>Unchecked: the shift is never below the widest, and the array's length never changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref uint AtHome(uint hash)
    {
        Debug.Assert(hash >> _shift < _slots.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_slots), (nuint)hash >> _shift);
    }

    /// <summary>The slot's entry, or a number that is no entry's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint EntryOf(uint slot) => slot - _generation;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint SlotOf(int entry) => _generation + (uint)entry;

    /// <summary>Fills the empty slot at which a search ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Fill(int slot, int entry) => _slots[slot] = SlotOf(entry);

    /// <summary>Empties all slots, brings more into play, and fills them again from the entries.</summary>
    public void Widen<TKey, TValue>(EntryArray<TKey, TValue> entries, int count)
    {
        int shift = Math.Max(_shift - 2, _widestShift);
        Clear((uint)count);
        _shift = shift;
        for (int entry = 0; entry < count; entry++)
            Fill(FindEmpty((uint)entries.Hash(entry)), entry);
    }

    /// <summary>Empties a slot, and moves back the later keys that a search would no longer reach. Entries do not move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Vacate<TKey, TValue>(int hole, EntryArray<TKey, TValue> entries)
    {
        uint[] slots = _slots;
        for (int at = hole, last = LastSlot, steps = last; steps > 0; steps--)
        {
            at = (at + 1) & last;
            uint entry = EntryOf(slots[at]);
            if (entry >= _capacity)
                break;

            // Unsigned differences order distances round the ring. A key stays if its home is nearer to it than the hole is.
            if ((uint)(at - Home((uint)entries.Hash((int)entry))) >= (uint)(at - hole))
                (slots[hole], hole) = (slots[at], at);
        }

        slots[hole] = 0;
    }

    /// <summary>Empties all slots, of which none names an entry from <paramref name="used"/> on.</summary>
    public void Clear(uint used)
    {
        _shift = Math.Max(FirstShift, _widestShift);
        if ((ulong)_generation + used + _capacity <= uint.MaxValue)
        {
            _generation += used;
            return;
        }

        Array.Clear(_slots);
        _generation = 1;
    }

    public readonly StampedSlots Clone() => this with { _slots = [.. _slots] };

    public readonly int CountInUse()
    {
        int count = 0;
        foreach (uint slot in _slots)
            count += EntryOf(slot) < _capacity ? 1 : 0;

        return count;
    }

    /// <summary>The slots that all keys together have passed on the way from their homes.</summary>
    public readonly long Displacement<TKey, TValue>(EntryArray<TKey, TValue> entries)
    {
        long passed = 0;
        for (int at = 0; at <= LastSlot; at++)
        {
            uint entry = EntryOf(_slots[at]);
            if (entry < _capacity)
                passed += (at - Home((uint)entries.Hash((int)entry))) & LastSlot;
        }

        return passed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Home(uint hash) => (int)(hash >> _shift);
}
