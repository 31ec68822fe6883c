using System.ComponentModel;

namespace Collections.Family;

/// <summary>For authors of maps: an entry of a chained hash table.</summary>
/// <remarks>This type is not thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1051", Justification = "A table takes references to them.")]
public struct HashEntry<TKey, TValue>
{
    /// <summary>The table's own.</summary>
    public int Hash;

    /// <summary>Below -1 in a slot that holds no entry, and otherwise the table's own.</summary>
    public int Next;

    /// <summary>The key.</summary>
    public TKey Key;

    /// <summary>The value.</summary>
    public TValue Value;
}
