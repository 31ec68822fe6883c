namespace Collections.Family;

/// <summary>A key's share of a struct map's hash code.</summary>
internal static class KeyHash
{
    /// <summary>
    /// Hashes as the comparer does; null stands for default equality. Ordinal strings are hashed without their case, since such
    /// a map may equal one that ignores case.
    /// </summary>
    public static int Of<TKey>(TKey key, IEqualityComparer<TKey>? comparer)
        where TKey : notnull
    {
        if (key is string text && (comparer is null || ReferenceEquals(comparer, StringComparer.Ordinal)))
            return StringComparer.OrdinalIgnoreCase.GetHashCode(text);

        return comparer?.GetHashCode(key) ?? key.GetHashCode();
    }
}
