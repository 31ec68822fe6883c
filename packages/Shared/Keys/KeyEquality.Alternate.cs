namespace Collections.Family;

// Hashes and compares keys of another type.
internal readonly partial struct KeyEquality<TKey>
{
    /// <summary>Whether keys of this type are UTF-8, to be decoded and sought as characters. If not, they go to the comparer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUtf8<TAlternate>()
        where TAlternate : allows ref struct =>
        !typeof(TKey).IsValueType && Alternate.IsBytes<TAlternate>() && (IsOrdinal || _comparer is IgnoreCaseComparer);

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HashAlternate<TAlternate>(TAlternate key, bool knownOrdinal = false)
        where TAlternate : allows ref struct =>
        Alternate.IsText<TAlternate>() && (knownOrdinal || IsOrdinal)
            ? HashText(Alternate.AsText(key))
            : As<TAlternate>().GetHashCode(key);

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AlternateEqual<TAlternate>(TKey stored, TAlternate key, bool knownOrdinal = false)
        where TAlternate : allows ref struct =>
        !typeof(TKey).IsValueType && Alternate.IsText<TAlternate>() && (knownOrdinal || IsOrdinal)
            ? EqualText(stored, Alternate.AsText(key))
            : As<TAlternate>().Equals(key, stored);

    // A lookup is only made after Alternate.Of has passed the comparer, and a stand-in supports all that its original does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IAlternateEqualityComparer<TAlternate, TKey> As<TAlternate>()
        where TAlternate : allows ref struct
    {
        var comparer = _comparer ?? EqualityComparer<TKey>.Default;
        Debug.Assert(comparer is IAlternateEqualityComparer<TAlternate, TKey>);
        return Unsafe.As<IAlternateEqualityComparer<TAlternate, TKey>>(comparer);
    }
}
