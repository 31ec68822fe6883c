namespace Collections.Family;

/// <summary>
/// A map of integer keys in which those of a stated range index a plain table, and all others go to a hash table. It enumerates
/// the range first, in key order. The range has at most 2^30 keys, and the hash table holds up to 805,306,368.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type, from <see cref="sbyte"/> to <see cref="UInt128"/>.</typeparam>
/// <typeparam name="TValue">The value type. For an <see cref="INiche"/> type the table needs no presence flags.</typeparam>
/// <example><code><![CDATA[
/// var readings = new MuleMap<int, string>(tableMin: -40, tableSize: 200) { [9999] = "fault", [21] = "warm", [-5] = "cold" };
/// Console.WriteLine(string.Join(' ', readings.Keys)); // -5 21 9999
/// ]]></code></example>
public sealed class MuleMap<TKey, TValue> : MuleMap<TKey, TValue, DefaultHasher<TKey>>
    where TKey : unmanaged, IBinaryInteger<TKey>
{
    /// <inheritdoc/>
    public MuleMap()
    {
    }

    /// <inheritdoc/>
    public MuleMap(int capacity)
        : base(capacity)
    {
    }

    /// <inheritdoc/>
    public MuleMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : base(pairs)
    {
    }

    /// <inheritdoc/>
    public MuleMap(TKey tableMin, int tableSize, int capacity = 0)
        : base(tableMin, tableSize, capacity)
    {
    }

    /// <inheritdoc/>
    public override MuleMap<TKey, TValue> Clone() => (MuleMap<TKey, TValue>)base.Clone();
}
