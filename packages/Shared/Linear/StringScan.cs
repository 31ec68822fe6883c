using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>
/// Finds an ordinal string among a few, for a key that is likely to be there. A loop that stops at the key mispredicts its
/// exit; this one marks the keys whose length and ends agree with it, and then compares those alone.
/// </summary>
internal static class StringScan
{
    /// <summary>The key's index, or -1. The keys must be strings. Only the last 32 are searched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find<TKey>(ReadOnlySpan<TKey> keys, TKey key)
    {
        Debug.Assert(typeof(TKey) == typeof(string));
        Throw.IfNull(key);
        return Scan(Unsafe.BitCast<ReadOnlySpan<TKey>, ReadOnlySpan<string>>(keys), Unsafe.As<string>(key));
    }

    private static int Scan(ReadOnlySpan<string> keys, string key)
    {
        int fingerprint = Fingerprint(key);
        uint marks = 0;
        foreach (string stored in keys)
            marks = (2 * marks) + (Fingerprint(stored) == fingerprint ? 1u : 0u);

        for (; marks != 0; marks &= marks - 1)
        {
            int index = keys.Length - 1 - BitOperations.TrailingZeroCount(marks);
            if (Equal(keys[index], key))
                return index;
        }

        return -1;
    }

    // Mixes the length and the first and last characters. Both reads stay inside an empty string too: the first is of its
    // terminator, and the last of half its length field, which is zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Fingerprint(string text)
    {
        int last = Unsafe.Add(ref Start(text), (nint)(uint)text.Length - 1);
        Debug.Assert(last == (text.Length == 0 ? 0 : text[^1]));
        return (2 * ((8 * Start(text)) + last)) + text.Length;
    }

    // Four reads of eight characters, spread evenly, cover any length from 8 to 32 with no branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Equal(string stored, string key)
    {
        uint last = (uint)key.Length - 8;
        if (last > 24 || stored.Length != key.Length)
            return Text.Equal(stored, Text.Of(key));

        uint step = (last + 2) / 3;
        var difference = Differ(stored, key, 0) | Differ(stored, key, step) | Differ(stored, key, last - step) | Differ(stored, key, last);
        return difference == Vector128<ushort>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Differ(string left, string right, nuint at)
    {
        Debug.Assert(left.Length == right.Length && (long)at + Vector128<ushort>.Count <= left.Length);
        return Vector128.LoadUnsafe(ref Start(left), at) ^ Vector128.LoadUnsafe(ref Start(right), at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ushort Start(string text) => ref Unsafe.As<char, ushort>(ref Unsafe.AsRef(in text.GetPinnableReference()));
}
