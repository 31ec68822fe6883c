namespace Collections.Family;

// A chained table that keeps its order.
//
// At first the order is that of the array: adds go at its end, and removals leave holes. When the end is reached, the holes are closed
// if they are many enough to pay for that. Otherwise, and at the first move, links take over the order, and adds then reuse holes.
// Growing, trimming and clearing lay the entries out in order again, without links.
//
// A position is one more than an entry's index, and counts its steps too while there are links.
internal struct OrderedTable<TKey, TValue>
{
    public ChainedTable<TKey, TValue> Chained;

    // Kept through a Clear, so that a cache that is reused allocates nothing.
    private OrderList _links;
    private bool _isLinked;

    // The index of the first entry, while there are no links.
    private int _first;

    public readonly int Count => Chained.Count;

    public readonly int Capacity => Chained.Capacity;

    public readonly int Version => Chained.Version;

    public readonly int SlotCount => Chained.Used;

    /// <summary>The first entry's index, or -1.</summary>
    public readonly int First
    {
        get
        {
            if (Count == 0)
                return -1;

            return _isLinked ? _links.First : _first;
        }
    }

    /// <summary>The last entry's index, or -1.</summary>
    public readonly int Last => _isLinked ? _links.Last : Chained.Used - 1;

    public readonly int SlotOf(TKey key) => Chained.IndexOf(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOfAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct => Chained.IndexOfAlternate(key);

    /// <summary>Reads the entry at an index, unless that is negative.</summary>
    public readonly bool Read(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Chained.Read(index, out key, out value);

    /// <summary>The key's value, which is added at the end as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ref TValue value = ref Chained.Search(key, out var miss);
        if (!Unsafe.IsNullRef(ref value))
        {
            exists = true;
            return ref value;
        }

        exists = false;
        if ((_isLinked ? Count : Chained.Used) >= Capacity)
            MakeRoom();

        if (!_isLinked)
            return ref Chained.Append(key, miss);

        _links.Append(Chained.NextEntry);
        return ref Chained.Add(key, miss);
    }

    [MethodImpl(Jit.OptimizedInline)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        Forget(Chained.Remove(key, out storedKey!, out value!));

    /// <summary>Reads and removes the entry at an index, unless that is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RemoveAt(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Chained.RemoveAt(index, out key, out value) && Forget(index);

    /// <summary>Makes the entry at an index the last or the first, or returns false if the index is negative.</summary>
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

        Chained.Version++;
        return true;
    }

    public void Clear()
    {
        Chained.Clear();
        (_isLinked, _first) = (false, 0);
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, ChainedTable<TKey, TValue>.MaxCapacity);
        if (capacity > Capacity)
            LayOut(Growth.Amortised(Capacity, capacity, ChainedTable<TKey, TValue>.MaxCapacity));

        return Capacity;
    }

    public void TrimExcess(int capacity)
    {
        if (Chained.CanTrimTo(capacity))
            LayOut(capacity);
    }

    /// <summary>Puts the entries side by side in their order, with room for this many.</summary>
    public void LayOut(int capacity)
    {
        if (_isLinked)
            Chained.Reorder(capacity, _links.First, _links, static (links, index) => links.After(index));
        else if (capacity > Capacity && Chained.Used == Count)
            Chained.Resize(capacity);
        else
            Chained.CloseHoles(capacity);

        (_links, _isLinked, _first) = (_links.Capacity == capacity ? _links : default, false, 0);
    }

    public readonly OrderedTable<TKey, TValue> Clone() =>
        this with { Chained = Chained.Clone(), _links = _isLinked ? _links.Clone() : default };

    /// <summary>The first entry after a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MapStep<TKey, TValue> StepFrom(long position, ulong _ = 0) =>
        _isLinked ? StepTo(_links.Next(position)) : Chained.StepFrom(position == 0 ? _first : position);

    /// <summary>The first entry before a position.</summary>
    public readonly MapStep<TKey, TValue> StepBackFrom(long position)
    {
        if (_isLinked)
            return StepTo(_links.Next(position, backwards: true));

        position = position == 0 ? Chained.Used : Math.Min(position - 1, Chained.Used);
        while (position > _first && Chained.IsHole((int)position - 1))
            position--;

        return StepTo(position > _first ? position : -1);
    }

    public readonly void CheckInvariants()
    {
        Chained.CheckInvariants(reusesHoles: _isLinked);
        if (_isLinked)
            _links.CheckInvariants(Count);
        else
            Invariant.Check(Count == 0 ? _first == 0 && Chained.Used == 0 : _first == Chained.NextFrom(0) && !Chained.IsHole(Last));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly MapStep<TKey, TValue> StepTo(long position) =>
        position < 0 ? Step.End<TKey, TValue>() : new(position, 0, Chained.KeyAt((int)position - 1), Chained.ValueAt((int)position - 1));

    // Takes an entry that the table has just removed out of the order, or returns false if there was none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Forget(int index)
    {
        if (index < 0)
            return false;

        if (_isLinked)
        {
            _links.Remove(index);
        }
        else if (index == Chained.Used - 1)
        {
            Chained.DropLastHoles();
            _first = Count == 0 ? 0 : _first;
        }
        else if (index == _first)
        {
            _first = Chained.NextFrom(index + 1);
        }

        return true;
    }

    // The table is full, or its end has been reached. Most only ever grow, which is optimised at once: see the small-map programs.
    [MethodImpl(Jit.OptimizedCall)]
    private void MakeRoom()
    {
        if (Count == Capacity && _links.Capacity == 0)
            Chained.Grow();
        else
            Rearrange();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Rearrange()
    {
        if (Count >= Capacity)
            LayOut(ChainedTable<TKey, TValue>.CapacityAfter(Capacity));
        else if (Count <= Capacity / 2 || !TryLink())
            LayOut(Capacity);
    }

    // Links only save time here. An add within the capacity must succeed without them.
    private bool TryLink()
    {
        try
        {
            Link();
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Link()
    {
        _links = _links.Capacity == Capacity ? _links : new(Capacity);
        _links.Clear();
        for (int index = Chained.NextFrom(0); index >= 0; index = Chained.NextFrom(index + 1))
            _links.Append(index);

        Chained.ChainHoles();
        _isLinked = true;
    }
}
