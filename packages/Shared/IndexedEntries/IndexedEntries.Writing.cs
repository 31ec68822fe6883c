namespace Collections.Family;

internal partial struct IndexedEntries<TKey, TValue>
{
    // With evenly spread hashes, about one add in a hundred thousand meets a chain this long.
    private const int LongChain = 6;

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ref var entry = ref Search<ToWrite>(key, out var spot);
        if (!Unsafe.IsNullRef(ref entry))
        {
            exists = true;
            return ref EntriesOf<TKey, TValue>.ValueOf(ref entry);
        }

        exists = false;
        int position = _used;
        if (Unsafe.IsNullRef(ref spot.Head) || Tally.Count >= _entries!.Length)
            return ref AddAnyhow(key, spot.Hash);

        if (position == Tally.Count)
            _used = position + 1;
        else
            _free = -2 - this[position = _free].Next;

        return ref Link(ref spot.Head, 8, position, key, spot.Hash, default!);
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

    /// <summary>As <see cref="Append"/>, at the head that the search gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue AppendAt(TKey key, int hash, scoped ref uint head) => ref Link(ref head, 8, _used++, key, hash, default!);

    /// <summary>Removes a key, and gives the position that it had, or a negative number. It walks the chain once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Remove(TKey key, out TKey? storedKey, out TValue? value)
    {
        if (!_isQuick || (typeof(TValue) == typeof(NoValue) && Throw.IsNull(key)))
        {
            (int position, storedKey, value) = RemoveAnyhow(key);
            return position;
        }

        int hash = Equality.HashPlain(key);
        ref uint head = ref Heads.Of(_heads!, hash, _multiplier);
        if (head != 0)
        {
            ref int link = ref Unsafe.NullRef<int>();
            var entries = _entries!;
            for (int at = (int)(head >> 8), left = entries.Length; (uint)at < (uint)entries.Length; at = link, left--)
            {
                ref var entry = ref EntriesOf<TKey, TValue>.At(entries, at);
                if (IsMatch(ref entry, key, hash))
                {
                    if (Unsafe.IsNullRef(ref link))
                        head = Heads.Without(head, at, entry.Next, 8);
                    else
                        link = entry.Next;

                    Release(ref entry, at, out storedKey, out value);
                    return at;
                }

                link = ref entry.Next;
                if (left == 0)
                    Throw.ConcurrentWrite();
            }
        }

        (storedKey, value) = (default, default);
        return Absent;
    }

    /// <summary>Removes the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RemoveAt(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (position < 0)
        {
            (key, value) = (default, default);
            return false;
        }

        ref var entry = ref EntriesOf<TKey, TValue>.At(_entries!, position);
        ref uint head = ref Heads.Of(_heads!, entry.Hash, _multiplier);
        if (head >> _filterBits == position)
            head = Heads.Without(head, position, entry.Next, _filterBits);
        else
            Unlink((int)(head >> _filterBits), position);

        Release(ref entry, position, out key, out value);
        return true;
    }

    public void RemoveAt(int position) => RemoveAt(position, out _, out _);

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
            if (this[position].Next < -1)
                (this[position].Next, _free) = (-2 - _free, position);
        }
    }

    public void Clear()
    {
        if (_used == 0)
            return;

        if (RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>())
            Array.Clear(_entries!, 0, _used);

        Array.Clear(_heads!);
        Tally.Count = _used = _strain = 0;
    }

    /// <summary>Ends the enumerations that are under way.</summary>
    public void Invalidate() => Tally.Version++;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref HashEntry<TKey, TValue> entry, TKey key, TValue value)
    {
        entry.Key = key;
        if (typeof(TValue) != typeof(NoValue))
            entry.Value = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(ref HashEntry<TKey, TValue> entry, int position, out TKey key, out TValue value)
    {
        (key, value) = (entry.Key, EntriesOf<TKey, TValue>.ValueOf(ref entry));
        if (RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>())
            Put(ref entry, default!, default!);

        (entry.Next, _free) = (-2 - _free, position);
        Tally.Count--;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int, TKey?, TValue?) RemoveAnyhow(TKey key)
    {
        int position = Find(key, out _);
        RemoveAt(position, out TKey? storedKey, out TValue? value);
        return (position, storedKey, value);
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue AddAnyhow(TKey key, int hash) => ref Fill(TakePosition(), key, hash, default!);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Fill(int position, TKey key, int hash, TValue value)
    {
        ref uint head = ref Heads.Of(_heads!, hash, _multiplier);
        bool wasWalked = (head & (1u << (Heads.FilterBit(hash) & (_filterBits - 1)))) != 0;
        ref TValue slot = ref Link(ref head, _filterBits, position, key, hash, value);
        if (wasWalked)
            WatchChain(position);

        return ref slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Link(scoped ref uint head, int filterBits, int position, TKey key, int hash, TValue value)
    {
        uint before = head;
        ref var entry = ref EntriesOf<TKey, TValue>.At(_entries!, position);
        entry.Hash = hash;
        entry.Next = Heads.First(before, filterBits);
        head = Heads.With(before, position, hash, filterBits);
        Tally.Stamp += Tally.OneAdd;
        Put(ref entry, key, value);
        return ref EntriesOf<TKey, TValue>.ValueOf(ref entry);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WatchChain(int position)
    {
        var entries = _entries!;
        int length = 0;
        for (; (uint)position < (uint)entries.Length && length <= entries.Length; position = EntriesOf<TKey, TValue>.At(entries, position).Next)
            length++;

        if (length > LongChain && (_strain += length) > entries.Length)
            Relink(Seeds.Next(_multiplier), isClear: false);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void Unlink(int at, int position)
    {
        var entries = _entries!;
        for (int left = entries.Length; left > 0 && (uint)at < (uint)entries.Length; left--, at = EntriesOf<TKey, TValue>.At(entries, at).Next)
        {
            if (EntriesOf<TKey, TValue>.At(entries, at).Next == position)
            {
                EntriesOf<TKey, TValue>.At(entries, at).Next = EntriesOf<TKey, TValue>.At(entries, position).Next;
                return;
            }
        }

        Throw.ConcurrentWrite();
    }
}
