namespace Collections.Family;

public static partial class AliveMapExtensions
{
    /// <summary>
    /// Gets the value of a key of another type and makes that key the last, or returns false: the read of an LRU cache. A move
    /// invalidates enumerators. One lookup, amortised.
    /// </summary>
    /// <exception cref="ArgumentException">The lookup is not an <see cref="AliveMap{TKey, TValue}"/>'s.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGetAndMoveToEnd<TKey, TValue, TAlternate>(
        this RefMapBase<TKey, TValue>.AlternateLookup<TAlternate> lookup, TAlternate key, [MaybeNullWhen(false)] out TValue value)
        where TKey : notnull
        where TAlternate : notnull, allows ref struct
    {
        if (lookup.Dictionary is not AliveMap<TKey, TValue> map)
            throw new ArgumentException("The lookup was not taken from an AliveMap, so its keys have no order to change.", nameof(lookup));

        return map.TryGetAndMoveAlternateToEnd(key, out value);
    }
}
