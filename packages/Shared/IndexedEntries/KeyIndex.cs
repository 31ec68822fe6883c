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
        return Equality.IsBuiltIn ? HashBuiltIn(key) : Narrow(HashByComparer(key));
    }

    /// <summary>As <see cref="Hash"/>, for a key that <see cref="CanGuess"/> has passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int HashBuiltIn(TKey key) =>
        Narrow(typeof(TKey).IsValueType ? default(DefaultHasher<TKey>).Hash(key, _seed) : StringHasher.Hash(Text.Of(KeyEquality<TKey>.AsString(key)), _seed));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int HashAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct =>
        Narrow(
            Equality.IsOrdinalText<TAlternate>() ? StringHasher.Hash(Alternate.AsText(key), _seed)
            : Alternate.IsText<TAlternate>() && Equality.IgnoresCase ? StringHasher.HashIgnoreCase(Alternate.AsText(key), _seed)
            : Mix(Equality.As<TAlternate>().GetHashCode(key)));

    /// <summary>
    /// Tries the likeliest position, with built-in equality and no call, so that the caller's loop stays in registers. If that is
    /// not the key's, the key may yet be known to be absent. <see cref="CanGuess"/> must have passed it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Guess(Column<TKey> keys, TKey key, out int hash, out int position, out bool isAbsent) =>
        Tags.First(hash = HashBuiltIn(key), out position, out isAbsent) && keys.Has(position) && KeyEquality<TKey>.BuiltInEqual(keys[position], key);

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

    /// <summary>As <see cref="Hash"/> and <see cref="Find"/> for a custom comparer. It is inlined so that the JIT can inline the comparer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindByComparer(Column<TKey> keys, TKey key, out int hash)
    {
        Throw.IfNull(key);
        hash = Narrow(Mix(Equality.Comparer.GetHashCode(key)));
        return (Tags.First(hash, out int position, out bool isAbsent) && keys.Has(position) && Equality.Comparer.Equals(keys[position], key)) || isAbsent
            ? position
            : FindApart(keys, key, hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindAlternate<TAlternate>(Column<TKey> keys, TAlternate key, int hash)
        where TAlternate : allows ref struct =>
        (Tags.First(hash, out int position, out bool isAbsent) && keys.Has(position) && Equality.AlternateEqual(keys[position], key)) || isAbsent
            ? position
            : FindAlternateApart(keys, key, hash);

    private static int Narrow(ulong hash) => (int)(hash >> 33);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int FindApart(Column<TKey> keys, TKey key, int hash) => Find(keys, key, hash);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int FindAlternateApart<TAlternate>(Column<TKey> keys, TAlternate key, int hash)
        where TAlternate : allows ref struct
    {
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && Equality.AlternateEqual(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ulong Mix(int hashCode) => default(DefaultHasher<int>).Hash(hashCode, _seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ulong HashByComparer([DisallowNull] TKey key) =>
        !typeof(TKey).IsValueType && Equality.IgnoresCase
            ? StringHasher.HashIgnoreCase(KeyEquality<TKey>.AsString(key), _seed)
            : Mix(Equality.Comparer.GetHashCode(key));
}
