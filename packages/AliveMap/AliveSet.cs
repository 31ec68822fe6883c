namespace Collections.Family;

// The enumerator and the set operations come from the templates in Shared/Sets.

/// <summary>
/// A <see cref="HashSet{T}"/> in insertion order, with O(1) removal and reordering. Adding an item that is present keeps its place; one
/// that is removed and added again comes back at the end. It holds up to 2^30 items.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="T">The item type. Null is an item like any other.</typeparam>
/// <example><code><![CDATA[
/// AliveSet<string> recent = ["x", "y", "z", "x"];
/// recent.MoveToEnd("y");
/// Console.WriteLine(string.Join(' ', recent)); // x z y
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(SetDebugView<>))]
public partial class AliveSet<T> : IResizableMap
{
    private OrderedTable<T, NoValue> _table;

    /// <summary>Creates an empty set, with no table yet. O(1).</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public AliveSet() => _table.Chained.Equality = new(null);

    /// <summary>
    /// Creates an empty set that compares items with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public AliveSet(IEqualityComparer<T>? comparer) => _table.Chained.Equality = new(comparer);

    /// <summary>Creates an empty set with room for <paramref name="capacity"/> items. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the set's limit.</exception>
    public AliveSet(int capacity)
        : this() => EnsureCapacity(capacity);

    /// <inheritdoc cref="AliveSet(int)"/>
    public AliveSet(int capacity, IEqualityComparer<T>? comparer)
        : this(comparer) => EnsureCapacity(capacity);

    /// <summary>Creates a set of the distinct items. One lookup an item.</summary>
    public AliveSet(IEnumerable<T> collection)
        : this(collection, null)
    {
    }

    /// <inheritdoc cref="AliveSet(IEnumerable{T})"/>
    public AliveSet(IEnumerable<T> collection, IEqualityComparer<T>? comparer)
        : this(comparer)
    {
        if (collection is AliveSet<T> source && Copying.ShouldClone(source, source.Count, source.Capacity)
            && ReferenceEquals(source.Comparer, Comparer))
        {
            _table = source._table.Clone();
        }
        else
        {
            Fill(collection);
        }
    }

    /// <summary>The number of items. O(1).</summary>
    public int Count => _table.Count;

    /// <summary>How many items the set holds before it must grow. O(1).</summary>
    public int Capacity => _table.Capacity;

    /// <summary>Whether there are no items. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The comparer of the items. O(1).</summary>
    public IEqualityComparer<T> Comparer => _table.Chained.Comparer;

    private IEqualityComparer<T> ItemComparer => Comparer;

    /// <summary>Adds an item, or returns false if it is present. One lookup, amortised.</summary>
    /// <exception cref="InvalidOperationException">The set is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(T item)
    {
        _table.FindOrAdd(item, out bool exists);
        return !exists;
    }

    /// <summary>Whether the item is present. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(T item) => _table.Chained.TryGetValue(item, out _);

    /// <summary>Gets the item as it was stored, or returns false. One lookup.</summary>
    public bool TryGetValue(T equalValue, [MaybeNullWhen(false)] out T actualValue) =>
        _table.Read(_table.Chained.IndexOf(equalValue), out actualValue, out _);

    /// <summary>Removes an item, or returns false. One lookup.</summary>
    public bool Remove(T item) => _table.Remove(item, out _, out _);

    /// <summary>Removes all items and keeps the capacity. At most O(Capacity).</summary>
    public void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, ChainedTable<T, NoValue>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>Frees all unused slots now, and lays the items out in their order, which speeds up enumeration. O(Capacity).</summary>
    public void Compact() => _table.LayOut(Count);

    /// <summary>An independent, shallow copy in the same order. O(Capacity).</summary>
    public AliveSet<T> Clone()
    {
        var clone = (AliveSet<T>)MemberwiseClone();
        clone._table = _table.Clone();
        return clone;
    }

    internal void CheckInvariants() => _table.CheckInvariants();

    partial void AnyString(AliveSet<T> peer, bool isContained, ref bool? answer)
    {
        if (!typeof(T).IsValueType && _table.Chained.Equality.IsOrdinal && peer._table.Chained.Equality.IsOrdinal)
            answer = _table.Chained.AnyStringOf(peer._table.Chained, isContained);
    }

    private static bool HasRoomFor(int _) => true;

    private AliveSet<T> NewScratch() => new(Comparer);
}
