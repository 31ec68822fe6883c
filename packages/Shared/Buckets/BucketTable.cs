namespace Collections.Family;

// The bucket engine, for keys that are a word of bits: open addressing over buckets of eight.
//
//   bucket    | k0 k1 k2 k3 k4 k5 k6 k7 | v0 v1 v2 v3 v4 v5 v6 v7 |     int to int: one 64-byte cache line
//   overflow  | eight counts |                                           four bytes a bucket, in an array of their own
//
// One multiplication hashes a key, and one vector compare searches its bucket, so no branch depends on where in it the key lies.
// A key whose home bucket is full goes to the next with room, and is counted in the Overflow of each bucket that it passed. The load
// is at most 3/4. An empty slot holds the sentinel key and a default value. A real key with those bits lives in the
// side slot, which is a field of the table.
//
// A table's arrays and hash function never change: to grow is to build another. Every index derives from its one length and every
// probe stops after a lap, so racing writers can lose entries, but nothing worse.
internal sealed partial class BucketTable<TKey, TValue, THasher>
    where THasher : struct, IHasher<TKey>
{
    private readonly BucketArray<TKey, TValue> _buckets;
    private readonly Overflow[] _overflow;
    private readonly ulong _seed, _multiplier;
    private bool _hasSide;
    private TValue _sideValue = default!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BucketTable(uint length, ulong seed, ulong multiplier) =>
        (_buckets, _overflow, _seed, _multiplier) = (new(length), new Overflow[length], seed, multiplier);

    public int Count { get; private set; }

    public int Capacity => (int)_buckets.Length * EntriesPerBucket;

    /// <summary>Searches for a key. Only its home bucket is searched inline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Search(TKey key, out BucketSearch<TValue> result)
    {
        ulong word = KeyBits<TKey>.Word(key);
        ulong hash = Hash(key);
        nuint home = Home(hash);
        ref TKey bucket = ref _buckets[home];
        BucketArray<TKey, TValue>.PrefetchValues(ref bucket);
        result = new() { Hash = hash, Home = home };
        if (word != KeyBits<TKey>.Sentinel)
        {
            uint match = Lanes.Match(ref bucket, word);
            if (match != 0)
            {
                result.Slot = (home * 8) + uint.TrailingZeroCount(match);
                result.Value = ref BucketArray<TKey, TValue>.Value(ref bucket, uint.TrailingZeroCount(match));
                return true;
            }

            if (!MayHavePassed(home, hash))
                return false;
        }

        var found = SearchSlow(word, hash);
        result.Slot = found.Slot;
        result.Value = ref found.Value;
        return !Unsafe.IsNullRef(ref found.Value);
    }

    /// <summary>Returns the number of buckets that all keys together have passed.</summary>
    public long CheckInvariants()
    {
        var (recounted, count, passed) = (new Overflow[_buckets.Length], _hasSide ? 1 : 0, 0L);
        for (nuint slot = 0; slot < SideSlot; slot++)
        {
            TKey key = KeyIn(slot);
            if (KeyBits<TKey>.Word(key) == KeyBits<TKey>.Sentinel)
            {
                Invariant.Check(EqualityComparer<TValue>.Default.Equals(ValueIn(slot), default));
                continue;
            }

            count++;
            Invariant.Check(Search(key, out var hit) && hit.Slot == slot);
            for (nuint index = hit.Home; index != slot / 8; index = _buckets.After(index), passed++)
                recounted[index].Add(ClassOf(hit.Hash));
        }

        Invariant.Check(count == Count && count <= Capacity);
        for (uint i = 0; i < _buckets.Length * Overflow.Classes; i++)
            Invariant.Check(_overflow[i / Overflow.Classes].Agrees(recounted[i / Overflow.Classes], i));

        return passed;
    }

    /// <summary>The number of buckets that misses probe, one miss for each home bucket and class of hash.</summary>
    public long MissProbes()
    {
        long probes = 0;
        for (uint i = 0; i < _buckets.Length * Overflow.Classes; i++)
        {
            nuint index = i / Overflow.Classes;
            for (uint left = _buckets.Length; left > 0; left--, index = _buckets.After(index))
            {
                probes++;
                if (!_overflow[index].MayHavePassed(i))
                    break;
            }
        }

        return probes;
    }

    /// <summary>Slots are numbered through the buckets, and this one comes after them all.</summary>
    public uint SideSlot => _buckets.Length * 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TKey KeyIn(nuint slot) =>
        slot < SideSlot ? BucketArray<TKey, TValue>.Key(ref _buckets[slot / 8], slot % 8) : KeyBits<TKey>.FromWord(KeyBits<TKey>.Sentinel);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueIn(nuint slot) =>
        ref slot < SideSlot ? ref BucketArray<TKey, TValue>.Value(ref _buckets[slot / 8], slot % 8) : ref _sideValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ClassOf(ulong hash) => (uint)(hash >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Hash(TKey key)
    {
        if (typeof(THasher) == typeof(DefaultHasher<TKey>))
            return (KeyBits<TKey>.Word(key) ^ _seed) * _multiplier;

        // Any other hasher may leave half its bits empty or ignore the seed. The table must survive both.
        ulong hash = default(THasher).Hash(key, _seed);
        return (hash ^ (hash >> 32) ^ _seed) * _multiplier;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nuint Home(ulong hash) => Scale.Of(hash, _buckets.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayHavePassed(nuint index, ulong hash) => _overflow[(int)index].MayHavePassed(ClassOf(hash));

    // Finds the sentinel key, or a key that is not in its home bucket.
    [MethodImpl(Jit.OptimizedCall)]
    private Found SearchSlow(ulong word, ulong hash)
    {
        if (word == KeyBits<TKey>.Sentinel)
            return _hasSide ? new() { Slot = SideSlot, Value = ref _sideValue } : default;

        nuint home = Home(hash);
        for (nuint index = _buckets.After(home); index != home; index = _buckets.After(index))
        {
            ref TKey bucket = ref _buckets[index];
            uint slot = uint.TrailingZeroCount(Lanes.Match(ref bucket, word));
            if (slot < 8)
                return new() { Slot = (index * 8) + slot, Value = ref BucketArray<TKey, TValue>.Value(ref bucket, slot) };

            if (!MayHavePassed(index, hash))
                break;
        }

        return default;
    }

    // Small enough to be returned in registers.
    private ref struct Found
    {
        public ref TValue Value;
        public nuint Slot;
    }
}

/// <summary>
/// What a search of buckets found out, so that an add or a removal need not search again. It holds until the table changes.
/// </summary>
internal ref struct BucketSearch<TValue>
{
    /// <summary>The key's value, or a null reference.</summary>
    public ref TValue Value;

    public ulong Hash;
    public nuint Home;

    /// <summary>The key's slot, if it was found.</summary>
    public nuint Slot;
}
