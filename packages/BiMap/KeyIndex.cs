namespace Collections.Family;

/// <summary>One side of the pairs: hashes its keys, and finds them in a column. The seed never changes, so a hash can be stored.</summary>
internal struct KeyIndex<TKey>(IEqualityComparer<TKey>? comparer)
{
    public readonly KeyEquality<TKey> Equality = new(comparer);

    private readonly ulong _seed = Seeds.Next();
    private TagIndex _tags;

    // Whether there is a capacity, and the keys are plain.
    private bool _isQuick;

    [UnscopedRef]
    public readonly ref readonly TagIndex Tags => ref _tags;

    // Whether keys are compared without a user's code: by their bits, or as ordinal strings.
    private readonly bool IsPlain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsValueType ? KeyBits<TKey>.IsBitwise && !Equality.IsCustom : Equality.IsOrdinal;
    }

    /// <summary>A hash of 31 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Hash(TKey key) => IsPlain && !Throw.IsNull(key) ? HashPlain(key) : Mix(Equality.Hash(key));

    /// <summary>Compares a key with the one at the position that <see cref="Guess"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSame(TKey stored, TKey key) =>
        typeof(TKey).IsValueType ? KeyBits<TKey>.Equal(stored, key) : Text.Equal(Unsafe.As<string>(stored)!,
            Text.Of(Unsafe.As<string>(key)!));

    public void Adopt(TagIndex tags, int capacity) => (_tags, _isQuick) = (tags, capacity != 0 && IsPlain);

    /// <summary>
    /// The key's likeliest position, found with no call so that the caller's loop stays in registers; or <see cref="TagIndex.Absent"/>;
    /// or <see cref="TagIndex.Unknown"/>, if only a search can tell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Guess(TKey key, out int hash)
    {
        hash = 0;
        if (!_isQuick || Throw.IsNull(key))
            return TagIndex.Unknown;

        ref var group = ref _tags.HomeGroup(hash = HashPlain(key));
        uint match = group.Match(hash);
        return match != 0 ? group.Position(match) : group.Overflow.MayHavePassed((uint)hash) ? TagIndex.Unknown : TagIndex.Absent;
    }

    /// <summary>
    /// The key's position, or a negative number. Only a key with the same hash is compared. The columns must be of one array.
    /// </summary>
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
        if (Equality.IsUtf8<TAlternate>())
            return FindUtf8(keys, hashes, Alternate.AsBytes(key));

        int hash = !typeof(TKey).IsValueType && Equality.IsOrdinal ? Equality.HashAlternate(key) >>> 1 : Mix(Equality.HashAlternate(key));
        for (var probe = Tags.Candidates(hash); probe.Next(out int position);)
        {
            if (keys.Has(position) && hashes[position] == hash && Equality.AlternateEqual(keys[position], key))
                return position;
        }

        return TagIndex.Absent;
    }

    [SkipLocalsInit]
    private readonly int FindUtf8(Column<TKey> keys, Column<int> hashes, ReadOnlySpan<byte> bytes)
    {
        using var key = Utf8Key.Decode(bytes, stackalloc char[Utf8Key.BufferLength]);
        return key.IsValid ? FindAlternate(keys, hashes, key.Chars) : TagIndex.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int HashPlain(TKey key) => typeof(TKey).IsValueType
        ? (int)(default(DefaultHasher<TKey>).Hash(key, _seed) >> 33)
        : (int)(StringHasher.Hash(Text.Of(Unsafe.As<string>(key)!), CodeSeed.Value) >> 33);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Mix(int code) => (int)(default(DefaultHasher<int>).Hash(code, _seed) >> 33);
}
