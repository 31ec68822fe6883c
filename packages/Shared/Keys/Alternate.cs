namespace Collections.Family;

/// <summary>Reaches a comparer's support for keys of another type, such as spans of characters for strings.</summary>
internal static class Alternate
{
    public static IAlternateEqualityComparer<TAlternate, TKey> Of<TAlternate, TKey>(object comparer)
        where TAlternate : allows ref struct =>
        OrNull<TAlternate, TKey>(comparer) ?? throw new InvalidOperationException(
            $"The comparer {comparer.GetType().Name} cannot compare {typeof(TAlternate).Name} with {typeof(TKey).Name}.");

    public static bool Supports<TAlternate, TKey>(object comparer)
        where TAlternate : allows ref struct => OrNull<TAlternate, TKey>(comparer) is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsText<TAlternate>()
        where TAlternate : allows ref struct => typeof(TAlternate) == typeof(ReadOnlySpan<char>);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> AsText<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct => Unsafe.BitCast<TAlternate, ReadOnlySpan<char>>(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBytes<TAlternate>()
        where TAlternate : allows ref struct => typeof(TAlternate) == typeof(ReadOnlySpan<byte>);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> AsBytes<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct => Unsafe.BitCast<TAlternate, ReadOnlySpan<byte>>(key);

    private static IAlternateEqualityComparer<TAlternate, TKey>? OrNull<TAlternate, TKey>(object comparer)
        where TAlternate : allows ref struct
    {
        if (IsBytes<TAlternate>() && Utf8Comparer.For(comparer) is { } utf8)
            comparer = utf8;

        return comparer as IAlternateEqualityComparer<TAlternate, TKey>;
    }
}
