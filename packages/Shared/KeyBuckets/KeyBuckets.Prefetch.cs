using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    /// <summary>Whether the table outgrows the core's own caches. Below that, prefetching costs more than it saves.</summary>
    public readonly bool PrefetchPays => Sse.IsSupported && (long)_buckets.LengthOrZero * Unsafe.SizeOf<Bucket<TKey, TValue>>() > 1 << 20;

    /// <summary>Starts loading the key's home bucket. A prefetch never faults, so the array need not be pinned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly unsafe void Prefetch(TKey key)
    {
        var buckets = _buckets;
        ref var bucket = ref buckets[buckets.Home(Hash(key))];
        Sse.Prefetch1(Unsafe.AsPointer(ref bucket));
        bucket.PrefetchValues();
    }
}
