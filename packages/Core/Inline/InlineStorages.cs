namespace Collections.Family;

/// <summary>Inline room for 4 entries.</summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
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
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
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
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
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
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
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
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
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
