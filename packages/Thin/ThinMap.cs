namespace Collections.Family;

/// <summary>
/// A faster, smaller <see cref="Dictionary{TKey, TValue}"/> for unmanaged keys. It stores keys and values alone, in buckets of
/// eight that one vector compare searches. Entries have no order. It holds up to 805,306,368 entries.
/// </summary>
/// <typeparam name="TKey">
/// The key type; every value of it is a legal key. Integers, <see cref="char"/>, enums, pairs of like integers and
/// <see cref="ISentinel{TSelf}"/> types are compared by their bits, and any other struct by its own <c>Equals</c>.
/// </typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
public sealed class ThinMap<TKey, TValue> : ThinMap<TKey, TValue, DefaultHasher<TKey>>
    where TKey : unmanaged
{
    /// <inheritdoc/>
    public ThinMap()
    {
    }

    /// <inheritdoc/>
    public ThinMap(int capacity)
        : base(capacity)
    {
    }

    /// <inheritdoc/>
    public ThinMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : base(pairs)
    {
    }

    /// <inheritdoc/>
    public override ThinMap<TKey, TValue> Clone() => (ThinMap<TKey, TValue>)base.Clone();
}
