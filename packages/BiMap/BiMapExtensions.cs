namespace Collections.Family;

/// <summary>Makes a <see cref="BiMap{TLeft, TRight}"/> from a sequence. A comparer is the left side's.</summary>
/// <remarks>These methods are thread-safe, but the collections that they return are not.</remarks>
/// <example><code><![CDATA[
/// var lengths = new[] { "elm", "birch" }.ToBiMap(word => word, word => word.Length);
/// Console.WriteLine(lengths.Inverse[5]); // birch
/// ]]></code></example>
public static class BiMapExtensions
{
    /// <summary>A new map of the sequence's entries, as <c>ToDictionary</c> makes one. One lookup an entry.</summary>
    /// <exception cref="ArgumentException">A left or a right value is repeated.</exception>
    public static BiMap<TKey, TValue> ToBiMap<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
        where TValue : notnull =>
        Collect.Into(new BiMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToBiMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static BiMap<TKey, TValue> ToBiMap<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
        where TValue : notnull =>
        Collect.Into(new BiMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToBiMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static BiMap<TKey, TSource> ToBiMap<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
        where TSource : notnull
        where TKey : notnull => Collect.Into(new BiMap<TKey, TSource>(comparer), source, keySelector, static item => item);

    /// <inheritdoc cref="ToBiMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static BiMap<TKey, TValue> ToBiMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
        where TValue : notnull => Collect.Into(new BiMap<TKey, TValue>(comparer), source, keySelector, elementSelector);
}
