namespace Collections.Family;

/// <summary>Hashes keys and finds them in a column. The seed never changes, so a hash can be stored.</summary>
internal struct KeyIndex<TKey>(IEqualityComparer<TKey>? comparer)
{
    public readonly KeyEquality<TKey> Equality = new(comparer);
    public TagIndex Tags;

    private readonly ulong _seed = TableHash.NewSeed();
    private readonly bool _ignoresCase = typeof(TKey) == typeof(string) && ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase);

    /// <summary>A hash of 31 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Hash(TKey key)
    {
        Throw.IfNull(key);
        return Narrow(
            !Equality.IsBuiltIn ? HashByComparer(key)
            : typeof(TKey).IsValueType ? default(DefaultHasher<TKey>).Hash(key, _seed)
            : StringHasher.Hash(KeyEquality<TKey>.AsString(key), _seed));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int HashAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct =>
        Narrow(
            Equality.IsOrdinalText<TAlternate>() ? StringHasher.Hash(Alternate.AsText(key), _seed)
            : Alternate.IsText<TAlternate>() && _ignoresCase ? StringHasher.HashIgnoreCase(Alternate.AsText(key), _seed)
            : default(DefaultHasher<int>).Hash(Equality.As<TAlternate>().GetHashCode(key), _seed));

    /// <summary>The key's position, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(Column<TKey> keys, TKey key, int hash)
    {
        int position = Tags.First(hash);
        return (keys.Has(position) && Equality.Equal(keys[position], key)) || position == TagIndex.Absent ? position : Search(keys, key, hash);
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
        !typeof(TKey).IsValueType && _ignoresCase
            ? StringHasher.HashIgnoreCase(KeyEquality<TKey>.AsString(key), _seed)
            : default(DefaultHasher<int>).Hash(Equality.Comparer.GetHashCode(key), _seed);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int Search(Column<TKey> keys, TKey key, int hash)
    {
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && Equality.Equal(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }
}
