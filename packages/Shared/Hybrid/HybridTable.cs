namespace Collections.Family;

// The choice between the two engines. Every table starts chained. Where the key is a word of bits, the value is small and there is no
// comparer, a table that outgrows eight entries moves them to buckets; trimming moves them back.
internal partial struct HybridTable<TKey, TValue, THasher>
    where THasher : struct, IHasher<TKey>
{
    /// <summary>Empty while there are buckets, but its version is always the whole table's.</summary>
    public ChainedTable<TKey, TValue> Chained;

    private const int LargestValue = 16;

    private BucketTable<TKey, TValue, THasher>? _buckets;

    public readonly int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsValueType && _buckets is { } buckets ? buckets.Count : Chained.Count;
    }

    public readonly int Version => Chained.Version;

    // The JIT makes this a constant, but only after it has inlined the bucket code that it guards. So the members that are inlined into
    // a program spell it out: see the small-map programs' first run.
    private static bool TypesSuitBuckets
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() && Unsafe.SizeOf<TValue>() <= LargestValue
            && KeyBits<TKey>.SuitsBuckets;
    }

    /// <summary>The comparer through which a hasher serves types that have no buckets to use it, or null.</summary>
    public static IEqualityComparer<TKey>? HasherAsComparer =>
        TypesSuitBuckets || typeof(THasher) == typeof(DefaultHasher<TKey>) ? null : new HasherComparer<TKey, THasher>();

    /// <summary>Sets the comparer of a table that is still default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(IEqualityComparer<TKey>? comparer)
    {
        if (comparer is not null || !TypesSuitBuckets)
            Chained.Equality = new(comparer);
    }

    /// <summary>The key's value, or a null reference.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public readonly ref TValue ValueOrNull(TKey key)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets
            || _buckets is not { } buckets)
        {
            return ref Chained.ValueOrNull(key);
        }

        buckets.Search(key, out var result);
        return ref result.Value;
    }

    /// <summary>As <see cref="ValueOrNull"/>, with no test of a reference after a hit in a bucket: see the "int hits" row.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets
            || _buckets is not { } buckets)
        {
            return Chained.TryGetValue(key, out value);
        }

        if (buckets.Search(key, out var hit))
        {
            value = hit.Value;
            return true;
        }

        value = default;
        return false;
    }

    public readonly bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        if (_buckets is null)
            return Chained.Read(Chained.IndexOf(key), out storedKey, out value);

        bool found = TryGetValue(key, out value);
        storedKey = found ? key : default;
        return found;
    }

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
            return ref Chained.FindOrAdd(key, out exists);

        if (_buckets is not { } buckets)
        {
            ref TValue found = ref Chained.Search(key, out var miss);
            exists = !Unsafe.IsNullRef(ref found);
            if (exists)
                return ref found;

            bool staysChained = Chained.Count < ChainIndex.SmallCapacity || Chained.Equality.IsCustom;
            return ref staysChained ? ref Chained.Add(key, miss) : ref AddToBuckets(key);
        }

        if (buckets.Search(key, out var result))
        {
            exists = true;
            return ref result.Value;
        }

        exists = false;
        ref TValue value = ref buckets.TryAddAtHome(key, result);
        if (Unsafe.IsNullRef(ref value))
            return ref AddToBuckets(key);

        Chained.Version++;
        return ref value;
    }

    [MethodImpl(Jit.OptimizedInline)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets
            || _buckets is not { } buckets)
        {
            return Chained.Remove(key, out storedKey!, out value!) >= 0;
        }

        if (!buckets.Search(key, out var hit))
        {
            (storedKey, value) = (default, default);
            return false;
        }

        (storedKey, value) = (key, hit.Value);
        buckets.Remove(hit);
        return true;
    }

    public void Clear()
    {
        if (TypesSuitBuckets && _buckets is { } buckets)
            buckets.Clear();
        else
            Chained.Clear();
    }

    /// <summary>Returns the number of entries or buckets that searches for all keys together pass.</summary>
    public readonly long CheckInvariants()
    {
        Invariant.Check(!MayUseBuckets || Chained.Capacity <= (_buckets is null ? ChainIndex.SmallCapacity : 0));
        return _buckets?.CheckInvariants() ?? Chained.CheckInvariants();
    }

    public readonly long MissProbes() => _buckets!.MissProbes();
}
