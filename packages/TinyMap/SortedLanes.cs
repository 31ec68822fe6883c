using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>Inserts among fewer than eight sorted 32-bit integers, and their 32-bit values, with no loop.</summary>
internal static class SortedLanes
{
    public const int Count = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Suit<TKey, TValue>() =>
        Vector256.IsHardwareAccelerated && (typeof(TKey) == typeof(int) || typeof(TKey) == typeof(uint))
        && Unsafe.SizeOf<TValue>() == 4 && !RuntimeHelpers.IsReferenceOrContainsReferences<TValue>();

    /// <summary>Gives false if the key is present. Unchecked: both spans must have eight slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryInsert<TKey, TValue>(Span<TKey> keys, Span<TValue> values, int count, TKey key, TValue value)
    {
        var (stored, wanted) = (Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(keys)), Vector256.Create(key));
        var live = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(count));
        if ((Vector256.Equals(stored, wanted).AsInt32() & live) != Vector256<int>.Zero)
            return false;

        // Each new key is the median of the old one, the one below it and the added key, which makes the shortest chain from one add's
        // store to the next. Extremes stand in for the key below the first and the one at the end, and leave the unused lanes zero.
        var least = Vector256.Create(typeof(TKey) == typeof(int) ? int.MinValue : 0);
        var (first, end) = (Vector256.CreateScalar(-1), Vector256.Equals(Vector256<int>.Indices, Vector256.Create(count)));
        var below = Vector256.ConditionalSelect(first, least, Below(stored.AsInt32())).As<int, TKey>();
        var added = Vector256.ConditionalSelect(live | end, wanted.AsInt32(), least).As<int, TKey>();
        var same = Vector256.ConditionalSelect(end, ~least, stored.AsInt32()).As<int, TKey>();
        Vector256.Min(same, Vector256.Max(below, added)).StoreUnsafe(ref MemoryMarshal.GetReference(keys));

        // The lesser keys' values stay, the next lane takes the new one, and the rest move up. A narrower store would stall the next load.
        var stays = Vector256.LessThan(stored, wanted).AsInt32() & live;
        ref int lanes = ref Unsafe.As<TValue, int>(ref MemoryMarshal.GetReference(values));
        var old = Vector256.LoadUnsafe(ref lanes);
        var moved = Vector256.ConditionalSelect(Below(stays) | first, Vector256.Create(Unsafe.BitCast<TValue, int>(value)), Below(old));
        Vector256.ConditionalSelect(stays, old, moved).StoreUnsafe(ref lanes);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Below(Vector256<int> lanes) => Vector256.Shuffle(lanes, Vector256.Create(0, 0, 1, 2, 3, 4, 5, 6));
}
