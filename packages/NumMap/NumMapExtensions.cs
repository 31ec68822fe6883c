namespace Collections.Family;

/// <summary>Counts a sequence into a new <see cref="NumMap{TKey, TValue}"/>. A key that is repeated adds up.</summary>
/// <remarks>These methods are thread-safe, but the collections that they return are not.</remarks>
/// <example><code><![CDATA[
/// Console.WriteLine("banana".ToNumMap().MostCommon(1)[0]); // [a, 3]
/// ]]></code></example>
public static class NumMapExtensions
{
    /// <summary>Counts how often each item occurs. One lookup an item.</summary>
    /// <exception cref="OverflowException">A count overflows.</exception>
    public static NumMap<TKey, int> ToNumMap<TKey>(this IEnumerable<TKey> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => source.ToNumMap(static item => item, comparer);

    /// <summary>Counts the items that have each key. One lookup an item.</summary>
    /// <exception cref="OverflowException">A count overflows.</exception>
    public static NumMap<TKey, int> ToNumMap<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => source.ToNumMap(keySelector, static _ => 1, comparer);

    /// <summary>Sums the values of the pairs that have each key. One lookup a pair.</summary>
    /// <exception cref="OverflowException">A sum overflows.</exception>
    public static NumMap<TKey, TValue> ToNumMap<TKey,
        TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
        where TValue : INumber<TValue> => source.ToNumMap(static pair => pair.Key, static pair => pair.Value, comparer);

    /// <summary>Sums the amounts of the items that have each key. One lookup an item.</summary>
    /// <exception cref="OverflowException">A sum overflows.</exception>
    public static NumMap<TKey, TValue> ToNumMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
        where TValue : INumber<TValue>
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(elementSelector);
        var sums = new NumMap<TKey, TValue>(comparer);
        foreach (TSource item in source)
            sums.Increment(keySelector(item), elementSelector(item));

        return sums;
    }
}
