namespace Collections.Family;

internal partial struct ChainedTable<TKey, TValue>
{
    // With evenly spread hashes, about one add in a hundred thousand passes this many entries.
    private const int LongChain = 6;

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ref TValue value = ref Search(key, out var miss);
        if (!Unsafe.IsNullRef(ref value))
        {
            exists = true;
            return ref value;
        }

        exists = false;
        return ref Add(key, miss);
    }

    /// <summary>Adds a key that a search has just missed, with a default value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Add(TKey key, SearchResult miss)
    {
        if (typeof(TKey).IsValueType && _index.IsFiltered && _count < _entries.Length && miss.Probes < LongChain)
            return ref Link(TakeEntry(mayGrow: false), key, miss.Hash, knownFiltered: true);

        return ref AddByCall(key, miss.Hash, miss.Probes);
    }

    /// <summary>The index that the next <see cref="Add"/> will use.</summary>
    public readonly int NextEntry => _count != _used ? _firstHole : _used;

    /// <summary>
    /// Takes a hole, or else the first unused entry, for which the table grows if it must. <see cref="Fill"/> must follow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeEntry(bool mayGrow = true)
    {
        if (_count != _used)
        {
            int hole = _firstHole;
            _firstHole = HoleLink(_entries.Next(hole));
            return hole;
        }

        if (mayGrow && _used == _entries.Capacity)
            Grow();

        return _used++;
    }

    /// <summary>As <see cref="TakeEntry"/>, but always after all other entries. <see cref="Used"/> must be below the capacity.</summary>
    public int TakeLastEntry() => _used++;

    /// <summary>Stores a key that a search has just missed in an entry that has just been taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Fill(int index, TKey key, SearchResult miss)
    {
        ref TValue value = ref Link(index, key, miss.Hash, knownFiltered: false);
        if (miss.Probes >= LongChain)
            ConsiderRelinking(miss.Probes);

        return ref value;
    }

    /// <summary>Removes a key, and returns the index that it had, or a negative number.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public int Remove(TKey key, out TKey? storedKey, out TValue? value)
    {
        if (!typeof(TKey).IsValueType || !CanInline(key))
        {
            (int index, storedKey, value) = RemoveByCall(key);
            return index;
        }

        ref TValue found = ref Probe<ByOwnEquality>(key, out var hit, knownFiltered: true);
        if (Unsafe.IsNullRef(ref found))
        {
            (storedKey, value) = (default, default);
            return None;
        }

        (storedKey, value) = (KeyAt(hit.Index), found);
        Unlink(hit, knownFiltered: true);
        return hit.Index;
    }

    /// <summary>Removes the entry at an index, without running a user's code.</summary>
    public void RemoveAt(int index)
    {
        var hit = new SearchResult { Hash = _entries.Hash(index), Index = index, Previous = None };
        for (int at = _index.First(hit.Hash); at != index; at = _entries.Next(at))
        {
            if (at < 0 || ++hit.Probes > _used)
                Throw.ConcurrentWrite();

            hit.Previous = at;
        }

        Unlink(hit, knownFiltered: false);
    }

    /// <summary>Reads and removes the entry at an index, unless that is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RemoveAt(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!Read(index, out key, out value))
            return false;

        RemoveAt(index);
        return true;
    }

    /// <summary>
    /// Gives back the holes at the end. Until holes are closed or chained again, only <see cref="TakeLastEntry"/> may serve an add.
    /// </summary>
    public void DropLastHoles()
    {
        while (_used > 0 && IsHole(_used - 1))
            _used--;
    }

    /// <summary>Lets adds reuse holes again, after <see cref="DropLastHoles"/>.</summary>
    public void ChainHoles()
    {
        for (int index = _used - 1; index >= 0; index--)
        {
            if (IsHole(index))
                (_entries.Next(index), _firstHole) = (HoleLink(_firstHole), index);
        }
    }

    public void Clear()
    {
        if (_used == 0)
            return;

        _entries.Release(0, _used);
        _index.Clear();
        _count = _used = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Link(int index, TKey key, int hash, bool knownFiltered)
    {
        _count++;
        Version++;
        return ref _entries.Write(index, hash, _index.Push(hash, index, knownFiltered), key);
    }

    /// <summary>As <see cref="Remove"/>, out of line.</summary>
    [MethodImpl(Jit.OptimizedCall)]
    public (int Index, TKey? Key, TValue? Value) RemoveByCall(TKey key)
    {
        ref TValue value = ref typeof(TKey).IsValueType ? ref SearchInline(key, out var hit) : ref Search(key, out hit);
        if (Unsafe.IsNullRef(ref value))
            return (None, default, default);

        var removed = (hit.Index, KeyAt(hit.Index), value);
        Unlink(hit, knownFiltered: false);
        return removed;
    }

    // Removes the entry that a search has just found.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(SearchResult hit, bool knownFiltered)
    {
        var entries = _entries;
        int next = entries.Next(hit.Index);
        if (hit.Previous == None)
            _index.Pop(hit.Hash, hit.Index, next, knownFiltered);
        else
            entries.Next(hit.Previous) = next;

        if (RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>())
            entries.Write(hit.Index, 0, 0, default!);

        entries.Next(hit.Index) = HoleLink(_firstHole);
        _firstHole = hit.Index;
        _count--;
    }

    [MethodImpl(Jit.OptimizedCall)]
    private ref TValue AddByCall(TKey key, int hash, int probes) => ref Fill(TakeEntry(), key, new() { Hash = hash, Probes = probes });

    // From the index of the following hole to what a hole stores as next, and back.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HoleLink(int link) => -2 - link;

    // Relinking costs about a probe for each entry. So it follows a long probe with a chance of its length over the capacity, and
    // in all costs no more than the probes did, even where equal hash codes make it futile. The scrambled version is the random number.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ConsiderRelinking(int probes)
    {
        if (_index.IsSmall || Scale.Of((ulong)Version * Scale.GoldenRatio, (uint)Capacity) >= (uint)probes)
            return;

        _index.Reseed();
        LinkAll();
    }
}
