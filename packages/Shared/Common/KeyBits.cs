namespace Collections.Family;

/// <summary>What can be known of a key from its bits. Every test on <typeparamref name="T"/> folds to a constant when compiled.</summary>
internal static class KeyBits<T>
{
    /// <summary>Whether two keys are equal exactly when their bits are.</summary>
    public static bool IsBitwise
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T).IsPrimitive
            ? typeof(T) != typeof(double) && typeof(T) != typeof(float)
            : typeof(T).IsEnum || (typeof(T).IsValueType && Composite.IsBitwise);
    }

    /// <summary>The bits of a key of at most eight bytes, zero-extended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Word(T key) =>
        Unsafe.SizeOf<T>() == 4 ? Unsafe.BitCast<T, uint>(key)
        : Unsafe.SizeOf<T>() == 8 ? Unsafe.BitCast<T, ulong>(key)
        : Unsafe.SizeOf<T>() == 2 ? Unsafe.BitCast<T, ushort>(key)
        : Unsafe.SizeOf<T>() == 1 ? Unsafe.BitCast<T, byte>(key)
        : OddSizedWord(key);

    /// <summary>The bytes of a value that holds no references.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Bytes(ref T key) => MemoryMarshal.CreateSpan(ref Unsafe.As<T, byte>(ref key), Unsafe.SizeOf<T>());

    /// <summary>Compares bitwise keys by their bits and all others by their own <c>Equals</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(T left, T right) =>
        IsBitwise && Unsafe.SizeOf<T>() <= 8 ? Word(left) == Word(right) : EqualityComparer<T>.Default.Equals(left, right);

    private static ulong OddSizedWord(T key)
    {
        ulong word = 0;
        Bytes(ref key).CopyTo(KeyBits<ulong>.Bytes(ref word));
        return word;
    }

    // A class of its own, so that primitive keys never wait on a static constructor.
    private static class Composite
    {
        public static readonly bool IsBitwise =
            typeof(T) == typeof(Guid) || typeof(T) == typeof(Int128) || typeof(T) == typeof(UInt128)
            || typeof(T) == typeof(TimeSpan) || typeof(T) == typeof(TimeOnly) || typeof(T) == typeof(DateOnly)
            || IsPairOf<int>() || IsPairOf<uint>() || IsPairOf<long>() || IsPairOf<ulong>()
            || IsPairOf<short>() || IsPairOf<ushort>() || IsPairOf<char>() || IsPairOf<byte>()
            || (!RuntimeHelpers.IsReferenceOrContainsReferences<T>() && default(T) is ISentinel<T>);

        private static bool IsPairOf<TItem>() => typeof(T) == typeof((TItem, TItem));
    }
}
