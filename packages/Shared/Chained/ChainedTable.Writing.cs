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

    /// <summary>Adds a key that a search has just missed, with a default value. It takes <see cref="NextEntry"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Add(TKey key, SearchResult miss)
    {
        if (_count == _entries.Capacity)
            Grow();
        else if (miss.Probes >= LongChain)
            ConsiderRelinking(miss.Probes);

        int index = _used;
        if (index == _count)
        {
            _used = index + 1;
        }
        else
        {
            index = _firstHole;
            _firstHole = HoleLink(_entries.Next(index));
        }

        return ref Link(index, key, miss.Hash);
    }

    /// <summary>As <see cref="Add"/>, but always after all other entries. <see cref="Used"/> must be below the capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Append(TKey key, SearchResult miss)
    {
        if (miss.Probes >= LongChain)
            ConsiderRelinking(miss.Probes);

        return ref Link(_used++, key, miss.Hash);
    }

    /// <summary>The index for the next entry: a hole, or else the first unused one.</summary>
    public readonly int NextEntry
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _count != _used ? _firstHole : _used;
    }

    /// <summary>Removes a key, and returns the index that it had, or a negative number.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public int Remove(TKey key, out TKey? storedKey, out TValue? value)
    {
        ref TValue found = ref Search(key, out var hit);
        if (Unsafe.IsNullRef(ref found))
        {
            (storedKey, value) = (default, default);
            return None;
        }

        (storedKey, value) = (KeyAt(hit.Index), found);
        Unlink(hit);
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

        Unlink(hit);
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
    /// Gives back the holes at the end. Until holes are closed or chained again, only <see cref="Append"/> may serve an add.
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
    private ref TValue Link(int index, TKey key, int hash)
    {
        _count++;
        Version++;
        int next = _index.Push(hash, index);
        return ref _entries.Write(index, hash, next, key);
    }

    // Removes the entry that a search has just found.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(SearchResult hit)
    {
        var entries = _entries;
        int next = entries.Next(hit.Index);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>())
            entries.Write(hit.Index, 0, 0, default!);

        entries.Next(hit.Index) = HoleLink(_firstHole);
        _firstHole = hit.Index;
        _count--;
        if (hit.Previous == None)
            _index.Pop(hit.Hash, hit.Index, next);
        else
            entries.Next(hit.Previous) = next;
    }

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
