namespace Collections.Family;

internal partial struct IndexedEntries<TKey, TValue>
{
    public const int MaxCapacity = 1 << 30;

    /// <summary>The capacity that a full table takes for its next entry.</summary>
    public readonly int NextCapacity => Growth.ForAdd(Capacity, 4, MaxCapacity);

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

        var entries = Entry<TKey, TValue>.NewArray(capacity);
        if (_used != 0)
            Array.Copy(_entries!, entries, _used);

        Adopt(entries, _used);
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
        var entries = capacity == Capacity && _entries is not null ? _entries : Entry<TKey, TValue>.NewArray(capacity);
        int to = 0;
        for (int position = NextFrom(0); position >= 0; position = NextFrom(position + 1))
            Entry<TKey, TValue>.Copy(ref this[position], ref Entry<TKey, TValue>.At(entries, to++));

        if (entries == _entries && RuntimeHelpers.IsReferenceOrContainsReferences<Entry<TKey, TValue>>())
            Array.Clear(entries, to, _used - to);

        Adopt(entries, to);
    }

    /// <summary>Moves the entries together in the order of a walk over all their positions, and takes this capacity.</summary>
    public void Reorder<TState>(int capacity, int position, TState state, Func<TState, int, int> after)
    {
        var entries = Entry<TKey, TValue>.NewArray(capacity);
        for (int to = 0; to < Count; to++, position = after(state, position))
            Entry<TKey, TValue>.Copy(ref this[position], ref Entry<TKey, TValue>.At(entries, to));

        Adopt(entries, Count);
    }

    // Takes over an array that holds this table's entries, and maybe its holes, in its first slots.
    private void Adopt(Entry<TKey, TValue>[] entries, int used)
    {
        bool isSame = entries == _entries;
        _heads = isSame ? _heads : entries.Length == 0 ? null : Heads.For(entries.Length);
        _positionBits = (uint.MaxValue >> BitOperations.LeadingZeroCount((uint)entries.Length | 1)) | 0xFF_FFFF;
        (_entries, _used) = (entries, used);
        Tally.Version++;
        if (_heads is not null)
            Relink(Heads.Modulus(_heads), isClear: !isSame);
    }

    public readonly IndexedEntries<TKey, TValue> Clone() =>
        _heads is null ? this : this with { _entries = Unsafe.As<Entry<TKey, TValue>[]>(_entries!.Clone()), _heads = [.. _heads] };

    public readonly void CheckInvariants(bool reusesHoles = true)
    {
        int live = 0, chained = 0;
        for (int position = NextFrom(0); position >= 0; position = NextFrom(position + 1), live++)
            Invariant.Check(Find(this[position].Key, out int hash) == position && hash == this[position].Hash);

        foreach (uint head in _heads ?? [])
        {
            for (int at = (int)(head & _positionBits) - 1; at != Absent; at = this[at].Next)
                chained++;
        }

        Invariant.Check(live == Count && chained == Count);
        for (int holes = reusesHoles ? _used - Count : 0, hole = _free; holes > 0; holes--, hole = -2 - this[hole].Next)
            Invariant.Check(this[hole].Next < Absent);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Resize(NextCapacity);

    // Chains all entries anew, the oldest first: they tend to be the popular ones. If they collide twice as often as chance has it,
    // another multiplier is tried, which cannot help keys whose codes are equal. It is optimised at once, because a short process would
    // end before it was.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relink(ulong multiplier, bool isClear)
    {
        var (entries, heads, positionBits, used) = (_entries!, _heads!, _positionBits, _used);
        for (int tries = 3; tries > 0; tries--, isClear = false, multiplier = Seeds.Next(multiplier))
        {
            if (!isClear)
                Array.Clear(heads);

            uint collisions = 0;
            for (int position = used - 1; position >= 0; position--)
            {
                ref var entry = ref Entry<TKey, TValue>.At(entries, position);
                if (entry.Next < Absent)
                    continue;

                ref uint head = ref Heads.Of(heads, entry.Hash, multiplier);
                uint before = head;
                entry.Next = (int)(before & positionBits) - 1;
                head = ((before | Heads.FilterBit(entry.Hash)) & ~positionBits) + (uint)position + 1;
                collisions += before != 0 ? 1u : 0;
            }

            (_multiplier, _strain) = (multiplier, 0);
            if (collisions <= 8 || (collisions - 8L) * heads.Length <= (long)Count * Count)
                return;
        }
    }
}
