namespace Collections.Family;

/// <summary>Hashes and compares a map's keys, and goes round the comparer wherever it is known what that would say.</summary>
internal readonly struct KeyEquality<TKey>
{
    // Null for default equality, unless TextTuples stands in for that.
    private readonly IEqualityComparer<TKey>? _comparer;

    // Code is shared between all reference types, so there Ordinal and IgnoreCase are also the proof that keys are strings.
    private readonly KeyKind _kind;

    public KeyEquality(IEqualityComparer<TKey>? comparer)
    {
        _comparer = comparer is null || ReferenceEquals(comparer, EqualityComparer<TKey>.Default) ? null : comparer;
        if (typeof(TKey).IsValueType && RuntimeHelpers.IsReferenceOrContainsReferences<TKey>())
            _comparer ??= TextTuples.Instance as IEqualityComparer<TKey>;

        _kind = typeof(TKey) != typeof(string) ? _comparer is null ? KeyKind.Own : KeyKind.Custom
            : _comparer is null || ReferenceEquals(comparer, StringComparer.Ordinal) ? KeyKind.Ordinal
            : ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase) ? KeyKind.IgnoreCase : KeyKind.Custom;
    }

    public IEqualityComparer<TKey> Comparer => _comparer is null or TextTuples ? EqualityComparer<TKey>.Default : _comparer;

    /// <summary>The comparer that has to be called, if any.</summary>
    public IEqualityComparer<TKey>? Given => _comparer;

    public bool IsCustom => _kind == KeyKind.Custom;

    /// <summary>Whether <see cref="HashPlain"/> and <see cref="EqualPlain"/> apply. They leave a struct's comparer out, to keep its search free of calls.</summary>
    public bool IsPlain => !typeof(TKey).IsValueType || !IsCustom;

    public bool IsOrdinal => _kind == KeyKind.Ordinal;

    /// <summary>The key's hash code. Its bits need not be well mixed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash(TKey key) => IsPlain || Throw.IsNull(key) ? HashPlain(key) : _comparer!.GetHashCode(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equal(TKey stored, TKey key) => IsPlain ? EqualPlain(stored, key) : _comparer!.Equals(stored, key);

    // Where the JIT knows the key's class, the type test drops the branch for text.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HashPlain(TKey key)
    {
        Throw.IfNull(key);
        return typeof(TKey).IsValueType ? KeyCode<TKey>.Of(key, CodeSeed.Value)
            : key is string text && _kind >= KeyKind.Ordinal ? HashText(Text.Of(text))
            : _comparer is null ? key.GetHashCode() : _comparer.GetHashCode(key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EqualPlain(TKey stored, TKey key) =>
        typeof(TKey).IsValueType ? KeyBits<TKey>.Equal(stored, key)
        : key is string text && _kind >= KeyKind.Ordinal ? ReferenceEquals(stored, text) || EqualText(Unsafe.As<string>(stored)!, Text.Of(text))
        : _comparer is null ? ReferenceEquals(stored, key) || EqualityComparer<TKey>.Default.Equals(stored, key) : _comparer.Equals(stored, key);

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HashAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct =>
        Alternate.IsText<TAlternate>() && _kind >= KeyKind.Ordinal ? HashText(Alternate.AsText(key)) : As<TAlternate>().GetHashCode(key);

    /// <summary>The comparer must support the alternate type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AlternateEqual<TAlternate>(TKey stored, TAlternate key)
        where TAlternate : allows ref struct =>
        !typeof(TKey).IsValueType && Alternate.IsText<TAlternate>() && _kind >= KeyKind.Ordinal
            ? EqualText(Unsafe.As<string>(stored)!, Alternate.AsText(key))
            : As<TAlternate>().Equals(key, stored);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HashText(ReadOnlySpan<char> key) => (int)((IsOrdinal ? StringHasher.Hash(key, CodeSeed.Value) : Text.HashIgnoringCase(key, CodeSeed.Value)) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EqualText(string stored, ReadOnlySpan<char> key) => IsOrdinal ? Text.Equal(stored, key) : Text.EqualIgnoringCase(stored, key);

    // Unchecked: a lookup is only made after Alternate.Of has passed this same comparer.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IAlternateEqualityComparer<TAlternate, TKey> As<TAlternate>()
        where TAlternate : allows ref struct => Unsafe.As<IAlternateEqualityComparer<TAlternate, TKey>>(_comparer ?? EqualityComparer<TKey>.Default);
}

internal enum KeyKind : byte
{
    /// <summary>The key type's own equality.</summary>
    Own,
    Custom,

    // From here on, the keys are strings.
    Ordinal,
    IgnoreCase,
}
