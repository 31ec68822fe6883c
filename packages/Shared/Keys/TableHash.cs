namespace Collections.Family;

/// <summary>Turns a hasher's result into the 32 bits that a table uses.</summary>
internal static class TableHash
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of<TKey, THasher>(TKey key, ulong seed)
        where THasher : struct, IHasher<TKey>
    {
        ulong hash = default(THasher).Hash(key, seed);

        // Any other hasher may leave the high bits empty or ignore the seed. The table must survive both.
        if (typeof(THasher) != typeof(DefaultHasher<TKey>) && typeof(THasher) != typeof(TabulationHasher<TKey>))
            hash = (hash ^ (hash >> 32) ^ seed) * 0x9E3779B97F4A7C15;

        return (uint)(hash >> 32);
    }
}
