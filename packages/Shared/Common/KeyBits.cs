namespace Collections.Family;

/// <summary>What can be known of a key from its bits.</summary>
/// <remarks>
/// Facts about a type are static readonly fields throughout the engines. The JIT folds a field before it reads the
/// branches that depend on it, whereas a property spends the caller's inlining budget on code that is then thrown away.
/// </remarks>
internal static class KeyBits<T>
{
    /// <summary>Whether two keys are equal exactly when their bits are.</summary>
    public static readonly bool IsBitwise =
        !RuntimeHelpers.IsReferenceOrContainsReferences<T>()
        && default(T) is int or uint or long or ulong or short or ushort or byte or sbyte or char or nint or nuint or Int128 or UInt128
            or Enum or Guid or TimeSpan or TimeOnly or DateOnly or ISentinel<T>
            or ValueTuple<int, int> or ValueTuple<uint, uint> or ValueTuple<long, long> or ValueTuple<ulong, ulong>
            or ValueTuple<short, short> or ValueTuple<ushort, ushort> or ValueTuple<char, char> or ValueTuple<byte, byte>;

    /// <summary>Whether the key is bitwise and the size of a vector lane: 1, 2, 4 or 8 bytes.</summary>
    public static readonly bool IsWord = IsBitwise && Unsafe.SizeOf<T>() is 1 or 2 or 4 or 8;

    /// <summary>The bits of a key of 1, 2, 4 or 8 bytes, zero-extended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Word(T key) =>
        Unsafe.SizeOf<T>() == 4 ? Unsafe.BitCast<T, uint>(key) : Unsafe.SizeOf<T>() == 8 ? Unsafe.BitCast<T, ulong>(key) : ShortWord(key);

    /// <summary>The bytes of a value that holds no references.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Bytes(ref T key) => MemoryMarshal.CreateSpan(ref Unsafe.As<T, byte>(ref key), Unsafe.SizeOf<T>());

    /// <summary>Compares word-sized bitwise keys by their bits, and all others by their own <c>Equals</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(T left, T right) =>
        !typeof(T).IsPrimitive && typeof(T).IsValueType && IsWord ? Word(left) == Word(right) : EqualityComparer<T>.Default.Equals(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ShortWord(T key) => Unsafe.SizeOf<T>() == 2 ? Unsafe.BitCast<T, ushort>(key) : Unsafe.BitCast<T, byte>(key);
}
