namespace Collections.Family;

/// <summary>
/// The entries of a table: a map's are <see cref="HashEntry{TKey, TValue}"/>, and a set's are <see cref="SetEntry{T}"/>, which has no
/// value. The type arguments decide which, so the JIT keeps one side of each test. Every access is bounds-checked.
/// </summary>
internal readonly struct EntryArray<TKey, TValue>
{
    // Null in the default, which has no entries.
    private readonly Array? _array;

    /// <summary>The entries may hold anything at first: a table reads none that it has not written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryArray(int capacity) =>
        _array = typeof(TValue) == typeof(NoValue)
            ? GC.AllocateUninitializedArray<SetEntry<TKey>>(capacity)
            : GC.AllocateUninitializedArray<HashEntry<TKey, TValue>>(capacity);

    public int Capacity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _array is null ? 0 : Length;
    }

    /// <summary>
    /// As <see cref="Capacity"/>, where there is an array. A comparison with this spares the bounds checks that follow it.
    /// </summary>
    public int Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TValue) == typeof(NoValue) ? Items.Length : Pairs.Length;
    }

    private HashEntry<TKey, TValue>[] Pairs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(typeof(TValue) != typeof(NoValue) && _array is null or HashEntry<TKey, TValue>[]);
            return Unsafe.As<HashEntry<TKey, TValue>[]>(_array)!;
        }
    }

    private SetEntry<TKey>[] Items
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(_array is null or SetEntry<TKey>[]);
            return Unsafe.As<SetEntry<TKey>[]>(_array)!;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Hash(int index) => ref typeof(TValue) == typeof(NoValue) ? ref Items[index].Hash : ref Pairs[index].Hash;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Next(int index) => ref typeof(TValue) == typeof(NoValue) ? ref Items[index].Next : ref Pairs[index].Next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TKey Key(int index) => ref typeof(TValue) == typeof(NoValue) ? ref Items[index].Key : ref Pairs[index].Key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Value(int index) => ref typeof(TValue) == typeof(NoValue) ? ref NoValue.Shared<TValue>() : ref Pairs[index].Value;

    /// <summary>Reads an entry, and returns false if it is a hole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(int index, out TKey key, out TValue value)
    {
        if (typeof(TValue) == typeof(NoValue))
        {
            ref var item = ref Items[index];
            bool isLive = item.Next >= -1;
            key = item.Key;
            value = default!;
            return isLive;
        }

        ref var pair = ref Pairs[index];
        int next = pair.Next;
        key = pair.Key;
        value = pair.Value;
        return next >= -1;
    }

    /// <summary>Writes a whole entry, with a default value, and returns a reference to that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Write(int index, int hash, int next, TKey key)
    {
        if (typeof(TValue) == typeof(NoValue))
        {
            ref var item = ref Items[index];
            item.Hash = hash;
            item.Next = next;
            item.Key = key;
            return ref NoValue.Shared<TValue>();
        }

        ref var pair = ref Pairs[index];
        pair.Hash = hash;
        pair.Next = next;
        pair.Value = default!;
        pair.Key = key;
        return ref pair.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyEntry(int index, EntryArray<TKey, TValue> target, int targetIndex)
    {
        if (typeof(TValue) == typeof(NoValue))
            target.Items[targetIndex] = Items[index];
        else
            target.Pairs[targetIndex] = Pairs[index];
    }

    /// <summary>A new array of this capacity that starts with the first <paramref name="count"/> entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryArray<TKey, TValue> Copy(int count, int capacity)
    {
        var copy = new EntryArray<TKey, TValue>(capacity);
        if (count != 0)
            Array.Copy(_array!, copy._array!, count);

        return copy;
    }

    /// <summary>Lets the collector have what a range of entries refers to.</summary>
    public void Release(int start, int count)
    {
        if (count > 0 && RuntimeHelpers.IsReferenceOrContainsReferences<HashEntry<TKey, TValue>>())
            Array.Clear(_array!, start, count);
    }
}

internal struct SetEntry<T>
{
    public int Hash;
    public int Next;
    public T Key;
}
