namespace Collections.Family;

/// <summary>One side of the pairs: hashes its keys, and finds them in a column. The seed never changes, so a hash can be stored.</summary>
internal struct KeyIndex<TKey>(IEqualityComparer<TKey>? comparer)
{
    public readonly KeyEquality<TKey> Equality = new(comparer);
    public TagIndex Tags;

    private readonly ulong _seed = Seeds.Next();

    /// <summary>Whether keys are compared without a user's code: by their bits, or as ordinal strings.</summary>
    public readonly bool IsPlain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsValueType ? KeyBits<TKey>.IsBitwise && !Equality.IsCustom : Equality.IsOrdinal;
    }

    /// <summary>A hash of 31 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Hash(TKey key) => IsPlain ? HashPlain(key) : Mix(Equality.Hash(key));

    /// <summary>
    /// Tries the likeliest position with no call, so that the caller's loop stays in registers, and tells whether that settled it.
    /// The keys must be plain, and there must be a capacity.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Guess(Column<TKey> keys, TKey key, out int hash, out int position) =>
        (Tags.First(hash = HashPlain(key), out position, out bool isAbsent) && keys.Has(position)
            && (typeof(TKey).IsValueType ? KeyBits<TKey>.Equal(keys[position], key) : Text.Equal(Unsafe.As<string>(keys[position])!, Text.Of(Unsafe.As<string>(key)!))))
        || isAbsent;

    /// <summary>The key's position, or a negative number. Only a key with the same hash is compared. The columns must be of one array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(Column<TKey> keys, Column<int> hashes, TKey key, int hash)
    {
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && hashes[position] == hash && Equality.Equal(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }

    public readonly int FindAlternate<TAlternate>(Column<TKey> keys, Column<int> hashes, TAlternate key)
        where TAlternate : allows ref struct
    {
        int hash = !typeof(TKey).IsValueType && Equality.IsOrdinal ? Equality.HashAlternate(key) >>> 1 : Mix(Equality.HashAlternate(key));
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && hashes[position] == hash && Equality.AlternateEqual(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int HashPlain(TKey key) => typeof(TKey).IsValueType ? (int)(default(DefaultHasher<TKey>).Hash(key, _seed) >> 33) : Equality.Hash(key) >>> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Mix(int code) => (int)(default(DefaultHasher<int>).Hash(code, _seed) >> 33);
}
