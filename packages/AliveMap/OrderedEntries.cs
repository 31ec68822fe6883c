namespace Collections.Family;

// Indexed entries that keep their order.
//
// At first the order is that of the array: adds go at its end, and removals leave holes. When the end is reached, holes that make
// up half the array are closed. Only fewer holes than that, or a move, bring in links; then adds reuse holes. Growing, trimming
// and clearing lay the entries out in order again, and drop the links.
//
// A position is one more than an entry's index, and counts its steps too while there are links.
internal struct OrderedEntries<TKey, TValue>(IEqualityComparer<TKey>? comparer)
{
    public IndexedEntries<TKey, TValue> Table = new(comparer);

    // Kept through a Clear, so that a cache that is reused allocates nothing.
    private OrderList _links;
    private bool _isLinked;

    // Without links: the index of the first entry, and the capacity. With them both are zero.
    private int _first, _appendLimit;

    /// <summary>The first entry's index, or -1.</summary>
    public readonly int First => Table.Count == 0 ? -1 : _isLinked ? _links.First : _first;

    /// <summary>The last entry's index, or -1.</summary>
    public readonly int Last => Table.Count == 0 ? -1 : _isLinked ? _links.Last : Table.Used - 1;

    /// <summary>The key's value, which is added at the end as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ref var entry = ref Table.Search(key, out int hash, out _);
        if (!Unsafe.IsNullRef(ref entry))
        {
            exists = true;
            return ref Entry<TKey, TValue>.ValueOf(ref entry);
        }

        exists = false;
        return ref Table.Used < _appendLimit ? ref Table.Append(key, hash) : ref AddAnyhow(key, hash);
    }

    /// <summary>Removes the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!Table.Remove(index, out key, out value))
            return false;

        if (_isLinked)
        {
            _links.Remove(index);
        }
        else if (index == Table.Used - 1)
        {
            Table.DropLastHoles();
            _first = Math.Min(_first, Table.Used);
        }
        else if (index == _first)
        {
            _first = Table.NextFrom(index + 1);
        }

        return true;
    }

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
        (_isLinked, _first, _appendLimit) = (false, 0, Table.Capacity);
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        if (capacity > Table.Capacity)
            LayOut(Growth.Amortised(Table.Capacity, capacity, IndexedEntries<TKey, TValue>.MaxCapacity));

        return Table.Capacity;
    }

    public void TrimExcess(int capacity)
    {
        if (Table.CanTrimTo(capacity))
            LayOut(capacity);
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

        (_links, _isLinked, _first, _appendLimit) = (_links.Capacity == capacity ? _links : default, false, 0, capacity);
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
        while (position > _first && Table[(int)position - 1].IsHole)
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
            Invariant.Check(Table.Count == 0 ? _first == 0 && Table.Used == 0 : _first == Table.NextFrom(0) && !Table[Last].IsHole);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private EntryRun<TKey, TValue> LinkedRunAfter(object owner, long position)
    {
        int length = _links.RunAfter(position, out int first, out long before);
        return Table.Run(owner, ref Table.Tally.Stamp, first, first + length, before, before + length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue AddAnyhow(TKey key, int hash)
    {
        if (Table.Count == Table.Capacity)
            LayOut(Table.NextCapacity);
        else if (!_isLinked && Table.Count <= Table.Capacity / 2)
            LayOut(Table.Capacity);
        else if (!_isLinked)
            Link();

        int index = Table.Add(key, hash, default!);
        if (_isLinked)
            _links.Append(index);

        return ref Entry<TKey, TValue>.ValueOf(ref Table[index]);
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
