namespace Collections.Family;

// A position has the bucket at which its enumeration started in the high half, and in the low half the number of slots gone
// by since, round the table. The side slot comes after them all.
internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    public readonly long Next(long position)
    {
        if (_buckets is not { } buckets)
            return -1;

        uint length = Length(buckets);
        for (position = position != 0 ? position : (long)_start << 32; (uint)position < length * 8; position = (position | 7) + 1)
        {
            uint later = (Lanes.Match(ref At(buckets, _skew, BucketAt(position, length)), KeyBits<TKey>.Sentinel) ^ 0xFF) >> (int)(position & 7);
            if (later != 0)
                return position + uint.TrailingZeroCount(later) + 1;
        }

        return _hasSide && (uint)position == length * 8 ? position + 1 : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(long position) =>
        _buckets is { } buckets && (uint)--position < Length(buckets) * 8
            ? Unsafe.Add(ref At(buckets, _skew, BucketAt(position, Length(buckets))), (uint)position & 7)
            : KeyBits<TKey>.FromWord(KeyBits<TKey>.Sentinel);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueAt(long position) =>
        ref _buckets is { } buckets && (uint)--position < Length(buckets) * 8
            ? ref Value(ref At(buckets, _skew, BucketAt(position, Length(buckets))), 1u << (int)(position & 7))
            : ref _sideValue;

    /// <summary>The first eight buckets after a position that hold anything. The owner is the object that holds the stamp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EntryRun<TKey, TValue> RunAfter(object owner, ref long stamp, long position)
    {
        var buckets = _buckets;
        if (position == 0 && buckets is not null && Length(buckets) == FirstLength)
        {
            ref TKey first = ref At(buckets, _skew, 0);
            return new(owner, ref stamp, 0, 8 * FirstLength, !_hasSide, (Empty(ref first, 0) | Empty(ref first, 1)) ^ 0xFFFF, buckets, ref first);
        }

        return WindowAfter(owner, ref stamp, position);
    }

    /// <summary>As <see cref="RunAfter"/>, but as a bit for each entry, whose position is <paramref name="before"/> plus one more than the bit's number.</summary>
    public readonly ulong LiveAfter(long position, out long before)
    {
        Window(_buckets, ref position, out before, out ulong live);
        return live;
    }

    /// <summary>Gives the number of buckets that all keys together have passed.</summary>
    public readonly long CheckInvariants()
    {
        uint length = _buckets is null ? 0 : Length(_buckets);
        int[] passed = new int[length];
        int count = _hasSide ? 1 : 0;
        for (uint place = 0; place < length * 8; place++)
        {
            ref TKey keys = ref At(_buckets!, _skew, place / 8);
            TKey key = Unsafe.Add(ref keys, place % 8);
            if (KeyBits<TKey>.Word(key) == KeyBits<TKey>.Sentinel)
            {
                Invariant.Check(typeof(TValue) == typeof(NoValue) || EqualityComparer<TValue>.Default.Equals(Value(ref keys, 1u << (int)(place % 8)), default));
                continue;
            }

            count++;
            Home(_buckets!, key, KeyBits<TKey>.Word(key), out ulong product, out nuint home);
            Invariant.Check(Locate(_buckets!, KeyBits<TKey>.Word(key), product, home, out nuint index) == 1u << (int)(place % 8) && index == place / 8);
            for (; home != index; home = (home + 1) % length)
                passed[home]++;
        }

        Invariant.Check(count == Tally.Count && count <= Capacity && Capacity == length * EntriesPerBucket);
        for (int index = 0; index < length; index++)
            Invariant.Check(_overflow[index].Counts(passed[index]));

        return passed.Sum(keys => (long)keys);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly EntryRun<TKey, TValue> WindowAfter(object owner, ref long stamp, long position)
    {
        var buckets = _buckets;
        ref TKey keys = ref Window(buckets, ref position, out long before, out ulong live);
        return live == 0 ? default : new(owner, ref stamp, before, (int)(position - before), (uint)position >= Length(buckets!) * 8 && !_hasSide, live, buckets!, ref keys);
    }

    // Moves the position past the first eight buckets after it that hold anything, and gives their first key.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref TKey Window(Array? buckets, ref long position, out long before, out ulong live)
    {
        uint length = buckets is null ? 0 : Length(buckets);
        for (position = position != 0 ? position : (long)_start << 32; (uint)position < length * 8;)
        {
            uint index = BucketAt(position, length), count = Math.Min(8, length - Math.Max(index, (uint)position / 8));
            ref TKey keys = ref At(buckets!, _skew, index);
            live = LiveSlots(ref keys, count) & (ulong.MaxValue << (int)(position & 7));
            before = position & ~7L;
            position = before + (count * 8);
            if (live != 0)
                return ref keys;
        }

        (before, live) = (0, 0);
        return ref Unsafe.NullRef<TKey>();
    }

    // Only a racing writer can leave the start beyond the table.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint BucketAt(long position, uint length)
    {
        uint index = (uint)(position >> 32) + ((uint)position / 8);
        return index < length ? index : Math.Min(index - length, length - 1);
    }

    // One bit for each occupied slot of up to eight buckets.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LiveSlots(ref TKey first, uint buckets)
    {
        if (buckets >= 8)
        {
            return ~(Empty(ref first, 0) | Empty(ref first, 1) | Empty(ref first, 2) | Empty(ref first, 3)
                | Empty(ref first, 4) | Empty(ref first, 5) | Empty(ref first, 6) | Empty(ref first, 7));
        }

        ulong empty = ulong.MaxValue << (8 * (int)buckets);
        for (int index = 0; index < buckets; index++)
            empty |= Empty(ref first, index);

        return ~empty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Empty(ref TKey first, int index) => (ulong)Lanes.Match(ref Unsafe.AddByteOffset(ref first, index * 8 * SlotSize), KeyBits<TKey>.Sentinel) << (8 * index);
}
