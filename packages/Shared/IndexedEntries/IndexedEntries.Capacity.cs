namespace Collections.Family;

internal partial struct IndexedEntries<TKey, TValue>
{
    public const int MaxCapacity = 1 << 30;

    /// <summary>The capacity that the table has once it can hold this many entries.</summary>
    public readonly int CapacityFor(int needed) => needed <= Capacity ? Capacity : Growth.Amortised(Capacity, Math.Max(needed, 4), MaxCapacity);

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        Resize(CapacityFor(capacity));
        return Capacity;
    }

    /// <summary>Grows to exactly this capacity, unless it has as much. Entries keep their positions.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Resize(int capacity)
    {
        if (capacity <= Capacity)
            return;

        var entries = new Entry<TKey, TValue>[capacity];
        Array.Copy(_entries, entries, _used);
        Adopt(entries, _used);
    }

    /// <summary>Checks the argument of a trim, and tells whether there is anything to give back.</summary>
    public readonly bool CanTrimTo(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, _count);
        return capacity < Capacity;
    }

    /// <summary>Shrinks the table and closes its holes. Entries keep their order.</summary>
    public void TrimExcess(int capacity)
    {
        if (!CanTrimTo(capacity))
            return;

        var entries = new Entry<TKey, TValue>[capacity];
        for (int from = NextFrom(0), to = 0; from >= 0; from = NextFrom(from + 1))
            entries[to++] = _entries[from];

        Adopt(entries, _count);
    }

    /// <summary>Takes over an array that holds this table's entries, and maybe its holes, below <paramref name="used"/>.</summary>
    public void Adopt(Entry<TKey, TValue>[] entries, int used)
    {
        var tags = new TagIndex(entries.Length);
        for (int position = 0; position < used; position++)
        {
            if (entries[position].Hash is >= 0 and int hash)
                tags.Add(hash, position);
        }

        (_entries, _index.Tags, _used) = (entries, tags, used);
        _version++;
    }

    public readonly IndexedEntries<TKey, TValue> Clone() => this with { _entries = [.. _entries], _index = _index with { Tags = _index.Tags.Clone() } };

    public readonly void CheckInvariants()
    {
        var entries = _entries;
        _index.Tags.CheckInvariants(_count, position => entries[position].Hash);
        int live = 0;
        for (int position = NextFrom(0); position >= 0; position = NextFrom(position + 1), live++)
            Invariant.Check(Find(entries[position].Key, out int hash) == position && hash == entries[position].Hash);

        Invariant.Check(live == _count);
        for (int holes = _used - _count, hole = _free; holes > 0; holes--, hole = ~entries[hole].Hash)
            Invariant.Check(entries[hole].Hash < 0);
    }
}
