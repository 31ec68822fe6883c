namespace Collections.Family;

// Searches by a key of another type.
internal partial struct ChainedTable<TKey, TValue>
{
    /// <summary>
    /// The index of the entry whose key equals one of another type, or a negative number. Alternate.Of must have passed that type.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOfAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct
    {
        if (!typeof(TKey).IsValueType && Alternate.IsText<TAlternate>() && Equality.IsOrdinal)
            return IndexOfText(Alternate.AsText(key));

        if (Equality.IsUtf8<TAlternate>())
            return IndexOfUtf8(Alternate.AsBytes(key));

        ProbeByComparer(key, out int index);
        return index;
    }

    /// <summary>The value of the entry whose key equals some bytes, or a null reference. Alternate.Of must have passed bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNullByBytes(ReadOnlySpan<byte> key)
    {
        if (!Equality.IsUtf8<ReadOnlySpan<byte>>())
            return ref ProbeByComparer(key, out _);

        int index = IndexOfUtf8(key);
        return ref index >= 0 ? ref ValueAt(index) : ref Unsafe.NullRef<TValue>();
    }

    // A short word needs neither the pool nor the comparer, and is quicker without the code for them: see "word count, UTF-8 keys".
    [SkipLocalsInit]
    [MethodImpl(Jit.OptimizedCall)]
    private readonly int IndexOfUtf8(ReadOnlySpan<byte> bytes)
    {
        Unsafe.SkipInit(out InlineArray16<char> word);
        return Equality.IsOrdinal && Utf8Key.TryWidenWord(bytes, word) ? IndexOfText(word[..bytes.Length]) : IndexOfDecoded(bytes);
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int IndexOfDecoded(ReadOnlySpan<byte> bytes)
    {
        using var key = Utf8Key.Decode(bytes, stackalloc char[Utf8Key.BufferLength]);
        return key.IsValid ? IndexOfAlternate(key.Chars) : None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int IndexOfText(ReadOnlySpan<char> key)
    {
        Debug.Assert(Equality.IsOrdinal);
        int hash = KeyEquality<TKey>.HashText(key);
        var entries = _entries;
        for (int index = _index.First(hash), probes = 0; index >= 0; index = entries.Next(index))
        {
            if (entries.Hash(index) == hash && KeyEquality<TKey>.EqualText(entries.Key(index), key))
                return index;

            if (++probes > entries.Length)
                Throw.ConcurrentWrite();
        }

        return None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref TValue ProbeByComparer<TAlternate>(TAlternate key, out int index)
        where TAlternate : allows ref struct
    {
        var comparer = Equality.ComparerFor<TAlternate>();
        int hash = comparer.GetHashCode(key);
        var entries = _entries;
        index = _index.First(hash);
        for (int probes = 0; index >= 0; index = entries.Next(index))
        {
            if (entries.Hash(index) == hash && comparer.Equals(key, entries.Key(index)))
                return ref entries.Value(index);

            if (++probes > entries.Length)
                Throw.ConcurrentWrite();
        }

        return ref Unsafe.NullRef<TValue>();
    }
}
