namespace Collections.Family;

/// <summary>
/// The first <see cref="Count"/> slots of a storage. The slots beyond hold defaults. A storage may be a user's, so the length of each
/// span that it returns is checked here. A write takes all its spans before it changes anything.
/// </summary>
internal struct InlineEntries<TKey, TValue, TStorage>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    public int Count;

    /// <summary>Changes whenever an entry is added.</summary>
    public int Version;

    // Take spans through the members below, which check them. Their Unsafe.AsRef keeps the compiler from returning a span of a copy.
    public TStorage Storage;

    /// <summary>The keys of the entries.</summary>
    [UnscopedRef]
    public readonly Span<TKey> Keys
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => KeySlots(Count)[..Count];
    }

    /// <summary>The values of the entries.</summary>
    [UnscopedRef]
    public readonly Span<TValue> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ValueSlots(Count)[..Count];
    }

    public readonly int Capacity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Min(KeySlots(Count).Length, ValueSlots(Count).Length);
    }

    /// <summary>Returns all the key slots, or throws if there are fewer than needed.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<TKey> KeySlots(int needed) => StorageSpan.AtLeast(Unsafe.AsRef(in Storage).Keys, needed);

    /// <summary>Returns all the value slots, or throws if there are fewer than needed.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<TValue> ValueSlots(int needed) => StorageSpan.AtLeast(Unsafe.AsRef(in Storage).Values, needed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(int index) => StorageSpan.At(Unsafe.AsRef(in Storage).Keys, index);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(int index) => ref StorageSpan.At(Unsafe.AsRef(in Storage).Values, index);

    /// <summary>Reads the result of a search, which is negative for an absent key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int index, [MaybeNullWhen(false)] out TValue value)
    {
        var values = Unsafe.AsRef(in Storage).Values;
        if ((uint)index < (uint)values.Length)
        {
            value = values[index];
            return true;
        }

        if (index >= 0)
            StorageSpan.ThrowTooShort();

        value = default;
        return false;
    }

    /// <inheritdoc cref="IEngine{TSelf, TKey, TValue}.TryReadNext"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNext(ref int next, int version, ref KeyValuePair<TKey, TValue> entry)
    {
        if (version != Version)
            Throw.Changed();

        // Read once: another thread may share a boxed enumerator.
        int index = next;
        if (index >= Count)
            return false;

        entry = new(KeyAt(index), ValueAt(index));
        next = index + 1;
        return true;
    }

    public void RemoveAt(int index)
    {
        var keys = Keys;
        var values = Values;
        LinearSearch.RemoveAt(keys, index);
        LinearSearch.RemoveAt(values, index);
        Count = keys.Length - 1;
    }

    public void Clear() => (Storage, Count) = (default, 0);
}
