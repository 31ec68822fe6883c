namespace Collections.Family;

internal sealed partial class BucketTable<TKey, TValue, THasher>
{
    /// <summary>With this many entries there are 2^27 buckets, so a slot's number still fits an <see cref="int"/>.</summary>
    public const int MaxCapacity = EntriesPerBucket << 27;

    public const int EntriesPerBucket = 6;

    // Keys that all lie within the capacity of each other, as ids do, are kept in their own order: with no seed and 2^64 over the
    // capacity as the multiplier, each six in a row share a bucket.
    private bool KeepsKeyOrder => _seed == 0;

    /// <summary>
    /// An empty table for at least this many entries. The golden ratio spaces most regular keys more evenly than chance would.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BucketTable<TKey, TValue, THasher> Create(int capacity) => new(LengthFor(capacity), Seeds.Next(), Scale.GoldenRatio);

    /// <summary>A new table of these entries, with room for the next add.</summary>
    public BucketTable<TKey, TValue, THasher> RehashedForAdd() =>
        Count >= Capacity ? Resized(CapacityAfter(Capacity)) : Rehashed(_buckets.Length, Reseeded());

    /// <summary>A new table of these entries, for at least this many.</summary>
    public BucketTable<TKey, TValue, THasher> Resized(int capacity)
    {
        uint length = LengthFor(capacity), span = length * EntriesPerBucket;
        if (typeof(THasher) == typeof(DefaultHasher<TKey>) && Count > 2 * EntriesPerBucket && KeysAreWithin(span))
            return Rehashed(length, (0, (ulong.MaxValue / span) + 1));

        // Under the same hash function a bucket splits into neighbours, so growth writes memory in order.
        return Rehashed(length, KeepsKeyOrder ? (Seeds.Next(), Scale.GoldenRatio) : (_seed, _multiplier));
    }

    public BucketTable<TKey, TValue, THasher> Clone()
    {
        var clone = new BucketTable<TKey, TValue, THasher>(_buckets.Length, _seed, _multiplier);
        _buckets.CopyTo(clone._buckets);
        _overflow.AsSpan().CopyTo(clone._overflow);
        (clone.Count, clone._hasSide, clone._sideValue) = (Count, _hasSide, _sideValue);
        (clone._excessProbes, clone._lastRemoval) = (_excessProbes, _lastRemoval);
        return clone;
    }

    // A rehash costs a middling table more than its memory does: see the "build" rows.
    private static int CapacityAfter(int capacity) => capacity < 512 ? 4 * capacity : Growth.ForAdd(capacity, MaxCapacity);

    private static uint LengthFor(int capacity) => (uint)(Math.Max(capacity, 1) + EntriesPerBucket - 1) / EntriesPerBucket;

    private (ulong Seed, ulong Multiplier) Reseeded() => (KeepsKeyOrder ? Seeds.Next() : _seed, Seeds.Next(_multiplier));

    // If the keys fall badly, other multipliers are tried.
    private BucketTable<TKey, TValue, THasher> Rehashed(uint length, (ulong Seed, ulong Multiplier) function)
    {
        const int Tries = 3;

        // At a load of one half, one random key in twenty leaves its home; at three quarters, one in six.
        long allowedProbes = 32 + (Count > 4 * length ? Count / 2 : Count / 16);
        for (int tries = 1; ; tries++)
        {
            var table = new BucketTable<TKey, TValue, THasher>(length, function.Seed, function.Multiplier);
            if (table.TryFillFrom(this, tries == Tries ? long.MaxValue : allowedProbes))
                return table;

            function = table.Reseeded();
        }
    }

    [MethodImpl(Jit.OptimizedCall)]
    private bool KeysAreWithin(uint span)
    {
        ulong least = ulong.MaxValue, most = 0;
        for (uint index = 0; index < _buckets.Length; index++)
        {
            for (uint slot = 0; slot < 8; slot++)
            {
                // One less makes an empty slot the greatest word, where it is no minimum, so no branch has to skip it.
                ulong word = KeyBits<TKey>.Word(BucketArray<TKey, TValue>.Key(ref _buckets[index], slot)) ^ KeyBits<TKey>.Sentinel;
                (least, most) = (Math.Min(least, word - 1), Math.Max(most, word));
            }

            if (most != 0 && most - least > span)
                return false;
        }

        return true;
    }

    // Adds another table's entries to this empty one, unless they pass more buckets than is allowed.
    [MethodImpl(Jit.OptimizedCall)]
    private bool TryFillFrom(BucketTable<TKey, TValue, THasher> source, long allowedProbes)
    {
        const int MostOnStack = 64;
        Span<byte> counts = _buckets.Length <= MostOnStack ? stackalloc byte[MostOnStack] : new byte[_buckets.Length];
        for (uint first = 0; first < source._buckets.Length && -_excessProbes <= allowedProbes; first += 8)
            MoveWindow(ref source._buckets[first], source._buckets.OccupiedSlots(first), counts);

        (Count, _hasSide, _sideValue) = (source.Count, source._hasSide, source._sideValue);
        return -_excessProbes <= allowedProbes;
    }

    // Adds the occupied slots of eight buckets in a row. The new buckets fill from the lowest slot up, and are counted apart: a vector
    // load of keys that were just stored one by one would stall. See the "build" rows.
    [MethodImpl(Jit.OptimizedCall)]
    private void MoveWindow(ref TKey first, ulong occupied, Span<byte> counts)
    {
        for (; occupied != 0; occupied &= occupied - 1)
        {
            nuint from = (nuint)ulong.TrailingZeroCount(occupied);
            ref TKey bucket = ref BucketArray<TKey, TValue>.Later(ref first, from / 8);
            TKey key = BucketArray<TKey, TValue>.Key(ref bucket, from % 8);
            ulong hash = Hash(key);
            nuint index = Home(hash);

            // Read once: a second load of a count that was just stored makes a rehash three times as slow.
            uint slot = counts[(int)index];
            if (slot >= 8)
            {
                index = PassFullBuckets(hash, counts);
                slot = counts[(int)index];
            }

            counts[(int)index] = (byte)(slot + 1);
            BucketArray<TKey, TValue>.Write(ref _buckets[index], slot, key, BucketArray<TKey, TValue>.Value(ref bucket, from % 8));
        }
    }

    [MethodImpl(Jit.OptimizedCall)]
    private nuint PassFullBuckets(ulong hash, Span<byte> counts)
    {
        nuint index = Home(hash);
        for (uint probes = 1; counts[(int)index] == 8; probes++, _excessProbes--)
            index = Pass(index, hash, probes);

        return index;
    }
}
