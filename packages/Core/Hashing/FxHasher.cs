namespace Collections.Family;

/// <summary>
/// In the style of rustc's hash: a rotation, an exclusive or and one multiplication for each word. Its low bits are weak.
/// </summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <example><code><![CDATA[
/// var names = new ThinMap<long, string, FxHasher<long>> { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
/// ]]></code></example>
public readonly struct FxHasher<T> : IHasher<T>
{
    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(T key, ulong seed) => KeyWords.Hash<T, FxMixer>(key, seed);
}

// The multiplier is 2^64 times the fraction of the square root of 13. Both of rustc's pile consecutive keys up in the high bits.
internal readonly struct FxMixer : IHasher<ulong>
{
    public ulong Hash(ulong key, ulong seed) => (BitOperations.RotateLeft(seed, 5) ^ key) * 0x9B05688C2B3E6C1F;
}
