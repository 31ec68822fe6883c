namespace Collections.Family;

internal static class EntryMatching
{
    /// <summary>
    /// Whether an entry holds the key. A word is as quick to compare as its hash. Any other key's <c>Equals</c> may be a user's, and is
    /// called only where the hashes agree.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Matches<TKey, TValue>(this EntryArray<TKey, TValue> entries, int entry, TKey key, uint hash)
    {
        if (!typeof(TKey).IsPrimitive && !KeyBits<TKey>.IsWord && entries.Hash(entry) != (int)hash)
            return false;

        return KeyBits<TKey>.Equal(entries.Key(entry), key);
    }
}
