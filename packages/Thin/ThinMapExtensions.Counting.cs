namespace Collections.Family;

public static partial class ThinMapExtensions
{
    /// <summary>Adds one to a key's value, which counts from zero, and returns the new value. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TKey, TValue, THasher>(this ThinMap<TKey, TValue, THasher> map, TKey key)
        where TKey : notnull
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => map.Increment(key, TValue.One);

    /// <summary>
    /// Adds an amount to a key's value, which counts from zero, and returns the new value. An entry that reaches zero stays. One lookup.
    /// </summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TKey, TValue, THasher>(this ThinMap<TKey, TValue, THasher> map, TKey key, TValue amount)
        where TKey : notnull
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => Slot.Increment(ref map.GetValueRefOrAddDefault(key, out bool exists)!, exists, amount);

    /// <inheritdoc cref="Increment{TKey, TValue, THasher}(ThinMap{TKey, TValue, THasher}, TKey)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TKey, TValue, TAlternate>(
        this RefMapBase<TKey, TValue>.AlternateLookup<TAlternate> lookup, TAlternate key)
        where TKey : notnull
        where TValue : INumberBase<TValue>
        where TAlternate : notnull, allows ref struct => lookup.Increment(key, TValue.One);

    /// <inheritdoc cref="Increment{TKey, TValue, THasher}(ThinMap{TKey, TValue, THasher}, TKey, TValue)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TKey, TValue, TAlternate>(
        this RefMapBase<TKey, TValue>.AlternateLookup<TAlternate> lookup, TAlternate key, TValue amount)
        where TKey : notnull
        where TValue : INumberBase<TValue>
        where TAlternate : notnull, allows ref struct =>
        Slot.Increment(ref lookup.GetValueRefOrAddDefault(key, out bool exists)!, exists, amount);
}
