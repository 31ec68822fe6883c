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

        var stays = Vector256.LessThan(stored, wanted).AsInt32() & live;
        var follows = Below(stays) | Vector256.CreateScalar(-1);
        Insert(ref Unsafe.As<TKey, int>(ref MemoryMarshal.GetReference(keys)), wanted.AsInt32(), stays, follows);
        Insert(ref Unsafe.As<TValue, int>(ref MemoryMarshal.GetReference(values)), Vector256.Create(Unsafe.BitCast<TValue, int>(value)), stays, follows);
        return true;
    }

    // The lesser entries stay, the lane that follows them takes the item, and the rest move up. The store is whole: a
    // narrower one would stall the next add's load.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(ref int first, Vector256<int> item, Vector256<int> stays, Vector256<int> follows)
    {
        var old = Vector256.LoadUnsafe(ref first);
        Vector256.ConditionalSelect(stays, old, Vector256.ConditionalSelect(follows, item, Below(old))).StoreUnsafe(ref first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Below(Vector256<int> lanes) => Vector256.Shuffle(lanes, Vector256.Create(0, 0, 1, 2, 3, 4, 5, 6));
}
