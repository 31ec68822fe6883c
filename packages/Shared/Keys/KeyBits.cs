using System.Reflection;

namespace Collections.Family;

/// <summary>What can be known of a key from its bits.</summary>
/// <remarks>
/// These facts are static readonly fields. The JIT folds a field before it reads the
/// branches that depend on it, whereas a property spends the caller's inlining budget on code that is then thrown away.
/// NativeAOT folds the field too, provided that its initialiser reaches no type test but a comparison of typeofs.
/// </remarks>
internal static class KeyBits<T>
{
    /// <summary>Whether the key is a primitive integer or a <see cref="char"/>.</summary>
    public static readonly bool IsInteger =
        typeof(T) == typeof(int) || typeof(T) == typeof(long) || typeof(T) == typeof(uint) || typeof(T) == typeof(ulong)
        || typeof(T) == typeof(char) || typeof(T) == typeof(byte)
        || typeof(T) == typeof(short) || typeof(T) == typeof(ushort) || typeof(T) == typeof(sbyte) || typeof(T) == typeof(nint)
        || typeof(T) == typeof(nuint);

    /// <summary>False for the runtime's common types, which implement none of the family's interfaces and so need no type test.</summary>
    public static readonly bool MayBeUserDefined = !IsInteger && typeof(T).IsValueType && !IsKnownBitwise() && !IsKnownOtherwise();

    /// <summary>Whether two keys are equal exactly when their bits are.</summary>
    public static readonly bool IsBitwise = IsInteger
        || (typeof(T).IsValueType && (MayBeUserDefined ? PromisesBitwise() : IsKnownBitwise()));

    /// <summary>Whether the key is bitwise and the size of a vector lane: 1, 2, 4 or 8 bytes.</summary>
    public static readonly bool IsWord = IsBitwise && Unsafe.SizeOf<T>() is 1 or 2 or 4 or 8;

    /// <summary>Whether the key is a word of a user's type, whose own <c>Equals</c> is then never run.</summary>
    public static readonly bool IsUserDefinedWord = MayBeUserDefined && IsWord;

    /// <summary>
    /// Whether the key is a word, and no tuple: those are mostly cells of a grid, which do better where neighbours stay together.
    /// </summary>
    public static readonly bool SuitsBuckets = IsInteger || (IsWord && !IsPair());

    /// <summary>For a word, the bits that mark an empty slot.</summary>
    public static readonly ulong Sentinel = IsUserDefinedWord ? OwnSentinel() : 0;

    /// <summary>The bits of a key of 1, 2, 4 or 8 bytes, zero-extended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Word(T key)
    {
        if (Unsafe.SizeOf<T>() == 4)
            return Unsafe.BitCast<T, uint>(key);

        if (Unsafe.SizeOf<T>() == 2)
            return Unsafe.BitCast<T, ushort>(key);

        if (Unsafe.SizeOf<T>() == 1)
            return Unsafe.BitCast<T, byte>(key);

        return typeof(T).IsPrimitive || !BitConverter.IsLittleEndian ? Unsafe.BitCast<T, ulong>(key) : InHalves(key);
    }

    /// <summary>The key of 1, 2, 4 or 8 bytes that has these low bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FromWord(ulong word)
    {
        if (Unsafe.SizeOf<T>() == 4)
            return Unsafe.BitCast<uint, T>((uint)word);

        if (Unsafe.SizeOf<T>() == 8)
            return Unsafe.BitCast<ulong, T>(word);

        return Unsafe.SizeOf<T>() == 2 ? Unsafe.BitCast<ushort, T>((ushort)word) : Unsafe.BitCast<byte, T>((byte)word);
    }

    /// <summary>The bytes of a value that holds no references.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Bytes(ref T key) => MemoryMarshal.CreateSpan(ref Unsafe.As<T, byte>(ref key), Unsafe.SizeOf<T>());

    /// <summary>Compares a user's word-sized bitwise keys by their bits, and all others by their own <c>Equals</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(T left, T right) =>
        !typeof(T).IsPrimitive && !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && IsUserDefinedWord
            ? Word(left) == Word(right)
            : EqualityComparer<T>.Default.Equals(left, right);

    public static bool Is<TOther>() => typeof(T) == typeof(TOther);

    // These are methods so that an integer key, which needs none of them, does not pay to load the types that they name.
    private static bool IsKnownBitwise() =>
        typeof(T) == typeof(Guid) || typeof(T) == typeof(Int128) || typeof(T) == typeof(UInt128) || typeof(T) == typeof(TimeSpan)
        || typeof(T) == typeof(TimeOnly) || typeof(T) == typeof(DateOnly)
        || IsPair();

    private static bool IsPair() =>
        typeof(T) == typeof((int, int)) || typeof(T) == typeof((uint, uint)) || typeof(T) == typeof((long, long))
        || typeof(T) == typeof((ulong, ulong))
        || typeof(T) == typeof((short, short)) || typeof(T) == typeof((ushort, ushort)) || typeof(T) == typeof((char, char))
        || typeof(T) == typeof((byte, byte));

    private static bool IsKnownOtherwise() =>
        typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(decimal) || typeof(T) == typeof(bool)
        || typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTimeOffset);

    private static bool PromisesBitwise() =>
        !RuntimeHelpers.IsReferenceOrContainsReferences<T>()
            && (default(T) is Enum || (default(T) is ISentinel<T> && !HoldsFloat(typeof(T))));

    // 0.0 equals -0.0, so such a type cannot keep its promise.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Where the fields cannot be seen, the promise is believed.")]
    private static bool HoldsFloat(Type type)
    {
        if (type.IsPrimitive || !type.IsValueType)
            return type == typeof(float) || type == typeof(double);

        foreach (var field in type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
        {
            if (field.FieldType == typeof(Half) || field.FieldType == typeof(decimal) || HoldsFloat(field.FieldType))
                return true;
        }

        return false;
    }

    private static ulong OwnSentinel() => default(T) is ISentinel<T> key ? Word(key.GetSentinel()) : 0;

    // One wide read of two fields that were just written would stall: see the "tuple hits" row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong InHalves(T key)
    {
        Debug.Assert(Unsafe.SizeOf<T>() == 8);
        return Unsafe.As<T, uint>(ref key) | ((ulong)Unsafe.Add(ref Unsafe.As<T, uint>(ref key), 1) << 32);
    }
}
