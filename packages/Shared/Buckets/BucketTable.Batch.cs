using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

internal sealed partial class BucketTable<TKey, TValue, THasher>
{
    public const int PrefetchDistance = 32;

    /// <summary>Whether the table outgrows the core's own caches. Below that, prefetching costs more than it saves.</summary>
    public bool PrefetchPays => Sse.IsSupported && (long)_buckets.Length * BucketArray<TKey, TValue>.BucketSize > 1 << 20;

    /// <summary>A prefetch never faults, so the array need not be pinned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(TKey key)
    {
        ref TKey bucket = ref _buckets[Home(Hash(key))];
        Sse.Prefetch0(Unsafe.AsPointer(ref bucket));
        BucketArray<TKey, TValue>.PrefetchValues(ref bucket);
    }

    /// <summary>Looks up each key, loading ahead, and returns the number found. The spans must be of one length.</summary>
    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        foreach (TKey key in keys[..Math.Min(keys.Length, PrefetchDistance)])
            Prefetch(key);

        int count = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            if ((uint)(i + PrefetchDistance) < (uint)keys.Length)
                Prefetch(keys[i + PrefetchDistance]);

            if (Search(keys[i], out var hit))
                (found[i], values[i], count) = (true, hit.Value, count + 1);
            else
                (found[i], values[i]) = (false, default!);
        }

        return count;
    }
}
