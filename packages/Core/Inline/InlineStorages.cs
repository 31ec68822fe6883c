namespace Collections.Family;

/// <summary>Inline room for 4 entries.</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var map = new TinyMap<int, string, Inline4<int, string>>();
/// Console.WriteLine(map.Capacity); // 4
/// ]]></code></example>
public struct Inline4<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private InlineArray4<TKey> _keys;
    private InlineArray4<TValue> _values;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TValue> Values => _values;
}

/// <summary>Inline room for 8 entries.</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var map = new TinyMap<int, string, Inline8<int, string>>();
/// Console.WriteLine(map.Capacity); // 8
/// ]]></code></example>
public struct Inline8<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private InlineArray8<TKey> _keys;
    private InlineArray8<TValue> _values;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TValue> Values => _values;
}

/// <summary>Inline room for 16 entries.</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var map = new TinyMap<int, string, Inline16<int, string>>();
/// Console.WriteLine(map.Capacity); // 16
/// ]]></code></example>
public struct Inline16<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private InlineArray16<TKey> _keys;
    private InlineArray16<TValue> _values;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TValue> Values => _values;
}

/// <summary>Inline room for 32 entries.</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var map = new TinyMap<int, string, Inline32<int, string>>();
/// Console.WriteLine(map.Capacity); // 32
/// ]]></code></example>
public struct Inline32<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private InlineArray32<TKey> _keys;
    private InlineArray32<TValue> _values;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TValue> Values => _values;
}

/// <summary>Inline room for 64 entries.</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var map = new TinyMap<int, string, Inline64<int, string>>();
/// Console.WriteLine(map.Capacity); // 64
/// ]]></code></example>
public struct Inline64<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private InlineArray64<TKey> _keys;
    private InlineArray64<TValue> _values;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    /// <inheritdoc/>
    [UnscopedRef]
    public Span<TValue> Values => _values;
}

[InlineArray(32)]
internal struct InlineArray32<T>
{
    private T _first;
}

[InlineArray(64)]
internal struct InlineArray64<T>
{
    private T _first;
}
