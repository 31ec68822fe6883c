namespace Collections.Family;

/// <summary>In the style of rustc's hash: a rotation, an exclusive or and one multiplication for each word. Its low bits are weak.</summary>
/// <typeparam name="T">The key type.</typeparam>
public readonly struct FxHasher<T> : IHasher<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(T key, ulong seed) => KeyWords.Hash<T, FxMixer>(key, seed);
}

// The multiplier is that of rustc-hash 2. The older one is 2^64 over pi, which piles consecutive keys into 355 spots.
internal readonly struct FxMixer : IHasher<ulong>
{
    public ulong Hash(ulong key, ulong seed) => (BitOperations.RotateLeft(seed, 5) ^ key) * 0xF1357AEA2E62A9C5;
}
