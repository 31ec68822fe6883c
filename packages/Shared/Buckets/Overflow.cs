namespace Collections.Family;

/// <summary>
/// Counts the keys that found a bucket full and moved on. It is what ends a search, so removal leaves a plain hole: no tombstone,
/// and no entry moves.
/// </summary>
/// <remarks>
/// Hashes fall into eight classes, each with a count of four bits. So most misses stop even at a bucket that has overflowed, however
/// long keys have come and gone. A count that reaches its maximum sticks until the table is cleared or rehashed, which costs time and
/// never an entry.
/// </remarks>
internal struct Overflow
{
    public const int Classes = 8;

    private const uint Stuck = 15;

    private uint _counts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayHavePassed(uint hash) => CountOf(hash) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint hash)
    {
        if (CountOf(hash) != Stuck)
            _counts += 1u << Shift(hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(uint hash)
    {
        if (CountOf(hash) != Stuck)
            _counts -= 1u << Shift(hash);
    }

    /// <summary>Whether a class's count is right, given the true one.</summary>
    public readonly bool Agrees(Overflow recounted, uint hash) => CountOf(hash) == Stuck || CountOf(hash) == recounted.CountOf(hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shift(uint hash) => (int)(hash % Classes * 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint CountOf(uint hash) => (_counts >> Shift(hash)) & Stuck;
}
