namespace Collections.Family;

// A new table is built aside and then adopted, so a hasher that throws or a lack of memory leaves the old one in use.
internal partial struct HybridTable<TKey, TValue, THasher>
{
    private const int FirstBucketCapacity = 24;

    public readonly int Capacity => TypesSuitBuckets && _buckets is { } buckets ? buckets.Capacity : Chained.Capacity;

    public readonly int MaxCapacity =>
        MayUseBuckets ? BucketTable<TKey, TValue, THasher>.MaxCapacity : ChainedTable<TKey, TValue>.MaxCapacity;

    private readonly bool MayUseBuckets => TypesSuitBuckets && !Chained.Equality.IsCustom;

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity <= Capacity)
            return Capacity;

        capacity = Growth.Amortised(Capacity, capacity, MaxCapacity);
        if (MayUseBuckets && capacity > ChainIndex.SmallCapacity)
            Adopt(_buckets?.Resized(capacity) ?? ChainedToBuckets(capacity));
        else
            Chained.Resize(capacity);

        return Capacity;
    }

    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        if (!TypesSuitBuckets || _buckets is not { } buckets)
            Chained.TrimExcess(capacity);
        else if (capacity <= ChainIndex.SmallCapacity)
            MoveToChained(buckets, capacity);
        else if (capacity <= buckets.Capacity - BucketTable<TKey, TValue, THasher>.EntriesPerBucket)
            Adopt(buckets.Resized(capacity));
    }

    public readonly HybridTable<TKey, TValue, THasher> Clone() =>
        TypesSuitBuckets && _buckets is { } buckets ? this with { _buckets = buckets.Clone() } : this with { Chained = Chained.Clone() };

    [MethodImpl(Jit.OptimizedCall)]
    private ref TValue AddToBuckets(TKey key)
    {
        var buckets = _buckets ?? ChainedToBuckets(FirstBucketCapacity);
        if (buckets.NeedsRehash)
            buckets = buckets.RehashedForAdd();

        ref TValue value = ref buckets.Add(key);
        Adopt(buckets);
        return ref value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Adopt(BucketTable<TKey, TValue, THasher> buckets)
    {
        if (buckets != _buckets)
        {
            _buckets = buckets;
            Chained.Discard();
        }

        Chained.Version++;
    }

    [MethodImpl(Jit.OptimizedCall)]
    private readonly BucketTable<TKey, TValue, THasher> ChainedToBuckets(int capacity)
    {
        var buckets = BucketTable<TKey, TValue, THasher>.Create(capacity);
        for (int index = Chained.NextFrom(0); index >= 0; index = Chained.NextFrom(index + 1))
            buckets.Add(Chained.KeyAt(index)) = Chained.ValueAt(index);

        return buckets;
    }

    private void MoveToChained(BucketTable<TKey, TValue, THasher> buckets, int capacity)
    {
        var chained = new ChainedTable<TKey, TValue>(null) { Version = Version + 1 };
        chained.Resize(capacity);
        for (var step = buckets.StepFrom(0, 0); step.Position > 0; step = buckets.StepFrom(step.Position, step.State))
            chained.FindOrAdd(step.Key, out _) = step.Value;

        (Chained, _buckets) = (chained, null);
    }
}
