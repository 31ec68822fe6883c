namespace Collections.Family;

// The index: linear probing at a load of at most one half, from a key to the number of its entry.
//
//   slot | key | stamp |        stamp = _generation + the entry's number
//
// A slot is in use if its stamp less _generation is an entry's number. Clearing raises _generation past every stamp given
// out, which empties all slots at once. Only when the stamps would wrap, after some four billion adds, are they rewritten.
//
// A round starts in the first few slots and widens as it fills, so a small search stays in the L1 cache however large the table.
internal struct StampedSlots<TKey>(int capacity)
    where TKey : unmanaged
{
    private const int FirstWidth = 4096;

    private readonly uint _capacity = (uint)capacity;
    private Slot[] _slots = new Slot[(2 * capacity) + 1];
    private int _width = Math.Min(FirstWidth, (2 * capacity) + 1);
    private uint _generation = 1;

    /// <summary>How many entries fit before the slots must widen: a quarter of them, until all are in play.</summary>
    public readonly int Room => _width == _slots.Length ? (int)_capacity : _width / 4;

    /// <summary>The key's entry, or a number that is no entry's. The slot is the key's, or else the empty one that ended the search.</summary>
    public readonly uint Find(TKey key, uint hash, out int slot)
    {
        slot = Home(hash);
        for (int steps = _width; steps > 0; steps--, slot = After(slot))
        {
            uint entry = _slots[slot].Stamp - _generation;
            if (entry >= _capacity || KeyBits<TKey>.Equal(_slots[slot].Key, key))
                return entry;
        }

        // Only racing writers can leave no slot empty.
        return uint.MaxValue;
    }

    /// <summary>Unchecked: the width never exceeds the array, whose length never changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref Slot AtHome(uint hash) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_slots), (nuint)(((ulong)hash * (uint)_width) >> 32));

    /// <summary>The slot's entry, or a number that is no entry's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint EntryOf(in Slot slot) => slot.Stamp - _generation;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Slot SlotOf(TKey key, int entry) => new(key, _generation + (uint)entry);

    /// <summary>Gives an absent key a slot.</summary>
    public readonly void Add(TKey key, uint hash, int entry)
    {
        Find(key, hash, out int slot);
        _slots[slot] = SlotOf(key, entry);
    }

    /// <summary>Empties all slots and brings more into play. The caller fills them again.</summary>
    public void Widen(uint used)
    {
        int width = (int)Math.Min(4L * _width, _slots.Length);
        Clear(used);
        _width = width;
    }

    /// <summary>Empties a slot, and moves back the later keys that a search would no longer reach. Entries do not move.</summary>
    public readonly void Vacate<TValue>(int hole, ScratchEntry<TKey, TValue>[] entries)
    {
        Slot[] slots = _slots;
        for (int at = hole, steps = 1; steps < _width; steps++)
        {
            at = After(at);
            uint entry = slots[at].Stamp - _generation;
            if (entry >= _capacity)
                break;

            int home = Home((uint)entries[entry].Hash);
            if (hole < at ? home <= hole || home > at : home <= hole && home > at)
                (slots[hole], hole) = (slots[at], at);
        }

        slots[hole].Stamp = 0;
    }

    /// <summary>Empties all slots, of which none names an entry from <paramref name="used"/> on.</summary>
    public void Clear(uint used)
    {
        _width = Math.Min(FirstWidth, _slots.Length);
        if ((ulong)_generation + used + _capacity <= uint.MaxValue)
        {
            _generation += used;
            return;
        }

        Array.Clear(_slots);
        _generation = 1;
    }

    public readonly StampedSlots<TKey> Clone() => this with { _slots = [.. _slots] };

    public readonly int CountInUse()
    {
        int count = 0;
        foreach (var slot in _slots)
            count += slot.Stamp - _generation < _capacity ? 1 : 0;

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Home(uint hash) => (int)(((ulong)hash * (uint)_width) >> 32);

    private readonly int After(int slot) => slot + 1 < _width ? slot + 1 : 0;

    public record struct Slot(TKey Key, uint Stamp);
}

/// <summary>An entry keeps its hash, so that removing and widening call no hasher. In a free entry, that field is the next free one.</summary>
internal struct ScratchEntry<TKey, TValue>
{
    public TKey Key;
    public TValue Value;
    public int Hash;
}
