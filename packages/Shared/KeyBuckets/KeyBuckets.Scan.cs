namespace Collections.Family;

// Enumeration. A position is a run of four buckets in its high half, counted from 1, and in its low half the slots of
// that run still to visit, the lowest being the current one. Run 0 is the side slot. Scanning four buckets at a time
// leaves one unpredictable branch for about sixteen entries, where a bucket at a time would leave one for four.
internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    private const uint BucketsPerRun = 4;
    private const long SidePosition = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position)
    {
        uint slots = (uint)position;
        long next = position & (position - 1);

        // The slot is read again because its entry may have been removed since the run was scanned.
        return (slots & (slots - 1)) != 0 && !BucketKeys<TKey>.IsEmpty(ref BucketAt(next).Key(SlotAt(next))) ? next : Scan(position);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(long position) => position == SidePosition ? _sideKey : BucketAt(position).Key(SlotAt(position));

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueAt(long position) => ref position == SidePosition ? ref _sideValue : ref BucketAt(position).Value(SlotAt(position));

    public readonly void CheckInvariants()
    {
        var buckets = _buckets;
        int[] passed = new int[buckets.LengthOrZero];
        int count = _hasSide ? 1 : 0;
        for (int place = 0; place < passed.Length * 8; place++)
        {
            ref var bucket = ref buckets[(uint)place / 8];
            ref TKey key = ref bucket.Keys[place % 8];
            if (BucketKeys<TKey>.IsEmpty(ref key))
            {
                Invariant.Check(EqualityComparer<TValue>.Default.Equals(bucket.Values[place % 8], default));
                continue;
            }

            count++;
            Invariant.Check(Locate(buckets, key, Hash(key)) == place);
            for (nuint index = buckets.Home(Hash(key)); index != (uint)place / 8; index = buckets.After(index))
                passed[index]++;
        }

        Invariant.Check(count == _count && count <= _capacity && _capacity == passed.Length * EntriesPerBucket);
        for (int index = 0; index < passed.Length; index++)
            Invariant.Check(_overflow[index].Counts(passed[index]));
    }

    // One bit for each occupied slot of up to eight buckets.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LiveSlots(AlignedArray<Bucket<TKey, TValue>> buckets, uint first, uint count)
    {
        ulong live = 0;
        for (uint index = Math.Min(first + count, buckets.Length); index > first; index--)
            live = (live << 8) | (BucketKeys<TKey>.Empty(ref buckets[index - 1].Keys) ^ 0xFF);

        return live;
    }

    private static uint SlotAt(long position) => uint.TrailingZeroCount((uint)position) % 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref Bucket<TKey, TValue> BucketAt(long position)
    {
        var buckets = _buckets;
        uint index = (((uint)(position >> 32) - 1) * BucketsPerRun) + (uint.TrailingZeroCount((uint)position) / 8);
        if (index >= buckets.Length)
            Throw.Changed();

        return ref buckets[index];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly long Scan(long position)
    {
        if (position == 0 && _hasSide)
            return SidePosition;

        var buckets = _buckets;
        uint run = (uint)(position >> 32), slots = (uint)position & ((uint)position - 1);
        if (slots != 0)
            slots &= (uint)LiveSlots(buckets, (run - 1) * BucketsPerRun, BucketsPerRun);

        for (; slots == 0; run++)
        {
            if (run * BucketsPerRun >= buckets.LengthOrZero)
                return -1;

            slots = (uint)LiveSlots(buckets, run * BucketsPerRun, BucketsPerRun);
        }

        return ((long)run << 32) | slots;
    }
}
