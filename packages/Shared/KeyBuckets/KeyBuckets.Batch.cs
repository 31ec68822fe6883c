using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    public const int PrefetchDistance = 32;

    // Whether the table outgrows the core's own caches. Below that, prefetching costs more than it saves.
    public readonly bool PrefetchPays => Sse.IsSupported && (long)Capacity * SlotSize > 3 << 18;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly unsafe void Prefetch(Array buckets, TKey key) => Sse.Prefetch0(Unsafe.AsPointer(ref Home(buckets, key, KeyBits<TKey>.Word(key), out _, out _)));

    // Fills values until a key is not in its home bucket, and gives how many it filled. The loop makes no call, so it stays
    // in registers. There must be PrefetchDistance more keys than values.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int GetAtHome(ReadOnlySpan<TKey> keys, Span<TValue> values)
    {
        var table = new KeyBuckets<TKey, TValue, THasher> { _seed = _seed, _multiplier = _multiplier, _skew = _skew };
        var buckets = _buckets!;
        ref TKey next = ref MemoryMarshal.GetReference(keys);
        int i = 0;
        for (; i < values.Length; i++, next = ref Unsafe.Add(ref next, 1))
        {
            table.Prefetch(buckets, Unsafe.Add(ref next, PrefetchDistance));
            ulong word = KeyBits<TKey>.Word(next);
            ref TKey bucket = ref table.Home(buckets, next, word, out _, out _);
            uint match = Lanes.Match(ref bucket, word);
            if (match == 0 || word == KeyBits<TKey>.Sentinel)
                break;

            values[i] = Value(ref bucket, match);
        }

        return i;
    }
}
