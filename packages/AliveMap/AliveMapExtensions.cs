namespace Collections.Family;

/// <summary>Makes an <see cref="AliveMap{TKey, TValue}"/> from a sequence, in its order.</summary>
/// <remarks>These methods are not thread-safe: no other thread may use a map while they write to it.</remarks>
/// <example><code><![CDATA[
/// var lengths = new[] { "elm", "birch" }.ToAliveMap(word => word, word => word.Length);
/// Console.WriteLine(string.Join(' ', lengths.Values)); // 3 5
/// ]]></code></example>
public static partial class AliveMapExtensions
{
    /// <summary>A new map of the sequence's entries, as <c>ToDictionary</c> makes one. One lookup an entry.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public static AliveMap<TKey, TValue> ToAliveMap<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull =>
        Collect.Into(new AliveMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToAliveMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static AliveMap<TKey, TValue> ToAliveMap<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull =>
        Collect.Into(new AliveMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToAliveMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static AliveMap<TKey, TSource> ToAliveMap<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => Collect.Into(new AliveMap<TKey, TSource>(comparer), source, keySelector, static item => item);

    /// <inheritdoc cref="ToAliveMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static AliveMap<TKey, TValue> ToAliveMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => Collect.Into(new AliveMap<TKey, TValue>(comparer), source, keySelector, elementSelector);

    /// <summary>A new set of the sequence's distinct items, as <c>ToHashSet</c> makes one. One lookup an item.</summary>
    public static AliveSet<T> ToAliveSet<T>(this IEnumerable<T> source, IEqualityComparer<T>? comparer = null) =>
        new(source ?? throw new ArgumentNullException(nameof(source)), comparer);
}
