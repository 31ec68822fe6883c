namespace Collections.Family;

// Indexed entries that keep their order.
//
// Until an entry is moved, the order is that of the array: adds go at its end, and removals leave holes. When the end is reached
// the holes are closed. If they are too few to pay for that, the array first takes its next size, while Capacity stays as it was.
// A move brings in links, and then adds reuse holes. Growing, trimming and clearing lay the entries out in order again, without links.
//
// A position is one more than an entry's index, and counts its steps too while there are links.
internal struct OrderedEntries<TKey, TValue>
{
    public IndexedEntries<TKey, TValue> Table;

    // Kept through a Clear, so that a cache that is reused allocates nothing.
    private OrderList _links;
    private bool _isLinked;

    // The index of the first entry, or zero if there are links.
    private int _first;

    // Below this index an add needs no test: the end of the array, or where Capacity would be reached. Zero if there are links.
    private int _appendLimit;

    /// <summary>How many entries fit before the map counts as grown. The table may have room for more.</summary>
    public int Capacity { readonly get; private set; }

    /// <summary>The first entry's index, or -1.</summary>
    public readonly int First => Table.Count == 0 ? -1 : _isLinked ? _links.First : _first;

    /// <summary>The last entry's index, or -1.</summary>
    public readonly int Last => Table.Count == 0 ? -1 : _isLinked ? _links.Last : Table.Used - 1;

    /// <summary>The key's value, which is added at the end as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ref var entry = ref Table.Search<ToWrite>(key, out var spot);
        if (!Unsafe.IsNullRef(ref entry))
        {
            exists = true;
            return ref EntriesOf<TKey, TValue>.ValueOf(ref entry);
        }

        exists = false;
        return ref Table.Used < _appendLimit && !Unsafe.IsNullRef(ref spot.Head) ? ref Table.AppendAt(key, spot.Hash, ref spot.Head) : ref AddAnyhow(key, spot.Hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) => Forget(Table.Remove(key, out storedKey!, out value!));

    /// <summary>Removes the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RemoveAt(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) => Table.RemoveAt(index, out key, out value) && Forget(index);

    /// <summary>Makes the result of a search the last or the first, or gives false if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Move(int index, bool toEnd)
    {
        if (index < 0)
            return false;

        if (!_isLinked)
            Link();

        _links.Remove(index);
        if (toEnd)
            _links.Append(index);
        else
            _links.Prepend(index);

        Table.Invalidate();
        return true;
    }

    public void Clear()
    {
        Table.Clear();
        (_isLinked, _first, _appendLimit) = (false, 0, Capacity);
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        if (capacity > Capacity)
            LayOut(Growth.Amortised(Capacity, capacity, IndexedEntries<TKey, TValue>.MaxCapacity));

        return Capacity;
    }

    public void TrimExcess(int capacity)
    {
        if (Table.CanTrimTo(capacity))
            LayOut(Math.Min(capacity, Capacity));
    }

    /// <summary>Puts the entries side by side in their order, with room for this many.</summary>
    public void LayOut(int capacity)
    {
        if (_isLinked)
            Table.Reorder(capacity, _links.First, _links, static (links, index) => links.After(index));
        else if (capacity > Table.Capacity && Table.Used == Table.Count)
            Table.Resize(capacity);
        else
            Table.CloseHoles(capacity);

        (_links, _isLinked, _first, _appendLimit, Capacity) = (_links.Capacity == capacity ? _links : default, false, 0, capacity, capacity);
    }

    public readonly OrderedEntries<TKey, TValue> Clone() => this with { Table = Table.Clone(), _links = _isLinked ? _links.Copy(Table.Capacity) : default };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position) => _isLinked ? _links.Next(position) : Table.Next(Math.Max(position, _first));

    /// <summary>As <see cref="Next"/>, from the last entry to the first.</summary>
    public readonly long Previous(long position)
    {
        if (_isLinked)
            return _links.Next(position, backwards: true);

        position = position == 0 ? Table.Used : Math.Min(position - 1, Table.Used);
        while (position > _first && Table[(int)position - 1].Next < -1)
            position--;

        return position > _first ? position : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun<TKey, TValue> RunAfter(object owner, long position) =>
        _isLinked ? LinkedRunAfter(owner, position) : Table.RunAfter(owner, ref Table.Tally.Stamp, Math.Max(position, _first));

    public readonly void CheckInvariants()
    {
        Table.CheckInvariants(reusesHoles: _isLinked);
        if (_isLinked)
            _links.CheckInvariants(Table.Count);
        else
            Invariant.Check(Table.Count == 0 ? _first == 0 && Table.Used == 0 : _first == Table.NextFrom(0) && Table[Last].Next >= -1);
    }

    // Takes an entry that the table has just removed out of the order, or gives false if there was none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Forget(int index)
    {
        if (index < 0)
            return false;

        if (_isLinked)
            _links.Remove(index);
        else if (index == _first || index == Table.Used - 1)
            CloseEnds();

        return true;
    }

    private void CloseEnds()
    {
        Table.DropLastHoles();
        _first = Math.Max(Table.NextFrom(_first), 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private EntryRun<TKey, TValue> LinkedRunAfter(object owner, long position)
    {
        int length = _links.RunAfter(position, out int first, out long before);
        return Table.Run(owner, ref Table.Tally.Stamp, first, first + length, before, isLast: false);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue AddAnyhow(TKey key, int hash)
    {
        if (Table.Count >= Capacity || (!_isLinked && Table.Used == Table.Capacity))
            MakeRoom();

        if (_isLinked)
        {
            int index = Table.Add(key, hash, default!);
            _links.Append(index);
            return ref EntriesOf<TKey, TValue>.ValueOf(ref Table[index]);
        }

        _appendLimit = Math.Min(Table.Capacity, Table.Used + Capacity - Table.Count);
        return ref Table.Append(key, hash);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom()
    {
        if (Table.Count >= Capacity)
        {
            LayOut(IndexedEntries<TKey, TValue>.CapacityAfter(Capacity));
            return;
        }

        // At the limit there is no next size, so links must do.
        int room = Table.Count <= Table.Capacity / 3 * 2 ? Table.Capacity : (int)Math.Min(2L * Capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        if (Table.Count > (room / 3 * 2) + 2)
        {
            Link();
            return;
        }

        try
        {
            Table.CloseHoles(room);
        }
        catch (OutOfMemoryException) when (room > Table.Capacity)
        {
            // The next size only saves time. An add within Capacity has a hole to take.
            Table.CloseHoles(Table.Capacity);
        }

        _first = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Link()
    {
        _links = _links.Capacity == Table.Capacity ? _links : new(Table.Capacity);
        _links.Clear();
        for (int index = Table.NextFrom(0); index >= 0; index = Table.NextFrom(index + 1))
            _links.Append(index);

        Table.ChainHoles();
        (_isLinked, _first, _appendLimit) = (true, 0, 0);
    }
}
