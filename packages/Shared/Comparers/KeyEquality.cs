namespace Collections.Family;

/// <summary>
/// A map's comparer, and whether it can be bypassed. That is so for a value type's default equality, and for ordinal
/// strings. Code is shared between all reference types, so there <see cref="IsBuiltIn"/> is also the proof that keys are strings.
/// </summary>
internal readonly struct KeyEquality<TKey>
{
    public KeyEquality(IEqualityComparer<TKey>? comparer)
    {
        Comparer = comparer ?? EqualityComparer<TKey>.Default;
        IsBuiltIn = typeof(TKey).IsValueType ? ReferenceEquals(Comparer, EqualityComparer<TKey>.Default) : Alternate.IsOrdinal(Comparer);
        IgnoresCase = typeof(TKey) == typeof(string) && ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase);
    }

    public IEqualityComparer<TKey> Comparer { get; }

    public bool IsBuiltIn { get; }

    /// <summary>Whether keys are strings under <see cref="StringComparer.OrdinalIgnoreCase"/>.</summary>
    public bool IgnoresCase { get; }

    public bool IsCustom => !IsBuiltIn && !IgnoresCase;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string AsString(TKey key) => Unsafe.As<string>(key)!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool BuiltInEqual(TKey stored, TKey key) =>
        typeof(TKey).IsValueType ? KeyBits<TKey>.Equal(stored, key) : Text.Equal(AsString(stored), Text.Of(AsString(key)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equal(TKey stored, TKey key) =>
        ((IsBuiltIn || (!typeof(TKey).IsValueType && IgnoresCase)) && BuiltInEqual(stored, key)) || (!IsBuiltIn && Comparer.Equals(stored, key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOrdinalText<TAlternate>()
        where TAlternate : allows ref struct => !typeof(TKey).IsValueType && Alternate.IsText<TAlternate>() && IsBuiltIn;

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AlternateEqual<TAlternate>(TKey stored, TAlternate key)
        where TAlternate : allows ref struct =>
        IsOrdinalText<TAlternate>() ? Text.Equal(AsString(stored), Alternate.AsText(key)) : As<TAlternate>().Equals(key, stored);

    /// <summary>Unchecked: a lookup is only made after <see cref="Alternate.Of"/> has passed this same comparer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IAlternateEqualityComparer<TAlternate, TKey> As<TAlternate>()
        where TAlternate : allows ref struct => Unsafe.As<IAlternateEqualityComparer<TAlternate, TKey>>(Comparer);
}
