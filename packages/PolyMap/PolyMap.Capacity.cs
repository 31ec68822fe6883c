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

    /// <summary>
    /// As <see cref="EnsureCapacity"/>, but a map that grows takes exactly <paramref name="capacity"/> and no more. O(capacity).
    /// </summary>
    /// <returns>The capacity afterwards.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public int EnsureExactCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, ChainedTable<TKey, Field>.MaxCapacity);
        _table.Resize(capacity);
        return Capacity;
    }

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, ChainedTable<TKey, Field>.MaxCapacity);

    /// <summary>
    /// Makes the buffer at least <paramref name="dataCapacity"/> bytes long, and returns its length. A buffer that grows at least
    /// doubles. O(dataCapacity + Capacity).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="dataCapacity"/> is negative or past the map's limit.</exception>
    public int EnsureDataCapacity(int dataCapacity)
    {
        Throw.IfBadCapacity(dataCapacity, PackedData.MaxCapacity);
        if (dataCapacity > DataCapacity)
            Repack(Growth.Amortised(DataCapacity, dataCapacity, PackedData.MaxCapacity));

        return DataCapacity;
    }

    /// <summary>
    /// As <see cref="EnsureDataCapacity"/>, but a buffer that grows takes exactly <paramref name="dataCapacity"/> and no more.
    /// </summary>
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
        for (int position = _table.NextFrom(0); position >= 0; position = _table.NextFrom(position + 1))
        {
            ref var field = ref clone._table.ValueAt(position);
            if (field.Kind is Shelf shelf)
                field = shelf.CopyTo(ref clone._shelves, field.Place);
        }

        return clone;
    }

    internal void CheckInvariants()
    {
        _table.CheckInvariants();
        List<Field> fields = [.. Keys.Select(key => _table.ValueAt(_table.IndexOf(key)))];
        List<Field> packed = [.. fields.Where(field => field.PackedSize > 0).OrderBy(field => field.Place)];
        Invariant.Check(packed.Sum(field => field.PackedSize) == DataSize && DataSize <= DataCapacity);
        Invariant.Check(packed.All(field => field.Place % PackedData.AlignmentOf(field.PackedSize) == 0));
        Invariant.Check(packed.Zip(packed.Skip(1), (field, next) => field.Place + field.PackedSize <= next.Place).All(apart => apart));
        Invariant.Check(fields.DistinctBy(field => (field.Kind, field.Place)).Count() == Count);
    }

    // Leaves room at the end of the buffer for a value of this size.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int size)
    {
        if (DataCapacity == 0)
        {
            _data = new(Math.Max(size, PackedData.FirstCapacity));
            return;
        }

        long needed = ((DataSize + 7L) & ~7L) + size;
        if (needed > PackedData.MaxCapacity)
            throw new InvalidOperationException($"The map is full: its limit is {PackedData.MaxCapacity} bytes of packed values.");

        // Repacking visits every entry, so it is done at the same size only if the room it wins pays for that.
        if (needed - size <= DataCapacity / 2 && needed <= DataCapacity && Count <= DataCapacity)
            Repack(DataCapacity);
        else
            Repack(Growth.Amortised(DataCapacity, Math.Max((int)needed, PackedData.FirstCapacity), PackedData.MaxCapacity));
    }

    // The most aligned values go first, which leaves no padding.
    private void Repack(int capacity)
    {
        var data = new PackedData(capacity);
        for (int alignment = 8; alignment > 0 && data.Size < DataSize; alignment /= 2)
        {
            for (int position = _table.NextFrom(0); position >= 0; position = _table.NextFrom(position + 1))
            {
                ref var field = ref _table.ValueAt(position);
                int size = field.PackedSize;
                if (PackedData.AlignmentOf(size) == alignment && data.TryTake(size, out int place))
                {
                    _data.Bytes(field.Place, size).CopyTo(data.Bytes(place, size));
                    field.Place = place;
                }
            }
        }

        _data = data;
    }
}
