namespace Collections.Family;

// The enumerator and the set operations come from the templates in Shared/Sets.

/// <summary>A <see cref="ThinSet{T}"/> with a hasher of your choice.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="T">The item type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
/// <example><code><![CDATA[
/// var ids = new ThinSet<long, FxHasher<long>> { 7 };
/// Console.WriteLine(ids.Contains(7)); // True
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ThinSet<,>.DebugView))]
public partial class ThinSet<T, THasher> : IResizableMap
    where THasher : struct, IHasher<T>
{
    private protected HybridTable<T, NoValue, THasher> _table;

    /// <summary>Creates an empty set, with no table yet. O(1).</summary>
    public ThinSet() => _table.Start(HybridTable<T, NoValue, THasher>.HasherAsComparer);

    /// <summary>Creates an empty set with room for <paramref name="capacity"/> items. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the set's limit.</exception>
    public ThinSet(int capacity)
        : this() => EnsureCapacity(capacity);

    /// <summary>Creates a set of the distinct items. One lookup an item.</summary>
    public ThinSet(IEnumerable<T> collection)
        : this()
    {
        if (collection is ThinSet<T, THasher> source && Copying.ShouldClone(source, source.Count, source.Capacity))
            _table = source._table.Clone();
        else
            Fill(collection);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected ThinSet(IEqualityComparer<T>? comparer) => _table.Start(comparer);

    /// <summary>The number of items. O(1).</summary>
    public int Count
    {
        [MethodImpl(Jit.OptimizedInline)]
        get => _table.Count;
    }

    /// <summary>How many items the set holds before it must grow. O(1).</summary>
    public int Capacity => _table.Capacity;

    /// <summary>Whether there are no items. O(1).</summary>
    public bool IsEmpty => Count == 0;

    // With a hasher, the engine's comparer only stands in for default equality.
    private IEqualityComparer<T>? GivenComparer => typeof(THasher) == typeof(DefaultHasher<T>) ? _table.Chained.Comparer : null;

    private IEqualityComparer<T> ItemComparer => GivenComparer ?? EqualityComparer<T>.Default;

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
    public bool Contains(T item) => _table.TryGetValue(item, out _);

    /// <summary>Gets the item as it was stored, or returns false. One lookup.</summary>
    public bool TryGetValue(T equalValue, [MaybeNullWhen(false)] out T actualValue) =>
        _table.TryGetEntry(equalValue, out actualValue, out _);

    /// <summary>Removes an item, or returns false. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(T item) => _table.Remove(item, out _, out _);

    /// <summary>
    /// Looks up many items, one lookup each, and returns the number found. In key buckets that outgrow the cache it loads ahead, on x86 and
    /// x64.
    /// </summary>
    /// <param name="items">The items.</param>
    /// <param name="found">Receives whether each is present.</param>
    /// <exception cref="ArgumentException"><paramref name="found"/> is shorter than <paramref name="items"/>.</exception>
    public int ContainsMany(ReadOnlySpan<T> items, Span<bool> found)
    {
        if (found.Length < items.Length)
            throw new ArgumentException($"There are {items.Length} items, but room for {found.Length} flags.", nameof(found));

        Span<NoValue> unused = stackalloc NoValue[Math.Min(items.Length, 2048)];
        int count = 0;
        for (; !items.IsEmpty; items = items[unused.Length..], found = found[unused.Length..])
        {
            unused = unused[..Math.Min(unused.Length, items.Length)];
            count += _table.GetMany(items[..unused.Length], unused, found);
        }

        return count;
    }

    /// <summary>Removes all items and keeps the capacity. At most O(Capacity).</summary>
    public void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, _table.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>An independent, shallow copy. O(Capacity).</summary>
    public virtual ThinSet<T, THasher> Clone()
    {
        var clone = (ThinSet<T, THasher>)MemberwiseClone();
        clone._table = _table.Clone();
        return clone;
    }

    internal void CheckInvariants() => _table.CheckInvariants();

    partial void AnyString(ThinSet<T, THasher> peer, bool isContained, ref bool? answer)
    {
        if (!typeof(T).IsValueType && _table.Chained.Equality.IsOrdinal && peer._table.Chained.Equality.IsOrdinal)
            answer = _table.Chained.AnyStringOf(peer._table.Chained, isContained);
    }

    private static bool HasRoomFor(int _) => true;

    private ThinSet<T, THasher> NewScratch() => new(GivenComparer);

    // A debugger's proxy must have as many type parameters as the type that it shows.
    private sealed class DebugView(IEnumerable<T> set) : SetDebugView<T>(set);
}
