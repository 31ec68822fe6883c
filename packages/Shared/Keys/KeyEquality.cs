namespace Collections.Family;

/// <summary>Hashes and compares a map's keys, and does without the comparer wherever it is known what that would say.</summary>
internal readonly partial struct KeyEquality<TKey>
{
    // Null for default equality, unless one of the family's own comparers stands in for that or for the one that was given.
    private readonly IEqualityComparer<TKey>? _comparer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KeyEquality(IEqualityComparer<TKey>? comparer)
    {
        // Drawn now, the seed is a constant in the searches, which are compiled at their first call.
        _ = CodeSeed.Value;
        if (comparer is not null || (typeof(TKey).IsValueType && RuntimeHelpers.IsReferenceOrContainsReferences<TKey>()))
            _comparer = Choose(comparer);
    }

    public IEqualityComparer<TKey> Comparer => _comparer switch
    {
        null or TextTuples => EqualityComparer<TKey>.Default,
        IgnoreCaseComparer => (IEqualityComparer<TKey>)StringComparer.OrdinalIgnoreCase,
        _ => _comparer,
    };

    /// <summary>Whether the comparer must be called. If not, keys have their own equality, which for strings is the ordinal one.</summary>
    public bool IsCustom
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _comparer is not null && (typeof(TKey).IsValueType || !ReferenceEquals(_comparer, StringComparer.Ordinal));
    }

    /// <summary>Whether keys are strings that are compared by their characters.</summary>
    public bool IsOrdinal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey) == typeof(string) && !IsCustom;
    }

    /// <summary>Whether keys are strings that are compared ordinally, without case.</summary>
    public bool IgnoresCase
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !typeof(TKey).IsValueType && _comparer is IgnoreCaseComparer;
    }

    /// <summary>Whether a search need not read an entry's hash: an integer is as quick to compare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SkipsHash(KeyMatch match) => typeof(TKey).IsPrimitive && KeyBits<TKey>.IsInteger && match == KeyMatch.Own;

    /// <summary>The key's hash code, whose bits need not be well mixed.</summary>
    /// <exception cref="ArgumentNullException">The key is null.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash(TKey key) => IsCustom || Throw.IsNull(key) ? Hash(key, KeyMatch.ByComparer) : Hash(key, KeyMatch.Own);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equal(TKey stored, TKey key) => IsCustom ? Equal(stored, key, KeyMatch.ByComparer) : Equal(stored, key, KeyMatch.Own);

    /// <summary>As <see cref="Hash(TKey)"/>, where the way is known. Only <see cref="KeyMatch.ByComparer"/> checks for null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Hash(TKey key, KeyMatch match)
    {
        if (match == KeyMatch.ByComparer)
        {
            Throw.IfNull(key);
            return _comparer!.GetHashCode(key);
        }

        if (typeof(TKey).IsValueType)
            return KeyCode<TKey>.Of(key, Unsafe.SizeOf<TKey>() <= 4 ? 0 : CodeSeed.Value);

        if (match == KeyMatch.IgnoringCase)
            return IgnoreCaseComparer.Instance.GetHashCode(AsString(key)!);

        return typeof(TKey) == typeof(string) ? HashText(Text.Of(AsString(key)!)) : key!.GetHashCode();
    }

    /// <summary>Compares two keys. The stored one may be a set's null; the other only <see cref="KeyMatch.ByComparer"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equal(TKey stored, TKey key, KeyMatch match)
    {
        if (match == KeyMatch.ByComparer)
            return _comparer is { } comparer ? comparer.Equals(stored, key) : EqualityComparer<TKey>.Default.Equals(stored, key);

        if (typeof(TKey).IsValueType)
            return KeyBits<TKey>.Equal(stored, key);

        if (match == KeyMatch.IgnoringCase)
            return IgnoreCaseComparer.Instance.Equals(AsString(stored), AsString(key));

        if (ReferenceEquals(stored, key))
            return true;

        return typeof(TKey) == typeof(string)
            ? EqualText(stored, Text.Of(AsString(key)!))
            : EqualityComparer<TKey>.Default.Equals(stored, key);
    }

    private static IEqualityComparer<TKey>? Choose(IEqualityComparer<TKey>? comparer)
    {
        if (comparer is null || ReferenceEquals(comparer, EqualityComparer<TKey>.Default))
            return TextTuples.Instance as IEqualityComparer<TKey>;

        if (typeof(TKey) == typeof(string) && ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase))
            return (IEqualityComparer<TKey>)(object)IgnoreCaseComparer.Instance;

        return comparer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static string? AsString(TKey key)
    {
        Debug.Assert(typeof(TKey) == typeof(string));
        return Unsafe.As<string>(key);
    }

    /// <summary>The hash code of an ordinal string with these characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int HashText(ReadOnlySpan<char> key) => (int)(StringHasher.Hash(key, CodeSeed.Value) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EqualText(TKey stored, ReadOnlySpan<char> key) => AsString(stored) is { } text && Text.Equal(text, key);
}

/// <summary>A way to hash and compare keys. It is passed as a constant, so the JIT keeps that way's code alone.</summary>
internal enum KeyMatch
{
    /// <summary>By their bits, their characters or their own <c>Equals</c>.</summary>
    Own,

    IgnoringCase,

    ByComparer,
}
