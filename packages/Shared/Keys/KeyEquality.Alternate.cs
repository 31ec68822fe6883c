namespace Collections.Family;

// Hashes and compares keys of another type.
internal readonly partial struct KeyEquality<TKey>
{
    /// <summary>Whether keys of this type are UTF-8, to be decoded and sought as characters. If not, they go to the comparer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsUtf8<TAlternate>()
        where TAlternate : allows ref struct =>
        !typeof(TKey).IsValueType && Alternate.IsBytes<TAlternate>() && (IsOrdinal || IgnoresCase);

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HashAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct =>
        Alternate.IsText<TAlternate>() && IsOrdinal ? HashText(Alternate.AsText(key)) : ComparerFor<TAlternate>().GetHashCode(key);

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AlternateEqual<TAlternate>(TKey stored, TAlternate key)
        where TAlternate : allows ref struct =>
        !typeof(TKey).IsValueType && Alternate.IsText<TAlternate>() && IsOrdinal
            ? EqualText(stored, Alternate.AsText(key))
            : ComparerFor<TAlternate>().Equals(key, stored);

    // Alternate.Of has passed the comparer, a stand-in supports all that its original does, and callers decode UTF-8 first. If a subclass
    // skips those, the interface call throws. A checked cast would be made on every search: see the row of a user's alternate comparer.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IAlternateEqualityComparer<TAlternate, TKey> ComparerFor<TAlternate>()
        where TAlternate : allows ref struct
    {
        var comparer = _comparer ?? EqualityComparer<TKey>.Default;
        Debug.Assert(comparer is IAlternateEqualityComparer<TAlternate, TKey>);
        return Unsafe.As<IAlternateEqualityComparer<TAlternate, TKey>>(comparer);
    }
}
