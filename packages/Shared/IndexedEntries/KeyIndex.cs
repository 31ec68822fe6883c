namespace Collections.Family;

/// <summary>Hashes keys and finds them in a column. The seed never changes, so a hash can be stored.</summary>
internal struct KeyIndex<TKey>(IEqualityComparer<TKey>? comparer)
{
    public readonly KeyEquality<TKey> Equality = new(comparer);
    public TagIndex Tags;

    private readonly ulong _seed = TableHash.NewSeed();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool CanGuess(TKey key) => Equality.IsBuiltIn && !Throw.IsNull(key);

    /// <summary>A hash of 31 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Hash(TKey key)
    {
        Throw.IfNull(key);
        return Narrow(Equality.IsBuiltIn ? HashBuiltIn(key) : HashByComparer(key));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int HashAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct =>
        Narrow(
            Equality.IsOrdinalText<TAlternate>() ? StringHasher.Hash(Alternate.AsText(key), _seed)
            : Alternate.IsText<TAlternate>() && Equality.IgnoresCase ? StringHasher.HashIgnoreCase(Alternate.AsText(key), _seed)
            : default(DefaultHasher<int>).Hash(Equality.As<TAlternate>().GetHashCode(key), _seed));

    /// <summary>
    /// Tries the likeliest position, with built-in equality and no call, so that the caller's loop stays in registers. If that is
    /// not the key's, the key may yet be known to be absent. <see cref="CanGuess"/> must have passed it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Guess(Column<TKey> keys, TKey key, out int hash, out int position, out bool isAbsent) =>
        Tags.First(hash = Narrow(HashBuiltIn(key)), out position, out isAbsent) && keys.Has(position) && KeyEquality<TKey>.BuiltInEqual(keys[position], key);

    /// <summary>The key's position, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(Column<TKey> keys, TKey key, int hash)
    {
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && Equality.Equal(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindAlternate<TAlternate>(Column<TKey> keys, TAlternate key, int hash)
        where TAlternate : allows ref struct
    {
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && Equality.AlternateEqual(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }

    private static int Narrow(ulong hash) => (int)(hash >> 33);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ulong HashByComparer([DisallowNull] TKey key) =>
        !typeof(TKey).IsValueType && Equality.IgnoresCase
            ? StringHasher.HashIgnoreCase(KeyEquality<TKey>.AsString(key), _seed)
            : default(DefaultHasher<int>).Hash(Equality.Comparer.GetHashCode(key), _seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ulong HashBuiltIn(TKey key) =>
        typeof(TKey).IsValueType ? default(DefaultHasher<TKey>).Hash(key, _seed) : StringHasher.Hash(Text.Of(KeyEquality<TKey>.AsString(key)), _seed);
}
