namespace Collections.Family;

// A set's array holds Entry<TKey>, which is an Entry<TKey, NoValue> without its last byte, though it is typed as the longer kind.
// So the engine makes, indexes and copies its entries through the static members here alone.
internal struct Entry<TKey, TValue>
{
    public int Hash;

    /// <summary>The next position in the chain, or -1. In a hole it is -2 less the next hole's position.</summary>
    public int Next;
    public TKey Key;
    public TValue Value;

    public static int Size => typeof(TValue) == typeof(NoValue) ? Unsafe.SizeOf<Entry<TKey>>() : Unsafe.SizeOf<Entry<TKey, TValue>>();

    public readonly bool IsHole => Next < -1;

    // Slots are written before they are read, unless they hold references, and those the runtime clears anyway.
    public static Entry<TKey, TValue>[] NewArray(int length) =>
        typeof(TValue) == typeof(NoValue) ? Unsafe.As<Entry<TKey, TValue>[]>(Entry<TKey>.NewArray(length))
        : RuntimeHelpers.IsReferenceOrContainsReferences<Entry<TKey, TValue>>() || length < 512 ? new Entry<TKey, TValue>[length]
        : GC.AllocateUninitializedArray<Entry<TKey, TValue>>(length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Entry<TKey, TValue> At(Entry<TKey, TValue>[] entries, int position) =>
        ref typeof(TValue) == typeof(NoValue) ? ref Unsafe.As<Entry<TKey>, Entry<TKey, TValue>>(ref Unsafe.As<Entry<TKey>[]>(entries)[position]) : ref entries[position];

    /// <summary>In a set this is a stand-in inside the entry, which may be read and never written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TValue ValueOf(ref Entry<TKey, TValue> entry) => ref typeof(TValue) == typeof(NoValue) ? ref Unsafe.As<int, TValue>(ref entry.Hash) : ref entry.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref Entry<TKey, TValue> from, ref Entry<TKey, TValue> to)
    {
        if (typeof(TValue) == typeof(NoValue))
            Unsafe.As<Entry<TKey, TValue>, Entry<TKey>>(ref to) = Unsafe.As<Entry<TKey, TValue>, Entry<TKey>>(ref from);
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
        Entry<TKey, NoValue> longer = default;
        ref var entry = ref Unsafe.As<Entry<TKey, NoValue>, Entry<TKey>>(ref longer);
        return Unsafe.AreSame(ref entry.Hash, ref longer.Hash) && Unsafe.AreSame(ref entry.Next, ref longer.Next) && Unsafe.AreSame(ref entry.Key, ref longer.Key)
            ? new Entry<TKey>[length]
            : throw new PlatformNotSupportedException($"This runtime does not lay out an entry of {typeof(TKey)} in order.");
    }
}
