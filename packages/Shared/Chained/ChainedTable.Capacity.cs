namespace Collections.Family;

internal partial struct ChainedTable<TKey, TValue>
{
    public const int MaxCapacity = 1 << 30;

    private const int FirstCapacity = 3;

    // Between these capacities a table that fills up takes an index for the size after its next: see the "build" rows. A program has too
    // many smaller ones, and larger ones would lose more to cache misses than they gained.
    private const int SmallestAhead = 1 << 6, LargestAhead = 1 << 16;

    // From this capacity, and with entries up to this size, spare room that costs no time is taken ahead too.
    private const int SmallestFourfold = 1 << 11, LargestEntryAhead = 64;

    /// <summary>The capacity that a full table takes for its next entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CapacityAfter(int capacity)
    {
        if (capacity < ChainIndex.SmallCapacity)
            return capacity < FirstCapacity ? FirstCapacity : ChainIndex.SmallCapacity;

        // An array without references is neither cleared nor scanned, so its unused end costs no time.
        bool isSpareRoomFree = !RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>()
            && Unsafe.SizeOf<HashEntry<TKey, TValue>>() <= LargestEntryAhead;
        return isSpareRoomFree && capacity is >= SmallestFourfold and <= LargestAhead / 2
            ? 4 * capacity
            : Growth.ForAdd(capacity, MaxCapacity);
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > Capacity)
            Resize(Growth.Amortised(Capacity, capacity, MaxCapacity));

        return Capacity;
    }

    /// <summary>Grows to exactly this capacity, unless it has as much. Entries keep their indexes.</summary>
    [MethodImpl(Jit.OptimizedCall)]
    public void Resize(int capacity)
    {
        if (capacity <= Capacity)
            return;

        var entries = _entries.Copy(_used, capacity);
        if (capacity <= 2 * LargestAhead && _index.Serves(capacity))
        {
            _entries = entries;
            Version++;
            return;
        }

        bool isAhead = capacity is >= SmallestAhead and <= LargestAhead && capacity == Growth.ForAdd(Capacity, MaxCapacity);
        Adopt(entries, new(isAhead ? 2 * capacity : capacity), _used);
    }

    /// <summary>Checks the argument of a trim, and returns whether there is anything to give back.</summary>
    public readonly bool CanTrimTo(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        return capacity < Capacity;
    }

    public void TrimExcess(int capacity)
    {
        if (CanTrimTo(capacity))
            CloseHoles(capacity);
    }

    /// <summary>Moves the entries together, in their order. It allocates only if the capacity is to change.</summary>
    public void CloseHoles(int capacity)
    {
        bool isInPlace = capacity == Capacity;
        var (source, count) = (_entries, _count);
        var (target, index) = isInPlace ? (source, _index) : (new(capacity), new(capacity));
        for (int from = 0, to = 0; to < count; from++)
        {
            if (!IsHole(from))
                source.CopyEntry(from, target, to++);
        }

        if (isInPlace)
        {
            target.Release(count, _used - count);
            index.Clear();
        }

        Adopt(target, index, count);
    }

    /// <summary>Moves the entries together in a new order, which starts at <paramref name="first"/>, and takes this capacity.</summary>
    public void Reorder<TState>(int capacity, int first, TState state, Func<TState, int, int> after)
    {
        var target = new EntryArray<TKey, TValue>(capacity);
        for (int from = first, to = 0; to < _count; to++, from = after(state, from))
            _entries.CopyEntry(from, target, to);

        Adopt(target, new(capacity), _count);
    }

    /// <summary>Lets go of all entries and of their memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Discard() => (_entries, _index, _count, _used) = (default, default, 0, 0);

    public readonly ChainedTable<TKey, TValue> Clone() =>
        Capacity == 0 ? this : this with { _entries = _entries.Copy(_used, Capacity), _index = _index.Clone() };

    // Most tables never get past the first branch, which is why it is here and optimised at once: see the small-map programs' first run.
    [MethodImpl(Jit.OptimizedCall)]
    public void Grow()
    {
        int capacity = CapacityAfter(_used);
        if (capacity <= ChainIndex.SmallCapacity)
            _entries = _entries.Copy(_used, capacity);
        else
            Resize(capacity);
    }

    // Takes over an empty index, and an array that starts with this table's entries and maybe its holes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Adopt(EntryArray<TKey, TValue> entries, ChainIndex index, int used)
    {
        (_entries, _index, _used) = (entries, index, used);
        Version++;
        LinkAll();
    }

    // Chains all entries into the empty index, the oldest first in each chain: they tend to be the popular ones. If they collide twice as
    // often as chance has it, other multipliers are tried, which cannot help keys whose hash codes are equal.
    [MethodImpl(Jit.OptimizedCall)]
    private void LinkAll()
    {
        const int Tries = 3, HarmlessCollisions = 8;
        var (entries, index) = (_entries, _index);
        for (int tries = 1; ; tries++)
        {
            long collisions = 0;
            for (int at = _used - 1; at >= 0; at--)
            {
                ref int next = ref entries.Next(at);
                if (next < None)
                    continue;

                next = index.Push(entries.Hash(at), at);
                collisions += next != None ? 1 : 0;
            }

            if (tries == Tries || (collisions - HarmlessCollisions) * index.ChainCount <= (long)_count * _count)
                break;

            index.Reseed();
        }

        _index = index;
    }
}
