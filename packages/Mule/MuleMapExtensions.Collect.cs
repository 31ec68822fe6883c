namespace Collections.Family;

public static partial class MuleMapExtensions
{
    /// <summary>A new map of the sequence's entries, as <c>ToDictionary</c> makes one. One lookup an entry.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public static MuleMap<TKey, TValue> ToMuleMap<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source)
        where TKey : unmanaged, IBinaryInteger<TKey> =>
        Collect.Into(new MuleMap<TKey, TValue>(), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToMuleMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static MuleMap<TKey, TValue> ToMuleMap<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source)
        where TKey : unmanaged, IBinaryInteger<TKey> =>
        Collect.Into(new MuleMap<TKey, TValue>(), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToMuleMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static MuleMap<TKey, TSource> ToMuleMap<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector)
        where TKey : unmanaged, IBinaryInteger<TKey> =>
        Collect.Into(new MuleMap<TKey, TSource>(), source, keySelector, static item => item);

    /// <inheritdoc cref="ToMuleMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static MuleMap<TKey, TValue> ToMuleMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector)
        where TKey : unmanaged, IBinaryInteger<TKey> => Collect.Into(new MuleMap<TKey, TValue>(), source, keySelector, elementSelector);
}
