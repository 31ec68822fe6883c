namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    /// <summary>With this many entries there are 2^27 buckets, so a slot's number still fits an <see cref="int"/>.</summary>
    public const int MaxCapacity = EntriesPerBucket << 27;

    private const int EntriesPerBucket = 6, FirstLength = 2;

    // 2^64 over the golden ratio, which spaces most regular keys more evenly than chance would.
    private const ulong FirstMultiplier = 0x9E3779B97F4A7C15;

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > Capacity)
            Rehash(Growth.Amortised(Capacity, capacity, MaxCapacity), isRepair: false);

        return Capacity;
    }

    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Tally.Count);
        if (capacity == 0 && Capacity != 0)
            this = new() { Tally = new() { Version = Tally.Version + 1 } };
        else if (capacity > 0 && capacity <= Capacity - EntriesPerBucket)
            Rehash(capacity, isRepair: false);
    }

    public readonly KeyBuckets<TKey, TValue, THasher> Clone()
    {
        if (_buckets is not { } buckets)
            return this;

        var clone = this with { _overflow = [.. _overflow] };
        var copy = clone._buckets = Allocate(Length(buckets), out clone._skew);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
        {
            Array.Copy(buckets, copy, buckets.Length);
            return clone;
        }

        for (uint index = 0; index < Length(buckets); index++)
            Unsafe.CopyBlockUnaligned(ref Unsafe.As<TKey, byte>(ref At(copy, clone._skew, index)), ref Unsafe.As<TKey, byte>(ref At(buckets, _skew, index)), (uint)(8 * SlotSize));

        return clone;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Array Allocate(uint length, out byte skew)
    {
        Debug.Assert(length != 0);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
            Bucket<TKey, TValue>.CheckLayout();

        Array buckets = typeof(TValue) == typeof(NoValue) ? new InlineArray8<TKey>[length + 1] : new Bucket<TKey, TValue>[length + (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? 0 : 1)];
        int size = 8 * SlotSize;
        skew = RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? default : (byte)(-(nint)Unsafe.AsPointer(ref At(buckets, 0, 0)) & ((size & -size) - 1) & 63);
        if (KeyBits<TKey>.Sentinel != 0)
            FillWithSentinel(buckets, skew);

        return buckets;
    }

    private static void FillWithSentinel(Array buckets, byte skew)
    {
        for (uint index = 0; index < Length(buckets); index++)
            MemoryMarshal.CreateSpan(ref At(buckets, skew, index), 8).Fill(KeyBits<TKey>.FromWord(KeyBits<TKey>.Sentinel));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom() => Rehash(Tally.Count < Capacity ? Capacity : Growth.ForAdd(Capacity, FirstLength * EntriesPerBucket, MaxCapacity), isRepair: Tally.Count < Capacity);

    // Builds the new table aside, so that running out of memory or a hasher that throws leaves the old one in use.
    //
    // Under the same multiplier a bucket splits into neighbours, so growth writes memory in order. Keys that all lie within the
    // capacity of each other, as ids do, are kept in their own order: with no seed and 2^64 over the capacity as the multiplier,
    // each six in a row share a bucket. If the keys fall badly, other multipliers are tried.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Rehash(int capacity, bool isRepair)
    {
        uint length = capacity > 0 ? (uint)(capacity + EntriesPerBucket - 1) / EntriesPerBucket : 1;
        var (from, buckets, overflow) = (_buckets, Allocate(length, out byte skew), new Overflow[length]);
        var (seed, multiplier, steps) = (_seed, _multiplier, 0L);
        if (typeof(THasher) == typeof(DefaultHasher<TKey>) && !isRepair && Tally.Count > 2 * EntriesPerBucket && from is not null && AreWithin(from, length * EntriesPerBucket))
            (seed, multiplier) = (0, (ulong.MaxValue / (length * EntriesPerBucket)) + 1);
        else if (seed == 0 || multiplier == 0)
            (seed, multiplier) = (seed != 0 ? seed : Seeds.Next(), FirstMultiplier);
        else if (isRepair)
            multiplier = Seeds.Next(multiplier);

        for (int tries = 3; from is not null && Tally.Count != 0; tries--)
        {
            // At a load of one half, one random key in twenty leaves its home; at three quarters, one in six.
            long allowed = tries == 1 ? long.MaxValue : 32 + (Tally.Count > 4 * length ? Tally.Count / 2 : Tally.Count / 16);
            if ((steps = Move(from, buckets, skew, overflow, seed, multiplier, allowed)) <= allowed)
                break;

            (buckets, overflow, seed, multiplier) = (Allocate(length, out skew), new Overflow[length], seed != 0 ? seed : Seeds.Next(), Seeds.Next(multiplier));
        }

        (_buckets, _skew, _overflow, _seed, _multiplier, _strain, _start) = (buckets, skew, overflow, seed, multiplier, (int)-Math.Min(steps, int.MaxValue), 0);
        Capacity = (int)length * EntriesPerBucket;
        Tally.Version++;
    }

    [MethodImpl(Jit.Apart)]
    private readonly bool AreWithin(Array buckets, uint span)
    {
        ulong least = ulong.MaxValue, most = 0;
        for (uint index = 0; index < Length(buckets); index++)
        {
            for (int slot = 0; slot < 8; slot++)
            {
                // One less makes the usual sentinel the greatest word, where it is no minimum, so no branch has to skip it.
                ulong word = KeyBits<TKey>.Word(Unsafe.Add(ref At(buckets, _skew, index), slot)) ^ KeyBits<TKey>.Sentinel;
                (least, most) = (Math.Min(least, word - 1), Math.Max(most, word));
            }

            if (most != 0 && most - least > span)
                return false;
        }

        return true;
    }

    // Gives the number of buckets that keys passed, and gives up once that is more than is allowed.
    [MethodImpl(Jit.Apart)]
    private readonly long Move(Array from, Array to, byte skew, Overflow[] overflow, ulong seed, ulong multiplier, long allowed)
    {
        // Buckets fill from the lowest slot up, and are counted apart: a vector load of keys that were just stored one by one would stall.
        uint length = Length(to);
        ref byte counts = ref MemoryMarshal.GetArrayDataReference(new byte[length]);
        long steps = 0;
        for (uint first = 0; first < Length(from) && steps <= allowed; first += 8)
        {
            ref TKey run = ref At(from, _skew, first);
            for (ulong live = LiveSlots(ref run, Length(from) - first); live != 0; live &= live - 1)
            {
                nuint bit = (nuint)ulong.TrailingZeroCount(live);
                ref TKey source = ref Unsafe.AddByteOffset(ref run, (bit & 56) * (nuint)SlotSize);
                TKey key = Unsafe.Add(ref source, bit & 7);
                ulong product = ((typeof(THasher) == typeof(DefaultHasher<TKey>) ? KeyBits<TKey>.Word(key) : OwnHash(key, seed)) ^ seed) * multiplier;
                nuint index = Scale.Of(product, length), slot;
                for (uint left = length; (slot = Unsafe.Add(ref counts, index)) == 8; index = index + 1 < length ? index + 1 : 0, steps++)
                {
                    overflow[index].Add((uint)(product >> 32));
                    if (--left == 0)
                        Throw.ConcurrentWrite();
                }

                Unsafe.Add(ref counts, index) = (byte)(slot + 1);
                ref TKey target = ref At(to, skew, index);
                Unsafe.Add(ref target, slot) = key;
                if (typeof(TValue) != typeof(NoValue))
                    Unsafe.Add(ref Value(ref target, 1), slot) = Unsafe.Add(ref Value(ref source, 1), bit & 7);
            }
        }

        return steps;
    }
}
