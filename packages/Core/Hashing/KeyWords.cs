using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

/// <summary>Feeds a key to a hasher as 64-bit words, such that equal keys give equal words. A hasher need only mix one word.</summary>
internal static class KeyWords
{
    /// <summary>2^64 divided by the golden ratio.</summary>
    public const ulong Golden = 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash<T, TMixer>(T key, ulong seed)
        where TMixer : struct, IHasher<ulong> =>
        typeof(T).IsValueType && KeyBits<T>.IsWord ? default(TMixer).Hash(KeyBits<T>.Word(key), seed) : Wide<T, TMixer>(key, seed);

    /// <summary>A second seed. Both factors of a <see cref="Fold"/> take one, so that no fixed key can make either zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Secret(ulong seed) => BitOperations.RotateLeft(seed, 29) ^ 0xD6E8FEB86659FD93;

    /// <summary>
    /// Folds a 128-bit product. On x64 <c>Math.BigMul</c> passes the low half through memory, which is slower than multiplying twice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Fold(ulong left, ulong right) =>
        Bmi2.X64.IsSupported
            ? Bmi2.X64.MultiplyNoFlags(left, right) ^ (left * right)
            : Math.BigMul(left, right, out ulong low) ^ low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Wide<T, TMixer>(T key, ulong seed)
        where TMixer : struct, IHasher<ulong>
    {
        if (!typeof(T).IsValueType && key is string text)
            return Bytes<TMixer>(MemoryMarshal.AsBytes(text.AsSpan()), seed);

        if (!typeof(T).IsValueType || !KeyBits<T>.IsBitwise)
            return default(TMixer).Hash(Canonical(key), seed);

        if (Unsafe.SizeOf<T>() != 16)
            return Bytes<TMixer>(KeyBits<T>.Bytes(ref key), seed);

        var halves = Unsafe.BitCast<T, Vector128<ulong>>(key);
        return typeof(TMixer) == typeof(DefaultMixer)
            ? Fold(halves[0] ^ Secret(seed), halves[1] ^ seed ^ Golden) * Golden
            : default(TMixer).Hash(halves[1], Chain(default(TMixer).Hash(halves[0], seed)));
    }

    // A product's high bits are its best, and the next multiplication spreads only from low to high.
    private static ulong Chain(ulong hash) => BitOperations.RotateLeft(hash, 26);

    private static ulong Bytes<TMixer>(ReadOnlySpan<byte> bytes, ulong seed)
        where TMixer : struct, IHasher<ulong>
    {
        for (; bytes.Length >= 8; bytes = bytes[8..])
            seed = Chain(default(TMixer).Hash(MemoryMarshal.Read<ulong>(bytes), seed));

        // The leading 1 tells tails of different lengths apart.
        ulong tail = 1;
        foreach (byte next in bytes)
            tail = (tail << 8) | next;

        return default(TMixer).Hash(tail, seed);
    }

    // These types' own hash codes fold 64 bits to 32, which makes whole families of keys collide.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Canonical<T>(T key)
    {
        if (typeof(T) == typeof(double))
        {
            double number = Unsafe.BitCast<T, double>(key);
            return number == 0 ? 0 : double.IsNaN(number) ? 1 : BitConverter.DoubleToUInt64Bits(number);
        }

        if (typeof(T) == typeof(DateTime))
            return (ulong)Unsafe.BitCast<T, DateTime>(key).Ticks;

        if (typeof(T) == typeof(DateTimeOffset))
            return (ulong)Unsafe.BitCast<T, DateTimeOffset>(key).UtcTicks;

        return Throw.IsNull(key) ? 0 : (uint)key.GetHashCode();
    }
}
