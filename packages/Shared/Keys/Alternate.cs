namespace Collections.Family;

/// <summary>Reaches a comparer's support for keys of another type, such as spans of characters for strings.</summary>
internal static class Alternate
{
    public static IAlternateEqualityComparer<TAlternate, TKey> Of<TAlternate, TKey>(object comparer)
        where TAlternate : allows ref struct =>
        comparer as IAlternateEqualityComparer<TAlternate, TKey>
        ?? throw new InvalidOperationException(
        $"The comparer {comparer.GetType().Name} cannot compare {typeof(TAlternate).Name} with {typeof(TKey).Name}.");

    /// <summary>Whether a comparer compares strings by their characters, as the maps can without calling it.</summary>
    public static bool IsOrdinal<TKey>(IEqualityComparer<TKey> comparer) =>
        typeof(TKey) == typeof(string)
            && (ReferenceEquals(comparer, EqualityComparer<TKey>.Default) || ReferenceEquals(comparer, StringComparer.Ordinal));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsText<TAlternate>()
        where TAlternate : allows ref struct => typeof(TAlternate) == typeof(ReadOnlySpan<char>);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> AsText<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct => Unsafe.BitCast<TAlternate, ReadOnlySpan<char>>(key);
}
