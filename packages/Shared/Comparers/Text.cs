using System.Runtime.Intrinsics;

namespace Collections.Family;

internal static class Text
{
    /// <summary>The characters of a string that is not null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Of(string text) => MemoryMarshal.CreateReadOnlySpan(in text.GetPinnableReference(), text.Length);

    /// <summary>
    /// Ordinal equality. Words are compared inline, by overlapping reads. The branches are those of <see cref="StringHasher"/>,
    /// which has just taught them to the predictor; the library's own would add a misprediction for most words.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(string stored, ReadOnlySpan<char> key)
    {
        if (stored.Length != key.Length)
            return false;

        ref char a = ref Unsafe.AsRef(in stored.GetPinnableReference()), b = ref MemoryMarshal.GetReference(key);
        nuint length = (uint)key.Length;
        if (length - 2 <= 6)
        {
            nuint step = ((length + 4) >> 2) & 2;
            return (Two(ref a, ref b, 0) | Two(ref a, ref b, step) | Two(ref a, ref b, length - 2 - step) | Two(ref a, ref b, length - 2)) == 0;
        }

        return length - 9 <= 7 ? (Eight(ref a, ref b, 0) | Eight(ref a, ref b, length - 8)) == Vector128<ushort>.Zero
            : length == 1 ? a == b
            : key.SequenceEqual(Of(stored));
    }

    // These two are out of line, so that a search stays small enough to inline.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong HashIgnoringCase(ReadOnlySpan<char> key, ulong seed) => StringHasher.HashIgnoreCase(key, seed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool EqualIgnoringCase(string stored, ReadOnlySpan<char> key) => key.Equals(Of(stored), StringComparison.OrdinalIgnoreCase);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Two(ref char a, ref char b, nuint at) =>
        Unsafe.ReadUnaligned<uint>(ref Unsafe.As<char, byte>(ref Unsafe.Add(ref a, at))) ^ Unsafe.ReadUnaligned<uint>(ref Unsafe.As<char, byte>(ref Unsafe.Add(ref b, at)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Eight(ref char a, ref char b, nuint at) =>
        Vector128.LoadUnsafe(ref Unsafe.As<char, ushort>(ref a), at) ^ Vector128.LoadUnsafe(ref Unsafe.As<char, ushort>(ref b), at);
}
