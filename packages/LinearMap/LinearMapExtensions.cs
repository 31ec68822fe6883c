namespace Collections.Family;

/// <summary>Makes a <see cref="LinearMap{TKey, TValue}"/> from a sequence, in its order.</summary>
/// <remarks>These methods are thread-safe, but the collections that they return are not.</remarks>
/// <example><code><![CDATA[
/// var lengths = new[] { "elm", "birch" }.ToLinearMap(word => word, word => word.Length);
/// Console.WriteLine(lengths["birch"]); // 5
/// ]]></code></example>
public static class LinearMapExtensions
{
    /// <summary>A new map of the sequence's entries, as <c>ToDictionary</c> makes one. One lookup an entry.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public static LinearMap<TKey, TValue> ToLinearMap<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull =>
        Collect.Into(new LinearMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToLinearMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static LinearMap<TKey, TValue> ToLinearMap<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull =>
        Collect.Into(new LinearMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToLinearMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static LinearMap<TKey, TSource> ToLinearMap<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => Collect.Into(new LinearMap<TKey, TSource>(comparer), source, keySelector, static item => item);

    /// <inheritdoc cref="ToLinearMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static LinearMap<TKey, TValue> ToLinearMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => Collect.Into(new LinearMap<TKey, TValue>(comparer), source, keySelector, elementSelector);

    /// <summary>A new set of the sequence's distinct items, as <c>ToHashSet</c> makes one. One lookup an item.</summary>
    public static LinearSet<T> ToLinearSet<T>(this IEnumerable<T> source, IEqualityComparer<T>? comparer = null) =>
        new(source ?? throw new ArgumentNullException(nameof(source)), comparer);
}
