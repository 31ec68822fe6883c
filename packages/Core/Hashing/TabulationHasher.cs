namespace Collections.Family;

/// <summary>
/// Simple tabulation: each byte of the key picks a random word from its own table, and the words are combined by exclusive
/// or. It keeps linear probing at expected O(1) for any set of keys. A 64-bit key is first cut to 32 bits by a random multiplication.
/// Such keys read 8 KB of tables and longer ones 16 KB, which fit the L1 cache. The tables are drawn anew in each process.
/// </summary>
/// <remarks>This type is immutable, and is thread-safe.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <example><code><![CDATA[
/// var names = new ThinMap<long, string, TabulationHasher<long>> { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
/// ]]></code></example>
public readonly struct TabulationHasher<T> : IHasher<T>
{
    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(T key, ulong seed) =>
        !KeyBits<T>.IsWord ? KeyWords.Hash<T, TabulationMixer>(key, seed)
        : TabulationMixer.FourBytes((uint)(Unsafe.SizeOf<T>() <= 4
        ? KeyBits<T>.Word(key) ^ seed : ((KeyBits<T>.Word(key) ^ seed) * TabulationMixer.Multiplier) >> 32), 0);
}

internal readonly struct TabulationMixer : IHasher<ulong>
{
    public static readonly ulong Multiplier = Seeds.Next();

    private static readonly ulong[] Tables = DrawTables();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FourBytes(uint bytes, uint first)
    {
        // In bounds: first is 0 or 1024, and four tables of 256 follow it.
        ref ulong tables = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Tables), first);
        nuint rest = bytes;
        return Unsafe.Add(ref tables, (nuint)(byte)rest) ^ Unsafe.Add(ref tables, (nuint)(byte)(rest >>= 8) + 256)
            ^ Unsafe.Add(ref tables, (nuint)(byte)(rest >>= 8) + 512) ^ Unsafe.Add(ref tables, (rest >> 8) + 768);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(ulong key, ulong seed) => FourBytes((uint)(key ^ seed), 0) ^ FourBytes((uint)((key ^ seed) >> 32), 1024);

    private static ulong[] DrawTables()
    {
        ulong[] tables = new ulong[8 * 256];
        new Random((int)(Seeds.Next() >> 33)).NextBytes(MemoryMarshal.AsBytes(tables.AsSpan()));
        return tables;
    }
}
