namespace Collections.Family;

/// <summary>One multiplication by 2^64 over the golden ratio, which spaces consecutive keys evenly. Its low bits are weak.</summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <example><code><![CDATA[
/// var names = new ThinMap<long, string, FibonacciHasher<long>> { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
/// ]]></code></example>
public readonly struct FibonacciHasher<T> : IHasher<T>
{
    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(T key, ulong seed) => KeyWords.Hash<T, FibonacciMixer>(key, seed);
}

internal readonly struct FibonacciMixer : IHasher<ulong>
{
    public ulong Hash(ulong key, ulong seed) => (key ^ seed) * KeyWords.Golden;
}
