namespace Collections.Family;

// Key buckets for a word-sized bitwise key with a small value and no comparer, and indexed entries for everything else.
//
// The hot members spell the test of the types out, because the JIT then drops the other engine before it spends anything on
// inlining it. A position is the chosen engine's own.
internal struct HybridTable<TKey, TValue, THasher>
    where THasher : struct, IHasher<TKey>
{
    public KeyBuckets<TKey, TValue, THasher> Buckets;

    // Stays default where the buckets are used.
    public IndexedEntries<TKey, TValue> Entries;

    private const int LargestValue = 16;

    /// <summary>Chooses the engine. The table must still be default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(IEqualityComparer<TKey>? comparer)
    {
        if (comparer is not null || !TypesSuitBuckets)
            Entries = new(comparer ?? (typeof(THasher) == typeof(DefaultHasher<TKey>) ? null : new HasherComparer<TKey, THasher>()));
    }

    public readonly int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Buckets.Tally.Count + Entries.Tally.Count;
    }

    public readonly int Version
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Buckets.Tally.Version + Entries.Tally.Version;
    }

    public readonly int Capacity => Buckets.Capacity + Entries.Capacity;

    public readonly int MaxCapacity => UsesBuckets ? KeyBuckets<TKey, TValue, THasher>.MaxCapacity : IndexedEntries<TKey, TValue>.MaxCapacity;

    [UnscopedRef]
    public ref long Stamp
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref UsesBuckets ? ref Buckets.Tally.Stamp : ref Entries.Tally.Stamp;
    }

    private static bool TypesSuitBuckets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() && Unsafe.SizeOf<TValue>() <= LargestValue && KeyBits<TKey>.SuitsBuckets;
    }

    public readonly bool UsesBuckets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TypesSuitBuckets && !Entries.Equality.IsCustom;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets ? Entries.TryGetValue(key, out value)
        : Entries.Equality.IsCustom ? Slot.Read(ref FindByComparer(key), out value) : Buckets.TryGetValue(key, out value);

    /// <summary>The key's value, or a null reference.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Find(TKey key) =>
        ref RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets ? ref Entries.ValueOrNull(key)
        : ref Entries.Equality.IsCustom ? ref FindByComparer(key) : ref Buckets.Find(key);

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
            return ref Entries.FindOrAdd(key, out exists);

        if (!Entries.Equality.IsCustom)
            return ref Buckets.FindOrAdd(key, out exists);

        int count = Entries.Tally.Count;
        ref TValue value = ref FindOrAddByComparer(key);
        exists = count == Entries.Tally.Count;
        return ref value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
            return Entries.Remove(key, out storedKey!, out value!) >= 0;

        bool found;
        if (Entries.Equality.IsCustom)
            (found, storedKey, value) = RemoveByComparer(key);
        else
            storedKey = (found = Buckets.Remove(key, out value)) ? key : default;

        return found;
    }

    public bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        if (!UsesBuckets)
            return Entries.Read(Entries.Find(key, out _), out storedKey, out value);

        bool found = Buckets.TryGetValue(key, out value);
        storedKey = found ? key : default;
        return found;
    }

    /// <exception cref="ArgumentException">A span is too short.</exception>
    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        Batch.CheckRoom(keys.Length, values.Length, found.Length);
        if (UsesBuckets)
            return Buckets.GetMany(keys, values, found);

        int count = 0;
        for (int i = 0; i < keys.Length; i++)
            count += (found[i] = Entries.TryGetValue(keys[i], out values[i]!)) ? 1 : 0;

        return count;
    }

    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        Batch.CheckPairs(keys, values);
        if (UsesBuckets)
        {
            Buckets.SetMany(keys, values);
            return;
        }

        for (int i = 0; i < keys.Length; i++)
            Entries.FindOrAdd(keys[i], out _) = values[i];
    }

    public void Clear()
    {
        if (UsesBuckets)
            Buckets.Clear();
        else
            Entries.Clear();
    }

    public int EnsureCapacity(int capacity) => UsesBuckets ? Buckets.EnsureCapacity(capacity) : Entries.EnsureCapacity(capacity);

    public void TrimExcess(int capacity)
    {
        if (UsesBuckets)
            Buckets.TrimExcess(capacity);
        else
            Entries.TrimExcess(capacity);
    }

    public readonly HybridTable<TKey, TValue, THasher> Clone() => UsesBuckets ? this with { Buckets = Buckets.Clone() } : this with { Entries = Entries.Clone() };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position) => UsesBuckets ? Buckets.Next(position) : Entries.Next(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(long position) => UsesBuckets ? Buckets.KeyAt(position) : Entries[(int)position - 1].Key;

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueAt(long position) => ref UsesBuckets ? ref Buckets.ValueAt(position) : ref Entries[(int)position - 1].Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EntryRun<TKey, TValue> RunAfter(object owner, ref long stamp, long position) =>
        UsesBuckets ? Buckets.RunAfter(owner, ref stamp, position) : Entries.RunAfter(owner, ref stamp, position);

    public readonly void CheckInvariants()
    {
        if (UsesBuckets)
            Buckets.CheckInvariants();
        else
            Entries.CheckInvariants();
    }

    // These three take no reference to a caller's variable, which would keep it out of a register.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly ref TValue FindByComparer(TKey key) => ref Entries.ValueOrNull(key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddByComparer(TKey key) => ref Entries.FindOrAdd(key, out _);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (bool, TKey?, TValue?) RemoveByComparer(TKey key) => (Entries.Remove(key, out TKey? storedKey, out TValue? value) >= 0, storedKey, value);
}
