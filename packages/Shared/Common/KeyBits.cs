namespace Collections.Family;

/// <summary>What can be known of a key from its bits.</summary>
/// <remarks>
/// Facts about a type are static readonly fields throughout the engines. The JIT folds a field before it reads the
/// branches that depend on it, whereas a property spends the caller's inlining budget on code that is then thrown away.
/// NativeAOT folds the field too, provided that its initialiser reaches no type test but a comparison of typeofs.
/// </remarks>
internal static class KeyBits<T>
{
    /// <summary>Whether the key is a primitive integer or a <see cref="char"/>.</summary>
    public static readonly bool IsInteger =
        Is<int>() || Is<uint>() || Is<long>() || Is<ulong>() || Is<short>() || Is<ushort>() || Is<byte>() || Is<sbyte>() || Is<char>() || Is<nint>() || Is<nuint>();

    private static readonly bool IsKnownBitwise =
        IsInteger || Is<Int128>() || Is<UInt128>() || Is<Guid>() || Is<TimeSpan>() || Is<TimeOnly>() || Is<DateOnly>()
        || Is<(int, int)>() || Is<(uint, uint)>() || Is<(long, long)>() || Is<(ulong, ulong)>()
        || Is<(short, short)>() || Is<(ushort, ushort)>() || Is<(char, char)>() || Is<(byte, byte)>();

    /// <summary>False for the runtime's common types, which implement none of the family's interfaces and so need no type test.</summary>
    public static readonly bool MayBeUsers =
        typeof(T).IsValueType && !(IsKnownBitwise || Is<double>() || Is<float>() || Is<decimal>() || Is<bool>() || Is<DateTime>() || Is<DateTimeOffset>());

    /// <summary>Whether two keys are equal exactly when their bits are.</summary>
    public static readonly bool IsBitwise = IsKnownBitwise || (MayBeUsers && !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && default(T) is Enum or ISentinel<T>);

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

    public static bool Is<TOther>() => typeof(T) == typeof(TOther);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ShortWord(T key) => Unsafe.SizeOf<T>() == 2 ? Unsafe.BitCast<T, ushort>(key) : Unsafe.BitCast<T, byte>(key);
}
