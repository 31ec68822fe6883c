namespace Collections.Family;

// The enumerator and the set operations come from the templates in Shared/Sets.

/// <summary>
/// The visited set of a search that runs again and again: a set whose capacity is fixed and whose <see cref="Clear"/> is O(1). It is a
/// <see cref="MediumSizeHashTable{TKey, TValue}"/> without values.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="T">The item type: any unmanaged type, compared by its default equality.</typeparam>
/// <example><code><![CDATA[
/// var visited = new MediumSizeHashSet<(int X, int Y)>(capacity: 1000) { (4, 9) };
/// Console.WriteLine(visited.Add((4, 9))); // False
/// visited.Clear();
/// Console.WriteLine(visited.Add((4, 9))); // True
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(SetDebugView<>))]
public sealed partial class MediumSizeHashSet<T>
    where T : unmanaged
{
    private ScratchTable<T, NoValue, TabulationHasher<T>> _table;

    /// <summary>Creates an empty set for 65,536 items. O(capacity).</summary>
    public MediumSizeHashSet()
        : this(ScratchTable<T, NoValue, TabulationHasher<T>>.DefaultCapacity)
    {
    }

    /// <summary>
    /// Creates an empty set for exactly <paramref name="capacity"/> items, and allocates all that it will need. O(capacity).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit of 2^28.</exception>
    public MediumSizeHashSet(int capacity) => _table = new(capacity);

    /// <summary>Creates a set for 65,536 items that holds the distinct ones given. O(capacity).</summary>
    /// <exception cref="InvalidOperationException">They do not fit.</exception>
    public MediumSizeHashSet(IEnumerable<T> collection)
        : this() => Fill(collection);

    /// <summary>The number of items. O(1).</summary>
    public int Count => _table.Count;

    /// <summary>The most items that the set can hold. It never changes. O(1).</summary>
    public int Capacity => _table.Capacity;

    /// <summary>Whether there are no items. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>Whether no further item fits. O(1).</summary>
    public bool IsFull => Count == Capacity;

    [SuppressMessage("Performance", "CA1822", Justification = "The shared algebra reads it from another set too.")]
    private IEqualityComparer<T> ItemComparer => EqualityComparer<T>.Default;

    /// <summary>Adds an item, or returns false if it is present. One lookup, amortised.</summary>
    /// <exception cref="InvalidOperationException">The item is new and the set is full.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(T item)
    {
        _table.FindOrAdd(item, out bool exists);
        return !exists;
    }

    /// <summary>Whether the item is present. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(T item) => _table.Find(item) < (uint)Capacity;

    /// <summary>Gets the item as it was stored, or returns false. One lookup.</summary>
    public bool TryGetValue(T equalValue, [MaybeNullWhen(false)] out T actualValue) =>
        _table.TryGetEntry(equalValue, out actualValue, out _);

    /// <summary>Removes an item, or returns false. One lookup.</summary>
    public bool Remove(T item) => _table.Remove(item, out _, out _);

    /// <summary>Adds an item, or returns false if it is present or the set is full. One lookup.</summary>
    public bool TryAdd(T item) => !IsFull && Add(item);

    /// <summary>Removes all items. O(1), amortised.</summary>
    public void Clear() => _table.Clear();

    /// <summary>An independent copy. O(Capacity).</summary>
    public MediumSizeHashSet<T> Clone() => new(0) { _table = _table.Clone() };

    internal void CheckInvariants() => _table.CheckInvariants();

    private bool HasRoomFor(int count) => count <= Capacity - Count;

    private static HashSet<T> NewScratch() => [];
}
