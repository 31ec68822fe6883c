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
    /// See the "string hits" row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(string stored, ReadOnlySpan<char> key)
    {
        if (stored.Length != key.Length)
            return false;

        // Every read below starts and ends within both texts, which have this one length.
        ref byte a = ref Unsafe.As<char, byte>(ref Unsafe.AsRef(in stored.GetPinnableReference()));
        ref byte b = ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(key));
        nuint bytes = 2 * (nuint)(uint)key.Length;
        if (key.Length is >= 2 and <= 8)
        {
            nuint step = ((bytes + 8) >> 2) & 4, last = bytes - 4;
            Debug.Assert(step <= last);
            return (Differ(ref a, ref b, 0) | Differ(ref a, ref b, step) | Differ(ref a, ref b, last - step)
                | Differ(ref a, ref b, last)) == 0;
        }

        if (key.Length is >= 9 and <= 16)
        {
            var start = Vector128.LoadUnsafe(ref a) ^ Vector128.LoadUnsafe(ref b);
            var end = Vector128.LoadUnsafe(ref a, bytes - 16) ^ Vector128.LoadUnsafe(ref b, bytes - 16);
            return (start | end) == Vector128<byte>.Zero;
        }

        return key.Length == 1 ? stored[0] == key[0] : EqualSlow(stored, key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Differ(ref byte a, ref byte b, nuint offset) =>
        Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref a, offset)) ^ Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref b, offset));

    [MethodImpl(Jit.OptimizedCall)]
    private static bool EqualSlow(string stored, ReadOnlySpan<char> key) => key.SequenceEqual(Of(stored));
}
