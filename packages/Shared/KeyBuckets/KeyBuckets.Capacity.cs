namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    /// <summary>With this many entries there are 2^27 buckets, so a place still fits an <see cref="int"/>.</summary>
    public const int MaxCapacity = EntriesPerBucket << 27;

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > _capacity)
            Grow(capacity);

        return _capacity;
    }

    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, _tally.Count);
        if (capacity == 0 && _capacity != 0)
            this = new() { _tally = new() { Version = Version + 1 } };
        else if (capacity <= _capacity - EntriesPerBucket)
            Resize(capacity, TableHash.NewSeed());
    }

    public readonly KeyBuckets<TKey, TValue, THasher> Clone()
    {
        var clone = this;
        if (_capacity != 0)
            clone.Resize(_capacity, TableHash.NewSeed());

        return clone;
    }

    private static void FillWithSentinel(Span<Bucket<TKey, TValue>> buckets)
    {
        if (BucketKeys<TKey>.SentinelIsZero)
            return;

        foreach (ref var bucket in buckets)
            ((Span<TKey>)bucket.Keys).Fill(BucketKeys<TKey>.Sentinel);
    }

    // Under the same seed, bucket n splits into 2n and 2n + 1, so growth writes memory in order. But keys that arrive
    // in the order of another table with the same seed pile up in one spot, so cloning, shrinking and clearing draw a new one.
    private void Grow(int needed) =>
        Resize(Growth.Amortised(_capacity, needed, MaxCapacity), _capacity == 0 ? TableHash.NewSeed() : _seed);

    // Builds the new table aside, so that running out of memory or a hasher that throws leaves the old one in use.
    private void Resize(int capacity, ulong seed)
    {
        int length = (capacity + EntriesPerBucket - 1) / EntriesPerBucket;
        var buckets = new AlignedArray<Bucket<TKey, TValue>>(length);
        var overflow = new Overflow[length];
        FillWithSentinel(buckets.AsSpan());
        if (_tally.Count != 0)
            Rehash(_buckets, buckets, overflow, seed);

        (_buckets, _overflow, _seed) = (buckets, overflow, seed);
        _capacity = length * EntriesPerBucket;
        _tally.Version++;
    }

    private static void Rehash(AlignedArray<Bucket<TKey, TValue>> from, AlignedArray<Bucket<TKey, TValue>> to, Overflow[] overflow, ulong seed)
    {
        // Taken slots are tracked apart: a vector load of keys that were just stored one by one would stall.
        Span<byte> taken = to.Length <= 512 ? stackalloc byte[(int)to.Length] : new byte[to.Length];
        for (uint first = 0; first < from.Length; first += 8)
            Move(ref from[first], LiveSlots(from, first), to, ref taken[0], overflow, seed);
    }

    // Moves the live slots of a run of buckets. There is a byte of taken slots for each bucket of the new table.
    private static void Move(ref Bucket<TKey, TValue> run, ulong live, AlignedArray<Bucket<TKey, TValue>> to, ref byte taken, Overflow[] overflow, ulong seed)
    {
        for (; live != 0; live &= live - 1)
        {
            uint bit = (uint)BitOperations.TrailingZeroCount(live);
            ref var source = ref Unsafe.Add(ref run, bit / 8);
            uint hash = TableHash.Of<TKey, THasher>(source.Key(bit % 8), seed);
            nuint index = to.Home(hash);
            if (Unsafe.Add(ref taken, index) == 0xFF)
                index = Pass(index, hash, ref taken, overflow);

            uint slot = BucketKeys<TKey>.Take(ref Unsafe.Add(ref taken, index), hash);
            ref var target = ref to[index];
            target.Key(slot) = source.Key(bit % 8);
            target.Value(slot) = source.Value(bit % 8);
        }
    }

    private static nuint Pass(nuint home, uint hash, ref byte taken, Overflow[] overflow)
    {
        nuint index = home;
        while (Unsafe.Add(ref taken, index) == 0xFF)
        {
            overflow[index].Add(hash);
            index = index + 1 < (uint)overflow.Length ? index + 1 : 0;
            if (index == home)
                Throw.ConcurrentWrite();
        }

        return index;
    }
}
