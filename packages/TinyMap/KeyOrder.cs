namespace Collections.Family;

/// <summary>Searches sorted keys. A null comparer stands for the keys' own order, which for strings is ordinal.</summary>
internal static class KeyOrder<TKey>
{
    private static readonly ulong SignBit =
        KeyBits<TKey>.Is<int>() || KeyBits<TKey>.Is<long>() || KeyBits<TKey>.Is<short>() || KeyBits<TKey>.Is<sbyte>()
            || KeyBits<TKey>.Is<nint>()
            ? 1UL << ((8 * Unsafe.SizeOf<TKey>()) - 1)
            : 0;

    /// <summary>
    /// Whether keys that sort together surely have one hash code. A user's <c>CompareTo</c>, or a tuple's, need not agree with its
    /// <c>Equals</c>.
    /// </summary>
    public static bool AgreesWithHash =>
        typeof(TKey).IsEnum || (typeof(TKey) is { IsSealed: true, IsGenericType: false } type && type.Assembly == typeof(object).Assembly);

    public static IComparer<TKey> Default =>
        typeof(TKey) == typeof(string) ? (IComparer<TKey>)StringComparer.Ordinal : Comparer<TKey>.Default;

    /// <summary>The key's index, or the complement of the index where it belongs.</summary>
    public static int Search(ReadOnlySpan<TKey> keys, TKey key, IComparer<TKey>? comparer)
    {
        Throw.IfNull(key);
        int low = 0, high = keys.Length - 1;
        while (low <= high)
        {
            int middle = (low + high) >>> 1;
            int order;
            if (comparer is not null)
                order = comparer.Compare(keys[middle], key);
            else if (typeof(TKey) == typeof(string))
                order = CompareOrdinal(Unsafe.As<string>(keys[middle])!, Unsafe.As<string>(key));
            else
                order = Comparer<TKey>.Default.Compare(keys[middle], key);

            if (order == 0)
                return middle;

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle - 1);
        }

        return ~low;
    }

    /// <summary>
    /// As <see cref="Search"/> for a few integers. It counts the lesser keys, so no branch depends on where the key belongs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Rank(ReadOnlySpan<TKey> keys, TKey key)
    {
        int lesser = 0;
        for (int index = 0; index < keys.Length; index++)
        {
            if (KeyBits<TKey>.Equal(keys[index], key))
                return index;

            lesser += (KeyBits<TKey>.Word(keys[index]) ^ SignBit) < (KeyBits<TKey>.Word(key) ^ SignBit) ? 1 : 0;
        }

        return ~lesser;
    }

    // An empty string's first character is its terminator, which is less than or equal to any other.
    private static int CompareOrdinal(string left, string right) =>
        left.GetPinnableReference() - right.GetPinnableReference() is not 0 and int order ? order : string.CompareOrdinal(left, right);
}
