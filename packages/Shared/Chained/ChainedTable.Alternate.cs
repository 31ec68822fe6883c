namespace Collections.Family;

// Searches by a key of another type.
internal partial struct ChainedTable<TKey, TValue>
{
    /// <summary>
    /// The index of the entry whose key equals one of another type, or a negative number. The comparer must support that type.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOfAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct =>
        Equality.IsUtf8<TAlternate>() ? IndexOfUtf8(Alternate.AsBytes(key)) : ProbeAlternate(key);

    // A short word needs neither the pool nor the comparer, and is quicker without the code for them: see "word count, UTF-8 keys".
    [SkipLocalsInit]
    [MethodImpl(Jit.OptimizedCall)]
    private readonly int IndexOfUtf8(ReadOnlySpan<byte> bytes)
    {
        Unsafe.SkipInit(out InlineArray16<char> word);
        if (!Equality.IsOrdinal || !Utf8Key.TryWidenWord(bytes, word))
            return IndexOfDecoded(bytes);

        return ProbeAlternate<ReadOnlySpan<char>>(word[..bytes.Length], knownOrdinal: true);
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int IndexOfDecoded(ReadOnlySpan<byte> bytes)
    {
        using var key = Utf8Key.Decode(bytes, stackalloc char[Utf8Key.BufferLength]);
        return key.IsValid ? ProbeAlternate(key.Chars) : None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int ProbeAlternate<TAlternate>(TAlternate key, bool knownOrdinal = false)
        where TAlternate : allows ref struct
    {
        var (entries, hash) = (_entries, Equality.HashAlternate(key, knownOrdinal));
        for (int index = _index.First(hash), probes = 0; index >= 0; index = entries.Next(index))
        {
            if (entries.Hash(index) == hash && Equality.AlternateEqual(entries.Key(index), key, knownOrdinal))
                return index;

            if (++probes > entries.Length)
                Throw.ConcurrentWrite();
        }

        return None;
    }
}
