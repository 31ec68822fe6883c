namespace Collections.Family;

/// <summary>Hashes and compares a map's keys, and does without the comparer wherever it is known what that would say.</summary>
internal readonly partial struct KeyEquality<TKey>
{
    // Null for default equality, unless one of the family's own comparers stands in for that or for the one that was given.
    private readonly IEqualityComparer<TKey>? _comparer;

    // Code is shared between all reference types, so there Ordinal is also the proof that keys are strings.
    private readonly KeyKind _kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KeyEquality(IEqualityComparer<TKey>? comparer)
    {
        // Drawn now, the seed is a constant in the searches, which are compiled at their first call.
        _ = CodeSeed.Value;
        if (comparer is not null || (typeof(TKey).IsValueType && RuntimeHelpers.IsReferenceOrContainsReferences<TKey>()))
            (_comparer, _kind) = Choose(comparer);
        else
            _kind = DefaultKind;
    }

    public IEqualityComparer<TKey> Comparer => _comparer switch
    {
        null or TextTuples => EqualityComparer<TKey>.Default,
        IgnoreCaseComparer => (IEqualityComparer<TKey>)StringComparer.OrdinalIgnoreCase,
        _ => _comparer,
    };

    /// <summary>Whether keys must be compared <see cref="ByComparer"/>.</summary>
    public bool IsCustom => _kind == KeyKind.Custom;

    /// <summary>Whether keys are strings that may be compared <see cref="ByCharacters"/>.</summary>
    public bool IsOrdinal => _kind == KeyKind.Ordinal;

    private static KeyKind DefaultKind => typeof(TKey) == typeof(string) ? KeyKind.Ordinal : KeyKind.Own;

    /// <summary>Whether a search need not read an entry's hash: an integer is as quick to compare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SkipsHash<THow>() => typeof(THow) == typeof(ByOwnEquality) && typeof(TKey).IsPrimitive && KeyBits<TKey>.IsInteger;

    /// <summary>The key's hash code, whose bits need not be well mixed.</summary>
    /// <exception cref="ArgumentNullException">The key is null.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash(TKey key)
    {
        if (IsCustom || Throw.IsNull(key))
            return Hash<ByComparer>(key);

        return !typeof(TKey).IsValueType && IsOrdinal ? Hash<ByCharacters>(key) : Hash<ByOwnEquality>(key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equal(TKey stored, TKey key)
    {
        if (IsCustom)
            return Equal<ByComparer>(stored, key);

        return !typeof(TKey).IsValueType && IsOrdinal ? Equal<ByCharacters>(stored, key) : Equal<ByOwnEquality>(stored, key);
    }

    /// <summary>As <see cref="Hash(TKey)"/>, where the way is known. Only <see cref="ByComparer"/> checks for null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash<THow>(TKey key)
    {
        if (typeof(THow) == typeof(ByCharacters))
            return HashText(Text.Of(AsString(key)!));

        if (typeof(THow) == typeof(ByOwnEquality))
            return typeof(TKey).IsValueType ? KeyCode<TKey>.Of(key, Unsafe.SizeOf<TKey>() <= 4 ? 0 : CodeSeed.Value) : key!.GetHashCode();

        Throw.IfNull(key);
        return _comparer!.GetHashCode(key);
    }

    /// <summary>Compares two keys. The stored one may be a set's null; the other may be so only <see cref="ByComparer"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equal<THow>(TKey stored, TKey key)
    {
        if (typeof(THow) == typeof(ByComparer))
            return (_comparer ?? EqualityComparer<TKey>.Default).Equals(stored, key);

        if (typeof(TKey).IsValueType)
            return KeyBits<TKey>.Equal(stored, key);

        if (ReferenceEquals(stored, key))
            return true;

        return typeof(THow) == typeof(ByCharacters)
            ? EqualText(stored, Text.Of(AsString(key)!))
            : EqualityComparer<TKey>.Default.Equals(stored, key);
    }

    private static (IEqualityComparer<TKey>?, KeyKind) Choose(IEqualityComparer<TKey>? comparer)
    {
        if (comparer is null || ReferenceEquals(comparer, EqualityComparer<TKey>.Default))
            return TextTuples.Instance is IEqualityComparer<TKey> tuples ? (tuples, KeyKind.Custom) : (null, DefaultKind);

        if (typeof(TKey) == typeof(string) && ReferenceEquals(comparer, StringComparer.Ordinal))
            return (comparer, KeyKind.Ordinal);

        if (typeof(TKey) == typeof(string) && ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase))
            return ((IEqualityComparer<TKey>)(object)IgnoreCaseComparer.Instance, KeyKind.Custom);

        return (comparer, KeyKind.Custom);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static string? AsString(TKey key)
    {
        Debug.Assert(typeof(TKey) == typeof(string));
        return Unsafe.As<string>(key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HashText(ReadOnlySpan<char> key) => (int)(StringHasher.Hash(key, CodeSeed.Value) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool EqualText(TKey stored, ReadOnlySpan<char> key) => AsString(stored) is { } text && Text.Equal(text, key);
}

internal enum KeyKind : byte
{
    Own,
    Ordinal,
    Custom,
}

/// <summary>As a type argument: keys are compared by their bits or their own <c>Equals</c>.</summary>
internal readonly struct ByOwnEquality;

/// <summary>As a type argument: keys are strings, and are compared ordinally.</summary>
internal readonly struct ByCharacters;

/// <summary>As a type argument: keys are compared by a call to the comparer.</summary>
internal readonly struct ByComparer;
