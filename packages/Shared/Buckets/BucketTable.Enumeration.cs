namespace Collections.Family;

// An enumeration goes round the table once, by windows of eight buckets, and ends with the side slot.
//
//   position  | one more than the number of windows still to load | the entry's slot |     32 bits each
//   state     | a bit for each later slot of this window that was occupied when it was loaded |
//
// Any position and state are safe, even from two different steps: every slot is checked against the table's length.
internal sealed partial class BucketTable<TKey, TValue, THasher>
{
    private const uint WindowSlots = 64;

    // The bucket of the last removal. Enumeration starts at its window, so that taking the first entry again and again does not rescan
    // empty buckets.
    private uint _lastRemoval;

    public static uint SlotAt(long position) => (uint)position;

    /// <summary>The first entry after a step.</summary>
    /// <remarks>
    /// Only a step within a window is inlined. With more, the JIT would not keep an enumerator off the heap: see the LINQ rows.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MapStep<TKey, TValue> StepFrom(long position, ulong later)
    {
        long next = (position & ~(WindowSlots - 1L)) + (long)ulong.TrailingZeroCount(later);
        if (later != 0 && _buckets.TryRead((uint)next, out TKey key, out TValue value))
            return new(next, later & (later - 1), key, value);

        return StepSlow(position, mayHaveMore: later != 0);
    }

    /// <summary>The position after another, for an enumeration that keeps no state.</summary>
    public long Next(long position) => StepSlow(position, mayHaveMore: true).Position;

    // Finds the next entry afresh: in the rest of this window, in a later one, or in the side slot.
    [MethodImpl(Jit.OptimizedCall)]
    private MapStep<TKey, TValue> StepSlow(long position, bool mayHaveMore)
    {
        uint slot = SlotAt(position), windows = (_buckets.Length + 7) / 8;
        if (position < 0 || slot >= SideSlot)
            return Step.End<TKey, TValue>();

        uint window = slot / WindowSlots;
        long left = position >> 32;
        ulong later = 0;
        if (position == 0)
            (window, left) = (((_lastRemoval / 8) + windows - 1) % windows, windows + 1);
        else if (mayHaveMore)
            later = _buckets.OccupiedSlots(window * 8) & (~1UL << (int)(slot % WindowSlots));

        while (later == 0)
        {
            if (--left <= 0)
                return _hasSide ? new((1L << 32) | SideSlot, 0, KeyIn(SideSlot), _sideValue) : Step.End<TKey, TValue>();

            window = window + 1 < windows ? window + 1 : 0;
            later = _buckets.OccupiedSlots(window * 8);
        }

        slot = (window * WindowSlots) + (uint)BitOperations.TrailingZeroCount(later);
        return new((left << 32) | slot, later & (later - 1), KeyIn(slot), ValueIn(slot));
    }
}
