namespace Collections.Family;

/// <summary>Fills a new map from a sequence, as <c>ToDictionary</c> does.</summary>
internal static class Collect
{
    public static TMap Into<TMap, TSource, TKey, TValue>(TMap map, IEnumerable<TSource> source, Func<TSource, TKey> keySelector,
        Func<TSource, TValue> elementSelector)
        where TMap : MapBase<TKey, TValue>
        where TKey : notnull
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(elementSelector);
        map.AddRange(source.Select(item => KeyValuePair.Create(keySelector(item), elementSelector(item))));
        return map;
    }
}
