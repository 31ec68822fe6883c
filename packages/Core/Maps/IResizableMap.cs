namespace Collections.Family;

/// <summary>The capacity members of a growable map. A call that resizes invalidates enumerators and value references.</summary>
/// <remarks>These members are not thread-safe: each is a write to the map.</remarks>
/// <example><code><![CDATA[
/// IResizableMap map = new ThinMap<int, int>();
/// Console.WriteLine(map.EnsureCapacity(1000) >= 1000); // True
/// Console.WriteLine(map.TryEnsureCapacity(int.MaxValue)); // False
/// ]]></code></example>
public interface IResizableMap
{
    /// <summary>
    /// Makes room for <paramref name="capacity"/> entries in all. O(capacity) if the map grows, which at least doubles it.
    /// </summary>
    /// <returns>The capacity afterwards.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    int EnsureCapacity(int capacity);

    /// <summary>
    /// As <see cref="EnsureCapacity"/>, but returns false, with the map unchanged, past its limit or when memory runs out.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative.</exception>
    bool TryEnsureCapacity(int capacity);

    /// <summary>Shrinks the map to fit its entries. O(capacity).</summary>
    void TrimExcess();

    /// <summary>Shrinks the map to hold about <paramref name="capacity"/> entries, and never grows it. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is less than the number of entries.</exception>
    void TrimExcess(int capacity);
}
