namespace Collections.Family;

// The key-bucket engine: open addressing over buckets of eight.
//
//   bucket    | k0 k1 k2 k3 k4 k5 k6 k7 | v0 v1 v2 v3 v4 v5 v6 v7 |     int to int: one 64-byte cache line
//   overflow  | filter | count |                                         two bytes a bucket, in an array of their own
//
// One vector compare searches a bucket, so no branch depends on where in it the key lies. A key whose home bucket is
// full goes to the next with room and is recorded in the Overflow of each bucket it passed. The load is at most 3/4.
//
// An empty slot holds the sentinel key and a default value. A real key that equals the sentinel lives in the side slot.
//
// Safety: each operation copies _buckets once and takes every index from that copy's length, _overflow is
// bounds-checked, and every walk stops after one lap. Racing writers can lose entries, but nothing worse.
internal partial struct KeyBuckets<TKey, TValue, THasher>
    where TKey : unmanaged
    where THasher : struct, IHasher<TKey>
{
    private const int EntriesPerBucket = 6;

    private AlignedArray<Bucket<TKey, TValue>> _buckets;
    private Overflow[] _overflow;
    private ulong _seed;
    private Tally _tally;
    private int _capacity;
    private bool _hasSide;
    private TKey _sideKey;
    private TValue _sideValue;

    public readonly int Count => _tally.Count;

    public readonly int Capacity => _capacity;

    /// <summary>Changes whenever an entry is added or moved.</summary>
    public readonly int Version => _tally.Version;

    /// <summary>The key's value, or a null reference.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Find(TKey key)
    {
        var buckets = _buckets;
        if (!buckets.IsNull && !IsSentinel(key))
        {
            ref var bucket = ref MatchHome(buckets, key, out uint match, out uint hash, out nuint home);
            if (match != 0)
                return ref bucket.FirstValue(match);

            if (!_overflow[(uint)home].MayHavePassed(hash))
                return ref Unsafe.NullRef<TValue>();
        }

        return ref FindAnywhere(key);
    }

    /// <summary>As <see cref="Find"/>, but a hit needs no test for a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        var buckets = _buckets;
        if (!buckets.IsNull && !IsSentinel(key))
        {
            ref var bucket = ref MatchHome(buckets, key, out uint match, out uint hash, out nuint home);
            if (match != 0)
            {
                value = bucket.FirstValue(match);
                return true;
            }

            if (!_overflow[(uint)home].MayHavePassed(hash))
            {
                value = default;
                return false;
            }
        }

        return Slot.Read(ref FindAnywhere(key), out value);
    }

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        var buckets = _buckets;
        if (!buckets.IsNull && !IsSentinel(key))
        {
            ref var bucket = ref MatchHome(buckets, key, out uint match, out uint hash, out nuint home);
            if (match != 0)
            {
                exists = true;
                return ref bucket.FirstValue(match);
            }

            if (_tally.Count < _capacity && !_overflow[(uint)home].MayHavePassed(hash))
            {
                exists = false;
                uint free = BucketKeys<TKey>.Empty(ref bucket.Keys);
                return ref free != 0 ? ref Occupy(ref bucket, free, key, hash) : ref AddAnywhere(key, hash);
            }
        }

        int count = _tally.Count;
        ref TValue value = ref FindOrAddAnywhere(key);
        exists = count == _tally.Count;
        return ref value;
    }

    public bool TryGetEntry(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        var buckets = _buckets;
        if (_hasSide && IsSentinel(key))
        {
            (storedKey, value) = (_sideKey, _sideValue);
            return true;
        }

        if (!buckets.IsNull && !IsSentinel(key) && Locate(buckets, key, Hash(key)) is >= 0 and int place)
        {
            ref var bucket = ref buckets[(uint)place / 8];
            (storedKey, value) = (bucket.Key((uint)place % 8), bucket.Value((uint)place % 8));
            return true;
        }

        (storedKey, value) = (default, default);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        var buckets = _buckets;
        if (_hasSide && IsSentinel(key))
        {
            (storedKey, value) = (_sideKey, _sideValue);
            (_hasSide, _sideValue) = (false, default!);
            _tally.Count--;
            return true;
        }

        if (!buckets.IsNull && !IsSentinel(key))
        {
            MatchHome(buckets, key, out uint match, out uint hash, out nuint home);
            int place = match != 0 ? (int)(((uint)home * 8) + uint.TrailingZeroCount(match)) : Unlink(buckets, key, hash);
            if (place >= 0)
            {
                ref var bucket = ref buckets[(uint)place / 8];
                uint slot = (uint)place % 8;
                (storedKey, value) = (bucket.Key(slot), bucket.Value(slot));
                BucketKeys<TKey>.MakeEmpty(ref bucket.Key(slot));
                bucket.Value(slot) = default!;
                _tally.Count--;
                return true;
            }
        }

        (storedKey, value) = (default, default);
        return false;
    }

    public void Clear()
    {
        if (_tally.Count == 0)
            return;

        var buckets = _buckets.AsSpan();
        buckets.Clear();
        FillWithSentinel(buckets);
        _overflow.AsSpan().Clear();
        (_tally.Count, _hasSide, _sideValue, _seed) = (0, false, default!, TableHash.NewSeed());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSentinel(TKey key) => KeyBits<TKey>.Equal(key, BucketKeys<TKey>.Sentinel);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Hash(TKey key) => TableHash.Of<TKey, THasher>(key, _seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref Bucket<TKey, TValue> MatchHome(AlignedArray<Bucket<TKey, TValue>> buckets, TKey key, out uint match, out uint hash, out nuint home)
    {
        hash = Hash(key);
        home = buckets.Home(hash);
        ref var bucket = ref buckets[home];
        bucket.PrefetchValues();
        match = BucketKeys<TKey>.Match(ref bucket.Keys, key, hash);
        return ref bucket;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue Occupy(ref Bucket<TKey, TValue> bucket, uint free, TKey key, uint hash)
    {
        uint slot = BucketKeys<TKey>.Pick(free, hash);
        bucket.Key(slot) = key;
        _tally.Count++;
        _tally.Version++;
        return ref bucket.Value(slot);
    }

    // The key's place (bucket * 8 + slot), or -1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Locate(AlignedArray<Bucket<TKey, TValue>> buckets, TKey key, uint hash)
    {
        nuint home = buckets.Home(hash), index = home;
        do
        {
            uint match = BucketKeys<TKey>.Match(ref buckets[index].Keys, key, hash);
            if (match != 0)
                return (int)(((uint)index * 8) + uint.TrailingZeroCount(match));

            if (!_overflow[index].MayHavePassed(hash))
                break;

            index = buckets.After(index);
        }
        while (index != home);
        return -1;
    }

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindAnywhere(TKey key)
    {
        if (IsSentinel(key))
            return ref _hasSide ? ref _sideValue : ref Unsafe.NullRef<TValue>();

        var buckets = _buckets;
        int place = buckets.IsNull ? -1 : Locate(buckets, key, Hash(key));
        return ref place < 0 ? ref Unsafe.NullRef<TValue>() : ref buckets[(uint)place / 8].Value((uint)place % 8);
    }

    // Locates a key that is about to be removed, and takes it off the record of the buckets it passed.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int Unlink(AlignedArray<Bucket<TKey, TValue>> buckets, TKey key, uint hash)
    {
        int place = Locate(buckets, key, hash);
        for (nuint index = buckets.Home(hash); place >= 0 && index != (uint)place / 8; index = buckets.After(index))
            _overflow[index].Remove();

        return place;
    }

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddAnywhere(TKey key)
    {
        ref TValue existing = ref FindAnywhere(key);
        if (!Unsafe.IsNullRef(ref existing))
            return ref existing;

        // The hasher and the key's Equals run for the last time before anything is stored, so a throw changes nothing.
        bool isSentinel = IsSentinel(key);
        if (_tally.Count >= _capacity)
            Grow(_tally.Count + 1);

        if (isSentinel)
        {
            (_hasSide, _sideKey) = (true, key);
            _tally.Count++;
            _tally.Version++;
            return ref _sideValue;
        }

        return ref AddAnywhere(key, Hash(key));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue AddAnywhere(TKey key, uint hash)
    {
        var buckets = _buckets;
        nuint home = buckets.Home(hash), index = home;
        uint free;
        while ((free = BucketKeys<TKey>.Empty(ref buckets[index].Keys)) == 0)
        {
            _overflow[index].Add(hash);
            index = buckets.After(index);
            if (index == home)
                Throw.ConcurrentWrite();
        }

        return ref Occupy(ref buckets[index], free, key, hash);
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Tally
    {
        public int Count;
        public int Version;
    }
}
