namespace Collections.Family;

// A set's array holds Entry<TKey>, which is a HashEntry<TKey, NoValue> without its last byte, though it is typed as the longer kind.
// So an engine makes, indexes and copies its entries through this class alone.
internal static class EntriesOf<TKey, TValue>
{
    /// <summary>It may hold anything: a table reads no entry that it has not written, and memory that it never reaches costs nothing.</summary>
    public static HashEntry<TKey, TValue>[] NewArray(int length) =>
        typeof(TValue) == typeof(NoValue) ? Unsafe.As<HashEntry<TKey, TValue>[]>(Entry<TKey>.NewArray(length)) : GC.AllocateUninitializedArray<HashEntry<TKey, TValue>>(length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref HashEntry<TKey, TValue> At(HashEntry<TKey, TValue>[] entries, int position) =>
        ref typeof(TValue) == typeof(NoValue) ? ref Unsafe.As<Entry<TKey>, HashEntry<TKey, TValue>>(ref Unsafe.As<Entry<TKey>[]>(entries)[position]) : ref entries[position];

    /// <summary>In a set this is a stand-in inside the entry, which may be read and never written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TValue ValueOf(ref HashEntry<TKey, TValue> entry) => ref typeof(TValue) == typeof(NoValue) ? ref Unsafe.As<int, TValue>(ref entry.Hash) : ref entry.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref HashEntry<TKey, TValue> from, ref HashEntry<TKey, TValue> to)
    {
        if (typeof(TValue) == typeof(NoValue))
            Unsafe.As<HashEntry<TKey, TValue>, Entry<TKey>>(ref to) = Unsafe.As<HashEntry<TKey, TValue>, Entry<TKey>>(ref from);
        else
            to = from;
    }
}

internal struct Entry<TKey>
{
    public int Hash;
    public int Next;
    public TKey Key;

    /// <summary>A runtime may order fields as it likes. None is known to order the two kinds of entry differently.</summary>
    public static Entry<TKey>[] NewArray(int length)
    {
        HashEntry<TKey, NoValue> longer = default;
        ref var entry = ref Unsafe.As<HashEntry<TKey, NoValue>, Entry<TKey>>(ref longer);
        return Unsafe.AreSame(ref entry.Hash, ref longer.Hash) && Unsafe.AreSame(ref entry.Next, ref longer.Next) && Unsafe.AreSame(ref entry.Key, ref longer.Key)
            ? GC.AllocateUninitializedArray<Entry<TKey>>(length)
            : throw new PlatformNotSupportedException($"This runtime does not lay out an entry of {typeof(TKey)} in order.");
    }
}
