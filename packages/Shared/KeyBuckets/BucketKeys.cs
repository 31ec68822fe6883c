using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>Searches the eight keys of a bucket. A result has one bit for each slot, and never a bit above the eighth.</summary>
internal static class BucketKeys<TKey>
    where TKey : unmanaged
{
    /// <summary>The key that marks an empty slot.</summary>
    public static readonly TKey Sentinel = KeyBits<TKey>.MayBeUsers && default(TKey) is ISentinel<TKey> key ? key.GetSentinel() : default;

    public static readonly bool SentinelIsZero = !KeyBits<TKey>.MayBeUsers || default(TKey) is not ISentinel<TKey> || KeyBits<TKey>.Equal(Sentinel, default);

    private static readonly bool FitsLanes = Unsafe.SizeOf<TKey>() is 1 or 2 or 4 or 8 or 16;

    /// <summary>The slot that holds <paramref name="key"/>, which must not equal the sentinel, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref InlineArray8<TKey> keys, TKey key, uint hash) =>
        !Vector128.IsHardwareAccelerated || !FitsLanes ? MatchFrom(ref keys, key, PreferredSlot(hash))
        : KeyBits<TKey>.IsBitwise ? MatchBits(ref keys, key)
        : MatchEquatable(ref keys, key);

    /// <summary>The empty slots. An empty slot has exactly the sentinel's bits, padding included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Empty(ref InlineArray8<TKey> keys) =>
        !Vector128.IsHardwareAccelerated || !FitsLanes ? EmptyOneByOne(ref keys)
        : KeyBits<TKey>.IsBitwise ? MatchBits(ref keys, Sentinel)
        : Lanes.Zero(ref Unsafe.As<InlineArray8<TKey>, byte>(ref keys), Unsafe.SizeOf<TKey>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmpty(ref TKey slot) => KeyBits<TKey>.IsBitwise ? KeyBits<TKey>.Equal(slot, Sentinel) : IsZero(ref slot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MakeEmpty(ref TKey slot)
    {
        // Assigning default need not clear a struct's padding.
        if (KeyBits<TKey>.IsBitwise)
            slot = Sentinel;
        else
            KeyBits<TKey>.Bytes(ref slot).Clear();
    }

    /// <summary>Picks one of the <paramref name="free"/> slots, of which there must be one: where <see cref="Match"/> looks first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Pick(uint free, uint hash) =>
        Vector128.IsHardwareAccelerated && FitsLanes
            ? uint.TrailingZeroCount(free)
            : (PreferredSlot(hash) + uint.TrailingZeroCount((free * 0x101) >> (int)PreferredSlot(hash))) & 7;

    /// <summary>Picks a slot and marks it in <paramref name="taken"/>, which starts at zero and has only been marked here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Take(ref byte taken, uint hash)
    {
        // Vector buckets fill from the lowest slot up, so the new mask need not wait for the slot's number.
        uint before = taken, slot = Pick(before ^ 0xFF, hash);
        taken = (byte)(Vector128.IsHardwareAccelerated && FitsLanes ? (before * 2) + 1 : before | (1u << (int)slot));
        return slot;
    }

    // The lowest three bits of a hash belong to the overflow filter.
    private static uint PreferredSlot(uint hash) => (hash >> 3) & 7;

    // Reads in place: a copy of the key could have anything in its padding.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(ref TKey slot) =>
        Unsafe.SizeOf<TKey>() == 8
            ? Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<TKey, byte>(ref slot)) == 0
            : !KeyBits<TKey>.Bytes(ref slot).ContainsAnyExcept((byte)0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MatchEquatable(ref InlineArray8<TKey> keys, TKey key)
    {
        // Apart from zero (the sentinel) and NaN, equal floating-point numbers have equal bits.
        uint match = MatchBits(ref keys, key);
        if ((typeof(TKey) == typeof(double) && !double.IsNaN(Unsafe.BitCast<TKey, double>(key)))
            || (typeof(TKey) == typeof(float) && !float.IsNaN(Unsafe.BitCast<TKey, float>(key))))
        {
            return match;
        }

        // For any other key, equal bits are only a good guess at where it is.
        return match != 0 && KeyBits<TKey>.Equal(Unsafe.Add(ref keys[0], uint.TrailingZeroCount(match)), key) ? match : MatchFrom(ref keys, key, 0);
    }

    private static uint MatchFrom(ref InlineArray8<TKey> keys, TKey key, uint first)
    {
        for (uint step = 0; step < 8; step++)
        {
            uint slot = (first + step) & 7;
            if (KeyBits<TKey>.Equal(Unsafe.Add(ref keys[0], slot), key))
                return 1u << (int)slot;
        }

        return 0;
    }

    private static uint EmptyOneByOne(ref InlineArray8<TKey> keys)
    {
        uint empty = 0;
        for (int slot = 0; slot < 8; slot++)
            empty |= (IsEmpty(ref keys[slot]) ? 1u : 0) << slot;

        return empty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MatchBits(ref InlineArray8<TKey> keys, TKey key)
    {
        ref byte lanes = ref Unsafe.As<InlineArray8<TKey>, byte>(ref keys);
        return Unsafe.SizeOf<TKey>() == 4 ? Lanes.Match(ref lanes, Unsafe.BitCast<TKey, uint>(key))
            : Unsafe.SizeOf<TKey>() == 8 ? Lanes.Match(ref lanes, Unsafe.BitCast<TKey, ulong>(key))
            : Unsafe.SizeOf<TKey>() == 2 ? Lanes.Match(ref lanes, Unsafe.BitCast<TKey, ushort>(key))
            : Unsafe.SizeOf<TKey>() == 1 ? Lanes.Match(ref lanes, Unsafe.BitCast<TKey, byte>(key))
            : Lanes.Match(ref lanes, Unsafe.BitCast<TKey, Vector128<ulong>>(key));
    }
}
