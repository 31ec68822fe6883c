namespace Collections.Family;

// Enumeration scans several buckets into one mask, since a bucket at a time leaves an unpredictable branch for every
// four entries. A slot is read again before it is given out: its entry may have been removed since the scan.
internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    // A position holds 1 + the current place in its high half, and in its low half the later slots known to be occupied.
    // The side slot comes after every place.
    private const long SidePosition = (long)int.MaxValue << 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position)
    {
        if ((uint)position != 0)
        {
            long next = Advance((uint)(position >> 32), (uint)position);
            if (!BucketKeys<TKey>.IsEmpty(ref BucketAt(next).Key(PlaceAt(next) % 8)))
                return next;
        }

        return Scan(position);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(long position) => position == SidePosition ? _sideKey : BucketAt(position).Key(PlaceAt(position) % 8);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueAt(long position) => ref position == SidePosition ? ref _sideValue : ref BucketAt(position).Value(PlaceAt(position) % 8);

    // One bit for each occupied slot of the eight buckets from the first, or as many as there are.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LiveSlots(AlignedArray<Bucket<TKey, TValue>> buckets, uint first) => LiveSlots(ref buckets[first], buckets.Length - first);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong LiveSlots(ref Bucket<TKey, TValue> run, uint bucketsLeft)
    {
        if (bucketsLeft >= 8)
            return ~(EmptyOfFour(ref run) | ((ulong)EmptyOfFour(ref Unsafe.Add(ref run, 4)) << 32));

        ulong live = 0;
        for (uint index = bucketsLeft; index > 0; index--)
            live = (live << 8) | (BucketKeys<TKey>.Empty(ref Unsafe.Add(ref run, index - 1).Keys) ^ 0xFF);

        return live;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint EmptyOfFour(ref Bucket<TKey, TValue> first) =>
        BucketKeys<TKey>.Empty(ref first.Keys) | (BucketKeys<TKey>.Empty(ref Unsafe.Add(ref first, 1).Keys) << 8)
        | (BucketKeys<TKey>.Empty(ref Unsafe.Add(ref first, 2).Keys) << 16) | (BucketKeys<TKey>.Empty(ref Unsafe.Add(ref first, 3).Keys) << 24);

    private static uint PlaceAt(long position) => (uint)(position >> 32) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Advance(uint from, ulong later)
    {
        int step = BitOperations.TrailingZeroCount(later);
        return ((long)(from + (uint)step + 1) << 32) | (uint)(later >> 1 >> step);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref Bucket<TKey, TValue> BucketAt(long position)
    {
        var buckets = _buckets;
        if (PlaceAt(position) / 8 >= buckets.Length)
            Throw.Changed();

        return ref buckets[PlaceAt(position) / 8];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly long Scan(long position)
    {
        var buckets = _buckets;
        for (uint place = (uint)(position >> 32); place / 8 < buckets.LengthOrZero; place = (place & ~7u) + 64)
        {
            ulong later = LiveSlots(buckets, place / 8) >> (int)(place % 8);
            if (later != 0)
                return Advance(place, later);
        }

        return _hasSide && position != SidePosition ? SidePosition : -1;
    }
}
