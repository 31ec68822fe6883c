namespace Collections.Family;

/// <summary>
/// Finds an ordinal string among a few, for a key that is likely to be there. A loop that stops at the key mispredicts its
/// exit; this one marks the keys of the right length and first character, and then compares those alone.
/// </summary>
internal static class StringScan
{
    /// <summary>The most keys that one mask can mark.</summary>
    public const int Most = 32;

    /// <summary>The key's index, or -1. Unchecked: <typeparamref name="TKey"/> must be <see cref="string"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find<TKey>(ReadOnlySpan<TKey> keys, TKey key)
    {
        Throw.IfNull(key);
        return Scan(Unsafe.BitCast<ReadOnlySpan<TKey>, ReadOnlySpan<string>>(keys), Unsafe.As<string>(key));
    }

    private static int Scan(ReadOnlySpan<string> keys, string key)
    {
        // An empty string's first character is its terminator.
        int length = key.Length, first = key.GetPinnableReference();
        uint marks = 0;
        foreach (string stored in keys)
            marks = (2 * marks) + (((stored.Length ^ length) | (stored.GetPinnableReference() ^ first)) == 0 ? 1u : 0u);

        for (; marks != 0; marks &= marks - 1)
        {
            int index = keys.Length - 1 - BitOperations.TrailingZeroCount(marks);
            if (Text.Equal(keys[index], Text.Of(key)))
                return index;
        }

        return -1;
    }
}
