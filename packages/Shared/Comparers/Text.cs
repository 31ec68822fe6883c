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

        // As in StringHasher, the reads are intrinsics, which cost the caller no locals.
        ref byte a = ref Unsafe.As<char, byte>(ref Unsafe.AsRef(in stored.GetPinnableReference())), b = ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(key));
        nuint length = (uint)key.Length;
        if (length - 2 <= 6)
        {
            nuint step = ((length + 4) >> 1) & 4, last = (2 * length) - 4;
            return ((Unsafe.ReadUnaligned<uint>(ref a) ^ Unsafe.ReadUnaligned<uint>(ref b))
                | (Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref a, step)) ^ Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref b, step)))
                | (Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref a, last - step)) ^ Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref b, last - step)))
                | (Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref a, last)) ^ Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref b, last)))) == 0;
        }

        return length - 9 <= 7
            ? ((Vector128.LoadUnsafe(ref a) ^ Vector128.LoadUnsafe(ref b)) | (Vector128.LoadUnsafe(ref a, (2 * length) - 16) ^ Vector128.LoadUnsafe(ref b, (2 * length) - 16))) == Vector128<byte>.Zero
            : length == 1 ? Unsafe.As<byte, char>(ref a) == Unsafe.As<byte, char>(ref b)
            : EqualAnyhow(stored, key);
    }

    // These three are out of line, so that a search stays small enough to inline.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong HashIgnoringCase(ReadOnlySpan<char> key, ulong seed) => StringHasher.HashIgnoreCase(key, seed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool EqualIgnoringCase(string stored, ReadOnlySpan<char> key) => key.Equals(Of(stored), StringComparison.OrdinalIgnoreCase);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool EqualAnyhow(string stored, ReadOnlySpan<char> key) => key.SequenceEqual(Of(stored));
}
