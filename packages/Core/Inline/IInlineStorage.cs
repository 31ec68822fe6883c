namespace Collections.Family;

/// <summary>
/// Room for a fixed number of keys and values inside a struct. To choose your own number, give a struct two inline arrays of
/// that length and return them from these properties, each marked <see cref="UnscopedRefAttribute"/>. A map throws
/// <see cref="InvalidOperationException"/> if a span becomes too short for its entries.
/// </summary>
/// <remarks>An implementation need not be thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// using System.Diagnostics.CodeAnalysis;
/// using System.Runtime.CompilerServices;
///
/// var map = new TinyMap<int, string, Inline3<int, string>>();
/// Console.WriteLine(map.Capacity); // 3
///
/// struct Inline3<TKey, TValue> : IInlineStorage<TKey, TValue>
/// {
///     private InlineArray3<TKey> _keys;
///     private InlineArray3<TValue> _values;
///
///     [UnscopedRef] public Span<TKey> Keys => _keys;
///     [UnscopedRef] public Span<TValue> Values => _values;
/// }
/// ]]></code></example>
public interface IInlineStorage<TKey, TValue>
{
    /// <summary>The slots for keys, always of the same length. O(1).</summary>
    [UnscopedRef]
    Span<TKey> Keys { get; }

    /// <summary>The slots for values, as many as for keys. O(1).</summary>
    [UnscopedRef]
    Span<TValue> Values { get; }
}
