namespace Collections.Family;

// The enumerator and the set operations come from the templates in Shared/Sets.

/// <summary>
/// A small set that is searched linearly, so a lookup is O(Count). Items need equality alone: <c>GetHashCode</c> is never called. Adding
/// appends; the order after a removal is unspecified. It holds up to 2^30 items.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="T">The item type. Null is an item like any other.</typeparam>
/// <example><code><![CDATA[
/// LinearSet<string> tags = ["new", "sale", "new"];
/// Console.WriteLine($"{tags.Count} {tags.AsSpan()[1]}"); // 2 sale
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(SetDebugView<>))]
public sealed partial class LinearSet<T> : IResizableMap
{
    private LinearTable<T, NoValue> _table;

    /// <summary>Creates an empty set, with no table yet. O(1).</summary>
    public LinearSet() => _table.Start(0, null);

    /// <summary>
    /// Creates an empty set that compares items with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public LinearSet(IEqualityComparer<T>? comparer) => _table.Start(0, comparer);

    /// <summary>Creates an empty set with room for <paramref name="capacity"/> items. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the set's limit.</exception>
    public LinearSet(int capacity)
        : this() => EnsureCapacity(capacity);

    /// <inheritdoc cref="LinearSet(int)"/>
    public LinearSet(int capacity, IEqualityComparer<T>? comparer)
        : this(comparer) => EnsureCapacity(capacity);

    /// <summary>Creates a set of the distinct items. One lookup an item.</summary>
    public LinearSet(IEnumerable<T> collection)
        : this(collection, null)
    {
    }

    /// <inheritdoc cref="LinearSet(IEnumerable{T})"/>
    public LinearSet(IEnumerable<T> collection, IEqualityComparer<T>? comparer)
        : this(comparer)
    {
        if (collection is LinearSet<T> source && Copying.ShouldClone(source, source.Count, source.Capacity)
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
    public IEqualityComparer<T> Comparer => _table.Comparer;

    /// <summary>The items, in their order. The span is valid until the set next adds, removes or resizes. O(1).</summary>
    public ReadOnlySpan<T> AsSpan() => _table.Keys;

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
    public bool Contains(T item) => _table.Find(item) >= 0;

    /// <summary>Gets the item as it was stored, or returns false. One lookup.</summary>
    public bool TryGetValue(T equalValue, [MaybeNullWhen(false)] out T actualValue) =>
        _table.Read(_table.Find(equalValue), out actualValue, out _);

    /// <summary>Removes an item, or returns false. One lookup.</summary>
    public bool Remove(T item) => _table.RemoveAt(_table.Find(item), out _, out _);

    /// <summary>Removes all items and keeps the capacity. At most O(Capacity).</summary>
    public void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, LinearTable<T, NoValue>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>
    /// As <see cref="EnsureCapacity"/>, but a set that grows takes exactly <paramref name="capacity"/> and no more. O(capacity).
    /// </summary>
    /// <returns>The capacity afterwards.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the set's limit.</exception>
    public int EnsureExactCapacity(int capacity) => _table.EnsureExactCapacity(capacity);

    /// <summary>An independent, shallow copy in the same order. O(Capacity).</summary>
    public LinearSet<T> Clone() => new() { _table = _table.Clone() };

    internal void CheckInvariants() => _table.CheckInvariants();

    private static bool HasRoomFor(int _) => true;

    private LinearSet<T> NewScratch() => new(Comparer);
}
