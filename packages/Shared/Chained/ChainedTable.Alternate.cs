namespace Collections.Family;

// Searches by a key of another type.
internal partial struct ChainedTable<TKey, TValue>
{
    /// <summary>
    /// The index of the entry whose key equals one of another type, or a negative number. The comparer must support that type.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOfAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct
    {
        var (entries, hash) = (_entries, Equality.HashAlternate(key));
        for (int index = _index.First(hash), probes = 0; index >= 0; index = entries.Next(index))
        {
            if (entries.Hash(index) == hash && Equality.AlternateEqual(entries.Key(index), key))
                return index;

            if (++probes > entries.Length)
                Throw.ConcurrentWrite();
        }

        return None;
    }
}
