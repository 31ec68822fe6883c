namespace Collections.Family;

// An enumeration's position is one more than the index of its entry.
internal partial struct ChainedTable<TKey, TValue>
{
    /// <summary>The first entry after a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MapStep<TKey, TValue> StepFrom(long position)
    {
        TKey key;
        TValue value;
        do
        {
            if ((uint)position >= (uint)_used)
            {
                (position, key, value) = (-1, default!, default!);
                break;
            }
        }
        while (!_entries.TryRead((int)position++, out key, out value));

        return new(position, 0, key, value);
    }

    /// <summary>The index of the first entry from this index on, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NextFrom(int index)
    {
        while (index < _used && IsHole(index))
            index++;

        return index < _used ? index : None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsHole(int index) => _entries.Next(index) < None;
}
