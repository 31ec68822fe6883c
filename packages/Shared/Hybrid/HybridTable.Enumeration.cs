namespace Collections.Family;

// A position is that of the engine in use.
internal partial struct HybridTable<TKey, TValue, THasher>
{
    /// <summary>A bound on what <see cref="SlotOf"/> returns.</summary>
    public readonly int SlotCount => TypesSuitBuckets && _buckets is { } buckets ? (int)buckets.SideSlot + 1 : Chained.Used;

    /// <summary>The first entry after a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MapStep<TKey, TValue> StepFrom(long position, ulong state)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets
            || _buckets is not { } buckets)
        {
            return Chained.StepFrom(position);
        }

        return buckets.StepFrom(position, state);
    }

    public readonly long Next(long position) =>
        TypesSuitBuckets && _buckets is { } buckets ? buckets.Next(position) : Chained.StepFrom(position).Position;

    public readonly TKey KeyAt(long position) =>
        TypesSuitBuckets && _buckets is { } buckets
            ? buckets.KeyIn(BucketTable<TKey, TValue, THasher>.SlotAt(position))
            : Chained.KeyAt((int)position - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(long position) =>
        ref TypesSuitBuckets && _buckets is { } buckets
            ? ref buckets.ValueIn(BucketTable<TKey, TValue, THasher>.SlotAt(position))
            : ref Chained.ValueAt((int)position - 1);

    /// <summary>A number that is the key's alone until the next add, or a negative one if it is absent.</summary>
    public readonly int SlotOf(TKey key)
    {
        if (!TypesSuitBuckets || _buckets is not { } buckets)
            return Chained.IndexOf(key);

        return buckets.Search(key, out var hit) ? (int)hit.Slot : -1;
    }
}
