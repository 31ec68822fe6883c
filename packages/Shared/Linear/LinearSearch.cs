using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>
/// Finds a key among the first <c>count</c> of some slots, and returns its index or a negative number. A null comparer stands
/// for default equality.
/// </summary>
internal static class LinearSearch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find<TKey>(ReadOnlySpan<TKey> slots, int count, TKey key, IEqualityComparer<TKey>? comparer)
    {
        if (!typeof(TKey).IsValueType || !KeyBits<TKey>.IsWord || comparer is not null)
            return FindScalar(slots[..count], key, comparer);

        if (Unsafe.SizeOf<TKey>() == 4)
            return FindVectorized<TKey, uint>(slots, count, key);

        if (Unsafe.SizeOf<TKey>() == 8)
            return FindVectorized<TKey, ulong>(slots, count, key);

        return Unsafe.SizeOf<TKey>() == 2 ? FindVectorized<TKey, ushort>(slots, count, key) : FindVectorized<TKey, byte>(slots, count, key);
    }

    /// <summary>
    /// For a search before an add. A vector load would stall on the keys that the adds before it have just stored (row
    /// "CompactMap: create, fill 6, read 6, int keys").
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FindToAdd<TKey>(ReadOnlySpan<TKey> slots, int count, TKey key, IEqualityComparer<TKey>? comparer) =>
        typeof(TKey).IsValueType && comparer is null && count < 8
            ? FindByDefault(slots[..count], key)
            : Find(slots, count, key, comparer);

    public static int FindAlternate<TKey, TAlternate>(
        ReadOnlySpan<TKey> keys, TAlternate key, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : allows ref struct
    {
        int index = keys.Length - 1;
        while (index >= 0 && !comparer.Equals(key, keys[index]))
            index--;

        return index;
    }

    /// <summary>Takes an item out, keeping the order of the rest, and releases the slot that falls free.</summary>
    public static void RemoveAt<T>(Span<T> items, int index)
    {
        items[(index + 1)..].CopyTo(items[index..]);
        items[^1] = default!;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindScalar<TKey>(ReadOnlySpan<TKey> keys, TKey key, IEqualityComparer<TKey>? comparer)
    {
        Throw.IfNull(key);
        if (typeof(TKey) == typeof(string) && (comparer is null || ReferenceEquals(comparer, StringComparer.Ordinal)))
            return FindOrdinal(Unsafe.BitCast<ReadOnlySpan<TKey>, ReadOnlySpan<string>>(keys), Unsafe.As<string>(key));

        if (typeof(TKey).IsValueType && comparer is null)
            return FindByDefault(keys, key);

        return FindByComparer(keys, key, comparer ?? EqualityComparer<TKey>.Default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindByDefault<TKey>(ReadOnlySpan<TKey> keys, TKey key)
    {
        for (int index = 0; index < keys.Length; index++)
        {
            if (KeyBits<TKey>.Equal(keys[index], key))
                return index;
        }

        Throw.IfNull(key);
        return -1;
    }

    private static int FindByComparer<TKey>(ReadOnlySpan<TKey> keys, TKey key, IEqualityComparer<TKey> comparer)
    {
        int index = keys.Length - 1;
        while (index >= 0 && !comparer.Equals(keys[index], key))
            index--;

        return index;
    }

    private static int FindOrdinal(ReadOnlySpan<string> keys, string key)
    {
        // The length and first character, tested together, rule out most keys with one well-predicted branch.
        int first = key.GetPinnableReference();
        for (int index = 0; index < keys.Length; index++)
        {
            string stored = keys[index];
            int difference = (stored.Length ^ key.Length) | (stored.GetPinnableReference() ^ first);
            if (difference == 0 && Text.Equal(stored, Text.Of(key)))
                return index;
        }

        return -1;
    }

    // Compares every key and then takes the lowest match, so that no branch depends on where the key lies. The last vector
    // is moved back to end inside the slots. It may cover slots beyond the count, so a match there is dropped.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindVectorized<TKey, TWord>(ReadOnlySpan<TKey> slots, int count, TKey key)
        where TWord : unmanaged, IEquatable<TWord>
    {
        Debug.Assert(Unsafe.SizeOf<TKey>() == Unsafe.SizeOf<TWord>() && !RuntimeHelpers.IsReferenceOrContainsReferences<TKey>());
        ref TWord first = ref Unsafe.As<TKey, TWord>(ref MemoryMarshal.GetReference(slots));
        TWord word = Unsafe.BitCast<TKey, TWord>(key);
        ulong matches;
        if ((slots.Length > 64 && (uint)count > 64) || !Vector128.IsHardwareAccelerated || slots.Length < Vector128<TWord>.Count)
            return MemoryMarshal.CreateReadOnlySpan(ref first, slots.Length)[..count].IndexOf(word);

        if (Vector256.IsHardwareAccelerated && slots.Length >= Vector256<TWord>.Count)
        {
            int last = LastStart(count, Vector256<TWord>.Count, slots.Length);
            matches = Match256(ref first, last, word);
            for (int at = 0; at < last; at += Vector256<TWord>.Count)
                matches |= Match256(ref first, at, word);
        }
        else
        {
            int last = LastStart(count, Vector128<TWord>.Count, slots.Length);
            matches = Match128(ref first, last, word);
            for (int at = 0; at < last; at += Vector128<TWord>.Count)
                matches |= Match128(ref first, at, word);
        }

        int index = BitOperations.TrailingZeroCount(matches);
        return index < count ? index : -1;
    }

    // Where the last vector starts. Every other load starts before it, so all are in bounds if this one is.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LastStart(int count, int lanes, int slots)
    {
        int last = slots == lanes ? 0 : Math.Min(Math.Max(count, lanes), slots) - lanes;
        Debug.Assert(last >= 0 && last + lanes <= slots);
        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Match256<TWord>(ref TWord first, int at, TWord word) =>
        (ulong)Vector256.Equals(Vector256.LoadUnsafe(ref first, (uint)at), Vector256.Create(word)).ExtractMostSignificantBits() << at;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Match128<TWord>(ref TWord first, int at, TWord word) =>
        (ulong)Vector128.Equals(Vector128.LoadUnsafe(ref first, (uint)at), Vector128.Create(word)).ExtractMostSignificantBits() << at;
}
