using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>
/// Finds an ordinal string among a few, for a key that is likely to be there. A loop that stops at the key mispredicts its
/// exit; this one marks the keys whose length and ends agree with it, and then compares those alone.
/// </summary>
internal static class StringScan
{
    /// <summary>The key's index, or -1. Unchecked: the keys must be strings, and at most 32.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find<TKey>(ReadOnlySpan<TKey> keys, TKey key)
    {
        Throw.IfNull(key);
        return Scan(Unsafe.BitCast<ReadOnlySpan<TKey>, ReadOnlySpan<string>>(keys), Unsafe.As<string>(key));
    }

    private static int Scan(ReadOnlySpan<string> keys, string key)
    {
        int sketch = Sketch(key);
        uint marks = 0;
        foreach (string stored in keys)
            marks = (2 * marks) + (Sketch(stored) == sketch ? 1u : 0u);

        for (; marks != 0; marks &= marks - 1)
        {
            int index = keys.Length - 1 - BitOperations.TrailingZeroCount(marks);
            if (Equal(keys[index], key))
                return index;
        }

        return -1;
    }

    // Both reads stay inside an empty string too: the first is of its terminator, and the last of half its length, which is zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sketch(string text) => (2 * ((8 * Start(text)) + Unsafe.Add(ref Start(text), (nint)(uint)text.Length - 1))) + text.Length;

    // Four reads of eight characters, spread evenly, cover any length from 8 to 32 with no branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Equal(string stored, string key)
    {
        uint last = (uint)key.Length - 8;
        if (last > 24 || stored.Length != key.Length)
            return Text.Equal(stored, Text.Of(key));

        uint step = (last + 2) / 3;
        return (Differ(stored, key, 0) | Differ(stored, key, step) | Differ(stored, key, last - step) | Differ(stored, key, last)) == Vector128<ushort>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Differ(string left, string right, nuint at) => Vector128.LoadUnsafe(ref Start(left), at) ^ Vector128.LoadUnsafe(ref Start(right), at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ushort Start(string text) => ref Unsafe.As<char, ushort>(ref Unsafe.AsRef(in text.GetPinnableReference()));
}
