namespace Collections.Family;

public sealed partial class PolyMap<TKey> : IResizableMap
{
    /// <summary>How many entries the map holds before it must grow. O(1).</summary>
    public int Capacity => _table.Capacity;

    /// <summary>The bytes of the packed values, which are those that hold no references. O(1).</summary>
    public int DataSize => _data.Size;

    /// <summary>The bytes of the buffer for packed values. O(1).</summary>
    public int DataCapacity => _data.Capacity;

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <summary>As <see cref="EnsureCapacity"/>, but a map that grows takes exactly <paramref name="capacity"/> and no more. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public int EnsureExactCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, Field>.MaxCapacity);
        _table.Resize(capacity);
        return Capacity;
    }

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, IndexedEntries<TKey, Field>.MaxCapacity);

    /// <summary>Makes the buffer at least <paramref name="dataCapacity"/> bytes long, and gives its length. A buffer that grows at least doubles. O(dataCapacity + Capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="dataCapacity"/> is negative or past the map's limit.</exception>
    public int EnsureDataCapacity(int dataCapacity)
    {
        Throw.IfBadCapacity(dataCapacity, PackedData.MaxCapacity);
        return dataCapacity <= DataCapacity ? DataCapacity : EnsureExactDataCapacity(Growth.Amortised(DataCapacity, dataCapacity, PackedData.MaxCapacity));
    }

    /// <summary>As <see cref="EnsureDataCapacity"/>, but a buffer that grows takes exactly <paramref name="dataCapacity"/> and no more.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="dataCapacity"/> is negative or past the map's limit.</exception>
    public int EnsureExactDataCapacity(int dataCapacity)
    {
        Throw.IfBadCapacity(dataCapacity, PackedData.MaxCapacity);
        if (dataCapacity > DataCapacity)
            Repack(dataCapacity);

        return DataCapacity;
    }

    /// <summary>Shrinks the table and the storage of all values to fit. O(Capacity + DataSize).</summary>
    public void TrimExcess()
    {
        var trimmed = Clone();
        trimmed._table.TrimExcess(Count);
        trimmed.TrimExcessData();
        (_table, _data, _shelves) = (trimmed._table, trimmed._data, trimmed._shelves);
    }

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>Shrinks the buffer to exactly <see cref="DataSize"/>. O(Capacity + DataSize).</summary>
    public void TrimExcessData()
    {
        if (DataSize < DataCapacity)
            Repack(DataSize);
    }

    /// <summary>An independent, shallow copy. O(Capacity + DataCapacity).</summary>
    public PolyMap<TKey> Clone()
    {
        var clone = new PolyMap<TKey> { _table = _table.Clone(), _data = _data };
        clone.Repack(DataCapacity);
        foreach (ref var entry in clone._table.Entries.AsSpan())
        {
            if (entry.Value.Shelf != 0)
                entry.Value = _shelves![entry.Value.Shelf - 1].CopyTo(ref clone._shelves, entry.Value);
        }

        return clone;
    }

    internal void CheckInvariants()
    {
        _table.CheckInvariants();
        var packed = _table.Entries.Select(entry => entry.Value).Where(field => field.Kind?.PackedSize > 0).OrderBy(field => field.Place).ToList();
        Invariant.Check(packed.Sum(field => field.Kind.PackedSize) == DataSize && packed.All(field => field.Place % PackedData.AlignmentOf(field.Kind.PackedSize) == 0));
        Invariant.Check(packed.Zip(packed.Skip(1), (field, next) => field.Place + field.Kind.PackedSize <= next.Place).All(apart => apart));
    }

    private int TakeData(int size)
    {
        if (_data.TryTake(size, out int place))
            return place;

        // Repacking visits every entry, so it is done at the same size only if the room it wins pays for that.
        long needed = ((DataSize + 7L) & ~7L) + size;
        if (needed > PackedData.MaxCapacity)
            throw new InvalidOperationException($"The map is full: its limit is {PackedData.MaxCapacity} bytes of packed values.");

        bool closingGapsPays = needed - size <= DataCapacity / 2 && needed <= DataCapacity && Count <= DataCapacity;
        Repack(closingGapsPays ? DataCapacity : Growth.Amortised(DataCapacity, Math.Max((int)needed, 32), PackedData.MaxCapacity));
        return TakeData(size);
    }

    // The most aligned values go first, which leaves no padding.
    private void Repack(int capacity)
    {
        var data = new PackedData(capacity);
        for (int alignment = 8; alignment > 0; alignment /= 2)
        {
            foreach (ref var entry in _table.Entries.AsSpan())
            {
                if (entry.Value.Kind?.PackedSize is int size && PackedData.AlignmentOf(size) == alignment && data.TryTake(size, out int place))
                {
                    _data.Bytes(entry.Value.Place, size).CopyTo(data.Bytes(place, size));
                    entry.Value.Place = place;
                }
            }
        }

        _data = data;
    }
}
