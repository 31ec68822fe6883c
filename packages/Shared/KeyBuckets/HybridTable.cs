namespace Collections.Family;

// Key buckets for a word-sized bitwise key with a small value and no comparer, and indexed entries for everything else.
//
// A position is the chosen engine's own.
internal partial struct HybridTable<TKey, TValue, THasher>
    where THasher : struct, IHasher<TKey>
{
    // Stays default where the buckets are used. It comes first because they hold a value, which could push its stamp out of a run's reach.
    public IndexedEntries<TKey, TValue> Entries;
    public KeyBuckets<TKey, TValue, THasher> Buckets;

    private const int LargestValue = 16;

    /// <summary>Chooses the engine. The table must still be default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(IEqualityComparer<TKey>? comparer)
    {
        if (comparer is not null || !TypesSuitBuckets)
            Entries.Equality = new(comparer ?? (typeof(THasher) == typeof(DefaultHasher<TKey>) ? null : new HasherComparer<TKey, THasher>()));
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

    public bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        if (!UsesBuckets)
            return Entries.Read(Entries.Find(key, out _), out storedKey, out value);

        bool found = TryGetValue(key, out value);
        storedKey = found ? key : default;
        return found;
    }

    /// <exception cref="ArgumentException">A span is too short.</exception>
    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        Batch.CheckRoom(keys.Length, values.Length, found.Length);
        const int Ahead = KeyBuckets<TKey, TValue, THasher>.PrefetchDistance;
        int count = 0, prefetched = UsesBuckets && Buckets.PrefetchPays ? keys.Length - Ahead : 0;
        for (int i = 0; i < Math.Min(prefetched, Ahead); i++)
            Buckets.Prefetch(Buckets.Items!, keys[i]);

        for (int i = 0; i < keys.Length; i++)
        {
            if (i < prefetched)
            {
                int hits = Buckets.GetAtHome(keys[i..], values[i..prefetched]);
                found.Slice(i, hits).Fill(true);
                (i, count) = (i + hits, count + hits);
            }

            count += (found[i] = TryGetValue(keys[i], out values[i]!)) ? 1 : 0;
        }

        return count;
    }

    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        Batch.CheckPairs(keys, values);
        const int Ahead = KeyBuckets<TKey, TValue, THasher>.PrefetchDistance;
        for (int i = 0; i < keys.Length; i++)
        {
            if (UsesBuckets && i < keys.Length - Ahead && Buckets.PrefetchPays)
                Buckets.Prefetch(Buckets.Items!, keys[i + Ahead]);

            FindOrAdd(keys[i], out _) = values[i];
        }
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

    /// <summary>Gives the steps that all keys together lie from their homes.</summary>
    public readonly long CheckInvariants() => UsesBuckets ? Buckets.CheckInvariants() : Entries.CheckInvariants();
}
