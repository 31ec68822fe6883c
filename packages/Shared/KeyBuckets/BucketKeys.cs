using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>Searches the eight keys of a bucket. A result has one bit for each slot, and never a bit above the eighth.</summary>
internal static class BucketKeys<TKey>
    where TKey : unmanaged
{
    /// <summary>The key that marks an empty slot.</summary>
    public static TKey Sentinel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey).IsPrimitive || typeof(TKey).IsEnum || !Custom.HasSentinel ? default : Custom.Sentinel;
    }

    public static bool SentinelIsZero => typeof(TKey).IsPrimitive || typeof(TKey).IsEnum || !Custom.HasSentinel;

    private static bool FitsVectors
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector128.IsHardwareAccelerated && BitOperations.IsPow2(Unsafe.SizeOf<TKey>()) && Unsafe.SizeOf<TKey>() <= 16;
    }

    /// <summary>The slot that holds <paramref name="key"/>, which must not equal the sentinel, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref InlineArray8<TKey> keys, TKey key, uint hash)
    {
        if (KeyBits<TKey>.IsBitwise && FitsVectors)
            return MatchBits(ref keys, key);

        // Apart from zero (the sentinel) and NaN, equal floating-point numbers have equal bits.
        if (((typeof(TKey) == typeof(double) && !double.IsNaN(Unsafe.BitCast<TKey, double>(key)))
            || (typeof(TKey) == typeof(float) && !float.IsNaN(Unsafe.BitCast<TKey, float>(key)))) && FitsVectors)
        {
            return MatchBits(ref keys, key);
        }

        uint slot = PreferredSlot(hash);
        return KeyBits<TKey>.Equal(Unsafe.Add(ref keys[0], slot), key) ? 1u << (int)slot : MatchOthers(ref keys, key, slot);
    }

    /// <summary>The empty slots. No key's own code runs: an empty slot has exactly the sentinel's bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Empty(ref InlineArray8<TKey> keys) =>
        !FitsVectors ? EmptyOneByOne(ref keys) : KeyBits<TKey>.IsBitwise ? MatchBits(ref keys, Sentinel) : MatchZero(ref keys);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmpty(ref TKey slot)
    {
        if (KeyBits<TKey>.IsBitwise)
            return KeyBits<TKey>.Equal(slot, Sentinel);

        // Read in place: a copy of the key could have anything in its padding.
        return Unsafe.SizeOf<TKey>() == 8
            ? Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<TKey, byte>(ref slot)) == 0
            : !KeyBits<TKey>.Bytes(ref slot).ContainsAnyExcept((byte)0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MakeEmpty(ref TKey slot)
    {
        // Assigning default need not clear a struct's padding.
        if (SentinelIsZero)
            KeyBits<TKey>.Bytes(ref slot).Clear();
        else
            slot = Sentinel;
    }

    /// <summary>Picks one of the <paramref name="free"/> slots, of which there must be one: where <see cref="Match"/> looks first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Pick(uint free, uint hash)
    {
        if (KeyBits<TKey>.IsBitwise && FitsVectors)
            return uint.TrailingZeroCount(free);

        uint preferred = PreferredSlot(hash);
        return (preferred + uint.TrailingZeroCount((free * 0x101) >> (int)preferred)) & 7;
    }

    // The lowest three bits of a hash belong to the overflow filter.
    private static uint PreferredSlot(uint hash) => (hash >> 3) & 7;

    private static uint MatchOthers(ref InlineArray8<TKey> keys, TKey key, uint preferred)
    {
        for (uint step = 1; step < 8; step++)
        {
            uint slot = (preferred + step) & 7;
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
    private static uint MatchZero(ref InlineArray8<TKey> keys) =>
        Unsafe.SizeOf<TKey>() == 1 ? BucketKeys<byte>.Empty(ref Unsafe.As<InlineArray8<TKey>, InlineArray8<byte>>(ref keys))
        : Unsafe.SizeOf<TKey>() == 2 ? BucketKeys<ushort>.Empty(ref Unsafe.As<InlineArray8<TKey>, InlineArray8<ushort>>(ref keys))
        : Unsafe.SizeOf<TKey>() == 4 ? Match32(ref Unsafe.As<InlineArray8<TKey>, uint>(ref keys), 0)
        : Unsafe.SizeOf<TKey>() == 8 ? Match64(ref Unsafe.As<InlineArray8<TKey>, ulong>(ref keys), 0)
        : Match128(ref Unsafe.As<InlineArray8<TKey>, ulong>(ref keys), default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MatchBits(ref InlineArray8<TKey> keys, TKey key)
    {
        if (Unsafe.SizeOf<TKey>() == 4)
            return Match32(ref Unsafe.As<InlineArray8<TKey>, uint>(ref keys), Unsafe.BitCast<TKey, uint>(key));

        if (Unsafe.SizeOf<TKey>() == 8)
            return Match64(ref Unsafe.As<InlineArray8<TKey>, ulong>(ref keys), Unsafe.BitCast<TKey, ulong>(key));

        if (Unsafe.SizeOf<TKey>() == 2)
            return Equal(Vector128.LoadUnsafe(ref Unsafe.As<InlineArray8<TKey>, ushort>(ref keys)), Vector128.Create(Unsafe.BitCast<TKey, ushort>(key)));

        if (Unsafe.SizeOf<TKey>() == 1)
        {
            var bytes = Vector128.CreateScalar(Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<InlineArray8<TKey>, byte>(ref keys))).AsByte();
            return Equal(bytes, Vector128.Create(Unsafe.BitCast<TKey, byte>(key))) & 0xFF;
        }

        return Match128(ref Unsafe.As<InlineArray8<TKey>, ulong>(ref keys), Unsafe.BitCast<TKey, Vector128<ulong>>(key));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Match32(ref uint keys, uint key)
    {
        if (Vector256.IsHardwareAccelerated)
            return Vector256.Equals(Vector256.LoadUnsafe(ref keys), Vector256.Create(key)).ExtractMostSignificantBits();

        var wanted = Vector128.Create(key);
        return Equal(Vector128.LoadUnsafe(ref keys), wanted) | (Equal(Vector128.LoadUnsafe(ref keys, 4), wanted) << 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Match64(ref ulong keys, ulong key) =>
        Vector512.IsHardwareAccelerated
            ? (uint)Vector512.Equals(Vector512.LoadUnsafe(ref keys), Vector512.Create(key)).ExtractMostSignificantBits()
            : MatchWords(ref keys, Vector128.Create(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Match128(ref ulong keys, Vector128<ulong> key)
    {
        // A key matches when both its halves do. The shifts then pack every second bit into a byte.
        uint halves = MatchWords(ref keys, key) | (MatchWords(ref Unsafe.Add(ref keys, 8), key) << 8);
        uint slots = halves & (halves >> 1) & 0x5555;
        slots = (slots | (slots >> 1)) & 0x3333;
        slots = (slots | (slots >> 2)) & 0x0F0F;
        return (slots | (slots >> 4)) & 0xFF;
    }

    // Compares eight words with a repeating pair.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint MatchWords(ref ulong words, Vector128<ulong> pair)
    {
        if (Vector512.IsHardwareAccelerated)
            return (uint)Vector512.Equals(Vector512.LoadUnsafe(ref words), Vector512.Create(pair)).ExtractMostSignificantBits();

        if (Vector256.IsHardwareAccelerated)
        {
            var wanted = Vector256.Create(pair);
            return Vector256.Equals(Vector256.LoadUnsafe(ref words), wanted).ExtractMostSignificantBits()
                | (Vector256.Equals(Vector256.LoadUnsafe(ref words, 4), wanted).ExtractMostSignificantBits() << 4);
        }

        return Equal(Vector128.LoadUnsafe(ref words), pair) | (Equal(Vector128.LoadUnsafe(ref words, 2), pair) << 2)
            | (Equal(Vector128.LoadUnsafe(ref words, 4), pair) << 4) | (Equal(Vector128.LoadUnsafe(ref words, 6), pair) << 6);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Equal<T>(Vector128<T> left, Vector128<T> right) => Vector128.Equals(left, right).ExtractMostSignificantBits();

    private static class Custom
    {
        public static readonly TKey Sentinel = default(TKey) is ISentinel<TKey> key ? key.GetSentinel() : default;
        public static readonly bool HasSentinel = default(TKey) is ISentinel<TKey> && !KeyBits<TKey>.Equal(Sentinel, default);
    }
}
