namespace Collections.Family;

internal partial struct IndexedEntries<TKey, TValue>
{
    // With evenly spread hashes, about one add in a hundred thousand meets a chain this long.
    private const int LongChain = 6;

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ref var entry = ref Search(key, out int hash, out _);
        if (!Unsafe.IsNullRef(ref entry))
        {
            exists = true;
            return ref Entry<TKey, TValue>.ValueOf(ref entry);
        }

        exists = false;
        return ref Fill(TakePosition(), key, hash, default!);
    }

    /// <summary>Adds a key that a search has just missed, and gives its position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(TKey key, int hash, TValue value)
    {
        int position = TakePosition();
        Fill(position, key, hash, value);
        return position;
    }

    /// <summary>As <see cref="Add"/>, but after all other entries. <see cref="Used"/> must be below the capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Append(TKey key, int hash) => ref Fill(_used++, key, hash, default!);

    /// <summary>Removes the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (position < 0)
        {
            (key, value) = (default, default);
            return false;
        }

        ref var entry = ref Entry<TKey, TValue>.At(_entries!, position);
        (key, value) = (entry.Key, Entry<TKey, TValue>.ValueOf(ref entry));
        ref uint head = ref Heads.Of(_heads!, entry.Hash, _multiplier);

        // A filter bit stays until its chain is empty.
        if ((head & _positionBits) == position + 1)
            head = (uint)((head + entry.Next - position) & ~(entry.Next >> 31));
        else
            Unlink((int)(head & _positionBits) - 1, position);

        if (RuntimeHelpers.IsReferenceOrContainsReferences<Entry<TKey, TValue>>())
            Put(ref entry, default!, default!);

        (entry.Next, _free) = (-2 - _free, position);
        Tally.Count--;
        return true;
    }

    public void RemoveAt(int position) => Remove(position, out _, out _);

    /// <summary>Gives back the holes at the end. From then on holes cannot be reused until they are closed or chained: only <see cref="Append"/> may add.</summary>
    public void DropLastHoles()
    {
        while (_used > 0 && this[_used - 1].Next < Absent)
            _used--;
    }

    /// <summary>Lets adds reuse holes again, after <see cref="DropLastHoles"/> or <see cref="Append"/>.</summary>
    public void ChainHoles()
    {
        for (int position = _used - 1; position >= 0; position--)
        {
            if (this[position].IsHole)
                (this[position].Next, _free) = (-2 - _free, position);
        }
    }

    public void Clear()
    {
        if (_used == 0)
            return;

        if (RuntimeHelpers.IsReferenceOrContainsReferences<Entry<TKey, TValue>>())
            Array.Clear(_entries!, 0, _used);

        Array.Clear(_heads!);
        Tally.Count = _used = _strain = 0;
    }

    /// <summary>Ends the enumerations that are under way.</summary>
    public void Invalidate() => Tally.Version++;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref Entry<TKey, TValue> entry, TKey key, TValue value)
    {
        entry.Key = key;
        if (typeof(TValue) != typeof(NoValue))
            entry.Value = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakePosition()
    {
        int position = _used;
        if (position != Tally.Count)
        {
            position = _free;
            _free = -2 - this[position].Next;
            return position;
        }

        if (_entries is null || position == _entries.Length)
            Grow();

        _used = position + 1;
        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Fill(int position, TKey key, int hash, TValue value)
    {
        ref uint head = ref Heads.Of(_heads!, hash, _multiplier);
        uint before = head, bit = Heads.FilterBit(hash), positionBits = _positionBits;
        ref var entry = ref Entry<TKey, TValue>.At(_entries!, position);
        entry.Hash = hash;
        entry.Next = (int)(before & positionBits) - 1;
        Put(ref entry, key, value);
        head = ((before | bit) & ~positionBits) + (uint)position + 1;
        Tally.Count++;
        Tally.Version++;

        // Only then did the search walk the chain.
        if (((before | positionBits) & bit) != 0)
            WatchChain(position);

        return ref Entry<TKey, TValue>.ValueOf(ref entry);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WatchChain(int position)
    {
        var entries = _entries!;
        int length = 0;
        for (; (uint)position < (uint)entries.Length && length <= entries.Length; position = Entry<TKey, TValue>.At(entries, position).Next)
            length++;

        if (length > LongChain && (_strain += length) > entries.Length)
            Relink(Seeds.Next(_multiplier), isClear: false);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void Unlink(int at, int position)
    {
        var entries = _entries!;
        for (int left = entries.Length; left > 0 && (uint)at < (uint)entries.Length; left--, at = Entry<TKey, TValue>.At(entries, at).Next)
        {
            if (Entry<TKey, TValue>.At(entries, at).Next == position)
            {
                Entry<TKey, TValue>.At(entries, at).Next = Entry<TKey, TValue>.At(entries, position).Next;
                return;
            }
        }

        Throw.ConcurrentWrite();
    }
}
