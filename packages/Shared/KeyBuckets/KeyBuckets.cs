using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

// The key-bucket engine, for keys that are a word of bits: open addressing over buckets of eight.
//
//   bucket    | k0 k1 k2 k3 k4 k5 k6 k7 | v0 v1 v2 v3 v4 v5 v6 v7 |     int to int: one 64-byte cache line
//   overflow  | filter | count |                                         two bytes a bucket, in an array of their own
//
// One multiplication hashes a key, and one vector compare searches its bucket, so no branch depends on where in it the key lies.
// A key whose home bucket is full goes to the next with room, and is recorded in the Overflow of each bucket it passed. The load
// is at most 3/4. An empty slot holds the sentinel key and a default value; a real key with those bits lives in the side slot.
//
// Safety: each operation copies _buckets once and takes every index from that copy's length, which is never zero. _overflow is
// bounds-checked, and every walk stops after one lap. Racing writers can lose entries, but nothing worse.
internal partial struct KeyBuckets<TKey, TValue, THasher>
    where THasher : struct, IHasher<TKey>
{
    public Tally Tally;
    public int Capacity;

    // Of Bucket<TKey, TValue>, or of eight keys in a set, and null until there is a capacity. The type is not named here, because the runtime refuses to load it for large values.
    private Array? _buckets;
    private Overflow[] _overflow;
    private ulong _seed, _multiplier;

    // The steps that adds have taken beyond the usual. Once they have cost as much as a rehash would, the table is rehashed with
    // another multiplier. That starts it below zero by the steps the rehash took, so keys that always collide cost no more than twice.
    private int _strain;

    // The bucket of the last removal. Enumeration starts there, so that taking the first entry again and again does not rescan empty buckets.
    private uint _start;

    // Arrays are aligned to 8 bytes only. So one without references has a spare bucket, and is read this many bytes in, where a cache line starts.
    private byte _skew;
    private bool _hasSide;
    private TValue _sideValue;

    private static int SlotSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<TKey>() + (typeof(TValue) == typeof(NoValue) ? 0 : Unsafe.SizeOf<TValue>());
    }

    /// <summary>Null until there is a capacity.</summary>
    public readonly Array? Items => _buckets;

    /// <summary>Whether a key that is not in its home bucket may be in a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayHaveLeft(nuint home, ulong product) => _overflow[(int)home].MayHavePassed((uint)(product >> 32));

    public void Clear()
    {
        // Even an empty table may have overflow records that stuck.
        if (_buckets is not { } buckets || (Tally.Count == 0 && _strain == 0))
            return;

        Array.Clear(buckets);
        Array.Clear(_overflow);
        if (KeyBits<TKey>.Sentinel != 0)
            FillWithSentinel(buckets, _skew);

        (Tally.Count, _start, _strain, _hasSide, _sideValue) = (0, 0, 0, false, default!);
    }

    /// <summary>The number of buckets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Length(Array buckets) => (uint)Unsafe.As<byte[]>(buckets).Length - (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? 0u : 1u);

    /// <summary>A bucket's keys. Unchecked: the index must derive from the length of this same array. Any skew is less than a bucket, so suits any array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TKey At(Array buckets, nuint skew, nuint index)
    {
        Debug.Assert(index < Length(buckets));
        nuint offset = (index * (nuint)(8 * SlotSize)) + (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? 0 : skew);
        return ref Unsafe.As<byte, TKey>(ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<byte[]>(buckets)), offset));
    }

    /// <summary>The value in the lowest of a bucket's slots. Unchecked: there must be one. In a set it is a stand-in, never to be written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TValue Value(ref TKey keys, uint slots) =>
        ref Unsafe.Add(ref Unsafe.As<TKey, TValue>(ref Unsafe.Add(ref keys, typeof(TValue) == typeof(NoValue) ? 0 : 8)), uint.TrailingZeroCount(slots));

    // Any other hasher may leave half its bits empty or ignore the seed. The table must survive both.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong OwnHash(TKey key, ulong seed)
    {
        ulong hash = default(THasher).Hash(key, seed);
        return hash ^ (hash >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly unsafe ref TKey Home(Array buckets, TKey key, ulong word, out ulong product, out nuint home)
    {
        product = ((typeof(THasher) == typeof(DefaultHasher<TKey>) ? word : OwnHash(key, _seed)) ^ _seed) * _multiplier;
        home = Scale.Of(product, Length(buckets));
        ref TKey keys = ref At(buckets, _skew, home);

        // Values on a cache line of their own then load while the keys do. A prefetch never faults, so the array need not be pinned.
        if (Sse.IsSupported && SlotSize > 8 && Unsafe.SizeOf<TValue>() <= 8)
            Sse.Prefetch0(Unsafe.AsPointer(ref Value(ref keys, 0x80)));

        return ref keys;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Vacate(ref TKey keys, uint match, nuint index)
    {
        ref TValue slot = ref Value(ref keys, match);
        TValue value = slot;
        if (typeof(TValue) != typeof(NoValue))
            slot = default!;

        Unsafe.Add(ref keys, uint.TrailingZeroCount(match)) = KeyBits<TKey>.FromWord(KeyBits<TKey>.Sentinel);
        Tally.Count--;
        _start = (uint)index;
        return value;
    }
}
