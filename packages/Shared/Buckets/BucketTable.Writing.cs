namespace Collections.Family;

internal sealed partial class BucketTable<TKey, TValue, THasher>
{
    // With evenly spread hashes, adds that leave their home pass fewer buckets than this on average.
    private const int UsualProbes = 8;

    // The buckets that adds have passed beyond the usual. Once they have cost as much as a rehash would, the table is rehashed with
    // another multiplier. That starts it below zero by the probes that the rehash took, so keys that always collide cost at most twice.
    private long _excessProbes;

    /// <summary>Whether the table must be rehashed before the next add: it is full, or its keys have fallen badly.</summary>
    public bool NeedsRehash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Count >= Capacity || _excessProbes > _buckets.Length + 256;
    }

    /// <summary>Adds a key that a search has just missed, if its home bucket can simply take it; or returns a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue TryAddAtHome(TKey key, scoped BucketSearch<TValue> miss)
    {
        ref TKey bucket = ref _buckets[miss.Home];
        uint empty = BucketArray<TKey, TValue>.EmptySlots(ref bucket);
        if (empty == 0 || Count >= Capacity || KeyBits<TKey>.Word(key) == KeyBits<TKey>.Sentinel)
            return ref Unsafe.NullRef<TValue>();

        Count++;
        BucketArray<TKey, TValue>.Key(ref bucket, uint.TrailingZeroCount(empty)) = key;
        return ref BucketArray<TKey, TValue>.Value(ref bucket, uint.TrailingZeroCount(empty));
    }

    /// <summary>Adds an absent key, with a default value. The table must not be full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Add(TKey key)
    {
        ulong hash = Hash(key);
        Count++;
        if (KeyBits<TKey>.Word(key) == KeyBits<TKey>.Sentinel)
        {
            _hasSide = true;
            return ref _sideValue;
        }

        nuint index = Home(hash);
        uint empty, probes = 0;
        while ((empty = BucketArray<TKey, TValue>.EmptySlots(ref _buckets[index])) == 0)
            index = Pass(index, hash, ++probes);

        // Keys that are kept in order should not leave their homes at all.
        int excess = (int)probes - (KeepsKeyOrder ? 0 : UsualProbes);
        _excessProbes = Math.Max(Math.Min(_excessProbes, 0), _excessProbes + excess);
        BucketArray<TKey, TValue>.Key(ref _buckets[index], uint.TrailingZeroCount(empty)) = key;
        return ref BucketArray<TKey, TValue>.Value(ref _buckets[index], uint.TrailingZeroCount(empty));
    }

    /// <summary>Removes the entry that a search has just found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(BucketSearch<TValue> hit)
    {
        Count--;
        if (hit.Slot / 8 == hit.Home)
            Vacate(hit.Home, hit.Slot % 8);
        else
            RemoveSlow(hit.Slot, hit.Hash);
    }

    public void Clear()
    {
        if (Count != 0)
            _buckets.Clear();

        // Even an empty table may have overflow counts that stuck.
        Array.Clear(_overflow);
        (Count, _lastRemoval, _excessProbes, _hasSide, _sideValue) = (0, 0, 0, false, default!);
    }

    // Takes a key past a full bucket, which is the nth that it has met.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nuint Pass(nuint index, ulong hash, uint probes)
    {
        if (probes >= _buckets.Length)
            Throw.ConcurrentWrite();

        _overflow[(int)index].Add(ClassOf(hash));
        return _buckets.After(index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Vacate(nuint index, nuint slot)
    {
        BucketArray<TKey, TValue>.Write(ref _buckets[index], slot, KeyBits<TKey>.FromWord(KeyBits<TKey>.Sentinel), default!);
        _lastRemoval = (uint)index;
    }

    [MethodImpl(Jit.OptimizedCall)]
    private void RemoveSlow(nuint slot, ulong hash)
    {
        if (slot >= SideSlot)
        {
            (_hasSide, _sideValue) = (false, default!);
            return;
        }

        for (nuint index = Home(hash); index != slot / 8; index = _buckets.After(index))
            _overflow[(int)index].Remove(ClassOf(hash));

        Vacate(slot / 8, slot % 8);
    }
}
