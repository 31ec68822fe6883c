namespace Collections.Family;

/// <summary>Makes a <see cref="MediumSizeHashTable{TKey, TValue}"/> of the default capacity from a sequence.</summary>
/// <remarks>These methods are thread-safe, but the collections that they return are not.</remarks>
/// <example><code><![CDATA[
/// var squares = Enumerable.Range(1, 10).ToMediumSizeHashTable(n => n, n => n * n);
/// Console.WriteLine(squares[7]); // 49
/// ]]></code></example>
public static class MediumSizeHashTableExtensions
{
    /// <summary>A new map of the sequence's entries, as <c>ToDictionary</c> makes one. One lookup an entry.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    /// <exception cref="InvalidOperationException">The entries do not fit.</exception>
    public static MediumSizeHashTable<TKey, TValue> ToMediumSizeHashTable<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source)
        where TKey : unmanaged =>
        Collect.Into(new MediumSizeHashTable<TKey, TValue>(), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToMediumSizeHashTable{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static MediumSizeHashTable<TKey, TValue> ToMediumSizeHashTable<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source)
        where TKey : unmanaged =>
        Collect.Into(new MediumSizeHashTable<TKey, TValue>(), source, static pair => pair.Key, static pair => pair.Value);

    /// <inheritdoc cref="ToMediumSizeHashTable{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static MediumSizeHashTable<TKey, TSource> ToMediumSizeHashTable<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector)
        where TKey : unmanaged =>
        Collect.Into(new MediumSizeHashTable<TKey, TSource>(), source, keySelector, static item => item);

    /// <inheritdoc cref="ToMediumSizeHashTable{TKey, TValue}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public static MediumSizeHashTable<TKey, TValue> ToMediumSizeHashTable<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector)
        where TKey : unmanaged =>
        Collect.Into(new MediumSizeHashTable<TKey, TValue>(), source, keySelector, elementSelector);
}
