namespace Collections.Family;

/// <summary>
/// Fowler-Noll-Vo 1a, seeded: an exclusive or and a multiplication for each byte. A last multiplication carries the final
/// bytes into the high bits, so results differ from the published function's.
/// </summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <example><code><![CDATA[
/// var names = new ThinMap<long, string, Fnv1aHasher<long>> { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
/// ]]></code></example>
public readonly struct Fnv1aHasher<T> : IHasher<T>
{
    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(T key, ulong seed) => KeyWords.Hash<T, Fnv1aMixer>(key, seed);
}

internal readonly struct Fnv1aMixer : IHasher<ulong>
{
    public ulong Hash(ulong key, ulong seed)
    {
        ulong hash = seed ^ 0xCBF29CE484222325;
        for (int shift = 0; shift < 64; shift += 8)
            hash = (hash ^ (byte)(key >> shift)) * 0x100000001B3;

        return hash * KeyWords.Golden;
    }
}
