namespace Collections.Family;

/// <summary>Makes a <see cref="ThinMap{TKey, TValue}"/> from a sequence, and counts in one.</summary>
/// <remarks>These methods are not thread-safe: no other thread may use a map while they write to it.</remarks>
/// <example><code><![CDATA[
/// var lengths = new[] { "elm", "birch" }.ToThinMap(word => word, word => word.Length);
/// Console.WriteLine(lengths.Increment("birch")); // 6
/// ]]></code></example>
public static partial class ThinMapExtensions
{
    /// <summary>A new map of the sequence's entries, as <c>ToDictionary</c> makes one. One lookup an entry.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public static ThinMap<TKey, TValue> ToThinMap<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull =>
        Collect.Into(new ThinMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToThinMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static ThinMap<TKey, TValue> ToThinMap<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull =>
        Collect.Into(new ThinMap<TKey, TValue>(comparer), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToThinMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static ThinMap<TKey, TSource> ToThinMap<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => Collect.Into(new ThinMap<TKey, TSource>(comparer), source, keySelector, static item => item);

    /// <inheritdoc cref="ToThinMap{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}}, IEqualityComparer{TKey})"/>
    public static ThinMap<TKey, TValue> ToThinMap<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull => Collect.Into(new ThinMap<TKey, TValue>(comparer), source, keySelector, elementSelector);

    /// <summary>A new set of the sequence's distinct items, as <c>ToHashSet</c> makes one. One lookup an item.</summary>
    public static ThinSet<T> ToThinSet<T>(this IEnumerable<T> source, IEqualityComparer<T>? comparer = null) =>
        new(source ?? throw new ArgumentNullException(nameof(source)), comparer);
}
