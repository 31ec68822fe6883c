using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>
/// Inserts among fewer than eight sorted 32-bit integers, and their 32-bit values, with no loop. It works on two halves of four
/// lanes: one add waits for the last, and moving lanes across a wider vector is slow on some processors. It serves the row
/// "TinyMap: create, fill 6, read 6".
/// </summary>
internal static class SortedLanes
{
    public const int Count = 8;

    private static Vector128<int> First => Vector128.CreateScalar(-1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Supports<TKey, TValue>() =>
        Vector128.IsHardwareAccelerated && (typeof(TKey) == typeof(int) || typeof(TKey) == typeof(uint))
        && Unsafe.SizeOf<TValue>() == 4 && !RuntimeHelpers.IsReferenceOrContainsReferences<TValue>();

    /// <summary>Returns false if the key is present. Both spans must have eight slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryInsert<TKey, TValue>(Span<TKey> keys, Span<TValue> values, int count, TKey key, TValue value)
    {
        Debug.Assert(keys.Length >= Count && values.Length >= Count && Supports<TKey, TValue>());
        ref TKey first = ref MemoryMarshal.GetReference(keys);
        var (low, high, wanted) = (Vector128.LoadUnsafe(ref first), Vector128.LoadUnsafe(ref first, 4), Vector128.Create(key));
        var liveLow = Vector128.LessThan(Vector128.Create(0, 1, 2, 3), Vector128.Create(count));
        var liveHigh = Vector128.LessThan(Vector128.Create(4, 5, 6, 7), Vector128.Create(count));
        var matches = (Vector128.Equals(low, wanted).AsInt32() & liveLow) | (Vector128.Equals(high, wanted).AsInt32() & liveHigh);
        if (matches != Vector128<int>.Zero)
            return false;

        var least = Vector128.Create(typeof(TKey) == typeof(int) ? int.MinValue : 0);
        var endLow = Vector128.Equals(Vector128.Create(0, 1, 2, 3), Vector128.Create(count));
        var endHigh = Vector128.Equals(Vector128.Create(4, 5, 6, 7), Vector128.Create(count));
        Median(low, Below(least, low.AsInt32()), wanted, liveLow, endLow, least).StoreUnsafe(ref first);
        Median(high, Below(Rotate(low.AsInt32()), high.AsInt32()), wanted, liveHigh, endHigh, least).StoreUnsafe(ref first, 4);

        // The lesser keys' values stay, the next lane takes the new one, and the rest move up. A narrower store would stall the next load.
        var staysLow = Vector128.LessThan(low, wanted).AsInt32() & liveLow;
        var staysHigh = Vector128.LessThan(high, wanted).AsInt32() & liveHigh;
        ref int lanes = ref Unsafe.As<TValue, int>(ref MemoryMarshal.GetReference(values));
        var (oldLow, oldHigh) = (Vector128.LoadUnsafe(ref lanes), Vector128.LoadUnsafe(ref lanes, 4));
        var added = Vector128.Create(Unsafe.BitCast<TValue, int>(value));
        var movedLow = Vector128.ConditionalSelect(Rotate(staysLow) | First, added, Rotate(oldLow));
        var movedHigh = Vector128.ConditionalSelect(Below(Rotate(staysLow), staysHigh), added, Below(Rotate(oldLow), oldHigh));
        Vector128.ConditionalSelect(staysLow, oldLow, movedLow).StoreUnsafe(ref lanes);
        Vector128.ConditionalSelect(staysHigh, oldHigh, movedHigh).StoreUnsafe(ref lanes, 4);
        return true;
    }

    // Each new key is the median of the old one, the one below it and the added key, which makes the shortest chain from one add's
    // store to the next. Extremes stand in for the key below the first and the one at the end, and leave the unused lanes zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<TKey> Median<TKey>(
        Vector128<TKey> old, Vector128<int> below, Vector128<TKey> added, Vector128<int> live, Vector128<int> end, Vector128<int> least)
    {
        var upper = old | Vector128.AndNot(end, least).As<int, TKey>();
        var middle = Vector128.ConditionalSelect(live | end, added.AsInt32(), least).As<int, TKey>();
        return Vector128.Min(upper, Vector128.Max(below.As<int, TKey>(), middle));
    }

    // The lanes moved up by one, with the first lane of `entering` below them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Below(Vector128<int> entering, Vector128<int> lanes) =>
        Rotate(lanes).AsSingle().WithElement(0, entering.AsSingle().ToScalar()).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Rotate(Vector128<int> lanes) => Vector128.Shuffle(lanes, Vector128.Create(3, 0, 1, 2));
}
