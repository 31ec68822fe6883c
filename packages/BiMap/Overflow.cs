namespace Collections.Family;

/// <summary>
/// Records the keys that found a bucket full and moved on. It is what ends a search, so removal leaves a plain hole:
/// no tombstone, and no entry moves.
/// </summary>
/// <remarks>
/// The filter has a bit for each hash class that passed, so most misses stop even at a bucket that has overflowed.
/// The count tells when the last such key has gone and the filter can be reset. A count that reaches its maximum sticks
/// until the table is cleared or resized, which costs time and never an entry.
/// </remarks>
internal struct Overflow
{
    private byte _filter;
    private byte _count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayHavePassed(uint hash) => (_filter & (1 << (int)(hash & 7))) != 0;

    public void Add(uint hash)
    {
        _filter |= (byte)(1 << (int)(hash & 7));
        if (_count != byte.MaxValue)
            _count++;
    }

    public void Remove()
    {
        if (_count != byte.MaxValue && --_count == 0)
            _filter = 0;
    }

    /// <summary>Whether this record is right for a bucket that <paramref name="passed"/> keys have passed.</summary>
    public readonly bool Counts(int passed) => _count == byte.MaxValue || (_count == passed && (_filter == 0) == (passed == 0));
}
