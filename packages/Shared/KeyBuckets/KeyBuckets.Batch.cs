using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    private const int PrefetchDistance = 32;

    // Whether the table outgrows the core's own caches. Below that, prefetching costs more than it saves.
    private readonly bool PrefetchPays => Sse.IsSupported && (long)_buckets.LengthOrZero * Unsafe.SizeOf<Bucket<TKey, TValue>>() > 1 << 20;

    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        int count = 0, prefetched = PrefetchPays ? keys.Length - PrefetchDistance : 0;
        for (int i = 0; i < Math.Min(prefetched, PrefetchDistance); i++)
            Prefetch(_buckets, keys[i], _seed);

        for (int i = 0; i < keys.Length; i++)
        {
            if (i < prefetched)
            {
                int hits = GetAtHome(keys[i..], values[i..prefetched]);
                found.Slice(i, hits).Fill(true);
                (i, count) = (i + hits, count + hits);
            }

            count += (found[i] = TryGetValue(keys[i], out values[i]!)) ? 1 : 0;
        }

        return count;
    }

    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            if (i < keys.Length - PrefetchDistance && PrefetchPays)
                Prefetch(_buckets, keys[i + PrefetchDistance], _seed);

            FindOrAdd(keys[i], out _) = values[i];
        }
    }

    // A prefetch never faults, so the array need not be pinned.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Prefetch(AlignedArray<Bucket<TKey, TValue>> buckets, TKey key, ulong seed)
    {
        ref var bucket = ref buckets[buckets.Home(TableHash.Of<TKey, THasher>(key, seed))];
        Sse.Prefetch0(Unsafe.AsPointer(ref bucket));
        bucket.PrefetchValues();
    }

    // Fills values until a key is not in its home bucket, and gives how many it filled. The loop makes no call, so it stays
    // in registers. There must be PrefetchDistance more keys than values.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int GetAtHome(ReadOnlySpan<TKey> keys, Span<TValue> values)
    {
        var (buckets, seed) = (_buckets, _seed);
        ref TKey next = ref MemoryMarshal.GetReference(keys);
        int i = 0;
        for (; i < values.Length; i++, next = ref Unsafe.Add(ref next, 1))
        {
            Prefetch(buckets, Unsafe.Add(ref next, PrefetchDistance), seed);
            TKey key = next;
            uint hash = TableHash.Of<TKey, THasher>(key, seed);
            ref var bucket = ref buckets[buckets.Home(hash)];
            uint match = IsSentinel(key) ? 0 : BucketKeys<TKey>.Match(ref bucket.Keys, key, hash);
            if (match == 0)
                break;

            values[i] = bucket.FirstValue(match);
        }

        return i;
    }
}
