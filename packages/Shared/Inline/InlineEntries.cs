namespace Collections.Family;

/// <summary>The first <see cref="Count"/> slots of a storage. The slots beyond hold defaults.</summary>
internal struct InlineEntries<TKey, TValue, TStorage>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    public int Count;

    /// <summary>Changes whenever an entry is added.</summary>
    public int Version;

    private TStorage _storage;

    /// <summary>All the key slots. Readers get a writable span too, because a read-only one would take a copy of the storage.</summary>
    [UnscopedRef]
    public readonly Span<TKey> Keys
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.AsRef(in _storage).Keys;
    }

    [UnscopedRef]
    public readonly Span<TValue> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.AsRef(in _storage).Values;
    }

    public readonly int Capacity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Min(Keys.Length, Values.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int index, [MaybeNullWhen(false)] out TValue value)
    {
        var values = Values;
        if ((uint)index < (uint)values.Length)
        {
            value = values[index];
            return true;
        }

        value = default;
        return false;
    }

    public void RemoveAt(int index)
    {
        LinearSearch.RemoveAt(Keys[..Count], index);
        LinearSearch.RemoveAt(Values[..Count], index);
        Count--;
    }

    public void Clear() => (_storage, Count) = (default, 0);
}
