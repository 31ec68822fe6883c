namespace Collections.Family;

// Not stamped: in the map of the default size, this overload is its own Equals.
public partial struct CompactMap<TKey, TValue, TStorage>
{
    /// <summary>Whether a map of the default inline size holds the same entries. Two lookups an entry, and no allocation.</summary>
    public readonly bool Equals(CompactMap<TKey, TValue> other) => other.Equals(this);
}
