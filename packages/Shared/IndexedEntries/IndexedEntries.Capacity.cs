namespace Collections.Family;

internal partial struct IndexedEntries<TKey, TValue>
{
    public const int MaxCapacity = 1 << 30;

    // Smaller tables grow fourfold anyway, and larger ones would lose more to cache misses than they gained.
    private const int SmallestAhead = 1 << 10, LargestAhead = 1 << 16;

    private const int FirstCapacity = 4, LargestEntryAhead = 64;

    /// <summary>The capacity that a full table takes for its next entry.</summary>
    /// <remarks>
    /// An array without references is neither cleared nor scanned, so its unused end costs no time. Where the heads are taken a size
    /// ahead, such entries are too, which spares every other copy and its page faults.
    /// </remarks>
    public static int CapacityAfter(int capacity) =>
        !RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>() && Unsafe.SizeOf<HashEntry<TKey, TValue>>() <= LargestEntryAhead
            && capacity is >= 2 * SmallestAhead and <= LargestAhead / 2 ? 4 * capacity : Growth.ForAdd(capacity, FirstCapacity, MaxCapacity);

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > Capacity)
            Resize(Growth.Amortised(Capacity, capacity, MaxCapacity));

        return Capacity;
    }

    /// <summary>Grows to exactly this capacity, unless it has as much. Entries keep their positions.</summary>
    public void Resize(int capacity)
    {
        if (capacity <= Capacity)
            return;

        var entries = EntriesOf<TKey, TValue>.NewArray(capacity);
        if (_used != 0)
            Array.Copy(_entries!, entries, _used);

        if (capacity <= 2 * LargestAhead && _heads is not null && Heads.Serve(_heads, capacity))
        {
            _entries = entries;
            Tally.Version++;
            return;
        }

        // A table that fills up takes heads for its next size too, which halves the relinking and shortens the chains.
        bool isAhead = capacity is >= SmallestAhead and <= LargestAhead && capacity == Growth.ForAdd(Capacity, FirstCapacity, MaxCapacity);
        Adopt(entries, _used, room: isAhead ? 2 * capacity : capacity);
    }

    /// <summary>Checks the argument of a trim, and tells whether there is anything to give back.</summary>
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
        var entries = capacity == Capacity && _entries is not null ? _entries : EntriesOf<TKey, TValue>.NewArray(capacity);
        var (from, to, count) = (_entries, 0, Count);

        // A hole is copied too, and then overwritten, which spares a branch that could not be predicted.
        for (int position = 0; to < count; position++)
        {
            ref var entry = ref EntriesOf<TKey, TValue>.At(from!, position);
            int isLive = entry.Next >= Absent ? 1 : 0;
            EntriesOf<TKey, TValue>.Copy(ref entry, ref EntriesOf<TKey, TValue>.At(entries, to));
            to += isLive;
        }

        if (entries == _entries && RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>())
            Array.Clear(entries, to, _used - to);

        Adopt(entries, to, capacity);
    }

    /// <summary>Moves the entries together in the order of a walk over all their positions, and takes this capacity.</summary>
    public void Reorder<TState>(int capacity, int position, TState state, Func<TState, int, int> after)
    {
        var entries = EntriesOf<TKey, TValue>.NewArray(capacity);
        for (int to = 0; to < Count; to++, position = after(state, position))
            EntriesOf<TKey, TValue>.Copy(ref this[position], ref EntriesOf<TKey, TValue>.At(entries, to));

        Adopt(entries, Count, capacity);
    }

    // Takes over an array that holds this table's entries, and maybe its holes, in its first slots. The heads are made for room entries.
    private void Adopt(HashEntry<TKey, TValue>[] entries, int used, int room)
    {
        bool isSame = entries == _entries;
        _heads = isSame ? _heads : entries.Length == 0 ? null : Heads.For(room);
        _filterBits = (byte)(entries.Length <= 1 << 24 ? 8 : 2);
        _isQuick = _heads is not null && _filterBits == 8 && Equality.IsPlain;
        (_entries, _used) = (entries, used);
        Tally.Version++;
        if (_heads is not null)
            Relink(Heads.Modulus(_heads), isClear: !isSame);
    }

    public readonly IndexedEntries<TKey, TValue> Clone() =>
        _heads is null ? this : this with { _entries = Unsafe.As<HashEntry<TKey, TValue>[]>(_entries!.Clone()), _heads = [.. _heads] };

    /// <summary>Gives the number of entries that all keys together lie behind in their chains.</summary>
    public readonly long CheckInvariants(bool reusesHoles = true)
    {
        long live = 0, chained = 0, passed = 0;
        for (int position = NextFrom(0); position >= 0; position = NextFrom(position + 1), live++)
            Invariant.Check(Find(this[position].Key, out int hash) == position && hash == this[position].Hash);

        foreach (uint head in _heads ?? [])
        {
            for (int at = Heads.First(head, _filterBits), depth = 0; at != Absent; at = this[at].Next, chained++)
                passed += depth++;
        }

        Invariant.Check(live == Count && chained == Count);
        for (int holes = reusesHoles ? _used - Count : 0, hole = _free; holes > 0; holes--, hole = -2 - this[hole].Next)
            Invariant.Check(this[hole].Next < Absent);

        return passed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Resize(CapacityAfter(Capacity));

    // Chains all entries anew, the oldest first: they tend to be the popular ones. If they collide twice as often as chance has it,
    // another multiplier is tried, which cannot help keys whose codes are equal.
    [MethodImpl(Jit.Apart)]
    private void Relink(ulong multiplier, bool isClear)
    {
        var (entries, heads, filterBits, used) = (_entries!, _heads!, _filterBits, _used);
        for (int tries = 3; tries > 0; tries--, isClear = false, multiplier = Seeds.Next(multiplier))
        {
            if (!isClear)
                Array.Clear(heads);

            uint collisions = 0;
            for (int position = used - 1; position >= 0; position--)
            {
                ref var entry = ref EntriesOf<TKey, TValue>.At(entries, position);
                if (entry.Next < Absent)
                    continue;

                ref uint head = ref Heads.Of(heads, entry.Hash, multiplier);
                uint before = head;
                entry.Next = Heads.First(before, filterBits);
                head = Heads.With(before, position, entry.Hash, filterBits);
                collisions += (uint)~entry.Next >> 31;
            }

            (_multiplier, _strain) = (multiplier, 0);
            if (collisions <= 8 || (collisions - 8L) * heads.Length <= (long)Count * Count)
                return;
        }
    }
}
