namespace Collections.Family;

/// <summary>A key and a reference to its value in a map. All members are O(1).</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var stock = new ThinMap<string, int> { ["nuts"] = 3 };
/// foreach (var entry in stock.Entries)
///     entry.Value++;
///
/// Console.WriteLine(stock["nuts"]); // 4
/// ]]></code></example>
public readonly ref struct MapEntry<TKey, TValue>
{
    private readonly ref TValue _value;

    /// <summary>Pairs a key with the place of its value.</summary>
    public MapEntry(TKey key, ref TValue value)
    {
        Key = key;
        _value = ref value;
    }

    /// <summary>The key.</summary>
    public TKey Key { get; }

    /// <summary>The value, in place.</summary>
    public ref TValue Value => ref _value;
}
