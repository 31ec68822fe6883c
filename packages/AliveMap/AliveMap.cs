namespace Collections.Family;

/// <summary>
/// A map in insertion order, with O(1) removal and reordering. Overwriting a key keeps its place; a key that is removed and set
/// again comes back at the end. The slots of removed entries are reclaimed as the map goes. It holds up to 2^30 entries.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var cache = new AliveMap<string, int> { ["a"] = 1, ["b"] = 2, ["c"] = 3 };
/// cache.MoveToEnd("a");
/// cache.TryRemoveFirst(out _, out _);
/// Console.WriteLine(string.Join(' ', cache.Keys)); // c a
/// ]]></code></example>
public partial class AliveMap<TKey, TValue> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : notnull
{
    private OrderedTable<TKey, TValue> _table;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public AliveMap() => _table.Chained.Equality = new(null);

    /// <summary>
    /// Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public AliveMap(IEqualityComparer<TKey>? comparer) => _table.Chained.Equality = new(comparer);

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public AliveMap(int capacity)
        : this(capacity, null)
    {
    }

    /// <inheritdoc cref="AliveMap(int)"/>
    public AliveMap(int capacity, IEqualityComparer<TKey>? comparer)
    {
        _table.Chained.Equality = new(comparer);
        EnsureCapacity(capacity);
    }

    /// <summary>Creates a map of the pairs. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public AliveMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(pairs, null)
    {
    }

    /// <inheritdoc cref="AliveMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public AliveMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : this(comparer)
    {
        if (pairs is AliveMap<TKey, TValue> source && Copying.ShouldClone(source, source.Count, source.Capacity)
            && ReferenceEquals(source.Comparer, Comparer))
        {
            _table = source._table.Clone();
        }
        else
        {
            AddRange(pairs);
        }
    }

    /// <inheritdoc/>
    public sealed override int Count => _table.Count;

    /// <inheritdoc/>
    public sealed override int Capacity => _table.Capacity;

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _table.Chained.Comparer;

    /// <inheritdoc/>
    protected sealed override int Version => _table.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _table.Chained.TryGetValue(key, out value);

    /// <inheritdoc/>
    public sealed override bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Read(_table.Chained.IndexOf(key), out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue GetValueRefOrNullRef(TKey key) => ref _table.Chained.ValueOrNull(key);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists) => ref _table.FindOrAdd(key, out exists)!;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryAdd(TKey key, TValue value) => Slot.Add(ref _table.FindOrAdd(key, out bool exists)!, exists, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous) =>
        Slot.Set(ref _table.FindOrAdd(key, out bool exists)!, exists, value, out previous);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override void Add(TKey key, TValue value)
    {
        if (!TryAdd(key, value))
            Throw.DuplicateKey(key);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Remove(key, out storedKey, out value);

    /// <inheritdoc/>
    public sealed override void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, ChainedTable<TKey, TValue>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>Frees all unused slots now, and lays the entries out in their order, which speeds up enumeration. O(Count).</summary>
    public void Compact() => _table.LayOut(Count);

    /// <summary>An independent, shallow copy in the same order. O(Capacity).</summary>
    public AliveMap<TKey, TValue> Clone()
    {
        var clone = (AliveMap<TKey, TValue>)MemberwiseClone();
        clone._table = _table.Clone();
        return clone;
    }

    /// <summary>A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">
    /// The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.
    /// </exception>
    /// <remarks>Ordinal strings, with or without case, are also found by their UTF-8, as <c>ReadOnlySpan&lt;byte&gt;</c>.</remarks>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => CreateLookup(Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but returns false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Alternate.Supports<TAlternate, TKey>(Comparer);
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetAndMoveAlternateToEnd<TAlternate>(TAlternate key, [MaybeNullWhen(false)] out TValue value)
        where TAlternate : allows ref struct
    {
        int index = _table.IndexOfAlternate(key);
        return _table.Read(index, out _, out value) && _table.Move(index, toEnd: true);
    }

    internal void CheckInvariants() => _table.CheckInvariants();

    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(Jit.OptimizedInline)]
    protected sealed override MapStep<TKey, TValue> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, Version);
        return _table.StepFrom(position);
    }

    /// <inheritdoc/>
    protected sealed override long Next(long position) => _table.StepFrom(position).Position;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override TKey KeyAt(long position) => _table.Chained.KeyAt((int)position - 1);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override ref TValue ValueAt(long position) => ref _table.Chained.ValueAt((int)position - 1);

    /// <inheritdoc/>
    protected sealed override long FindAlternate<TAlternate>(TAlternate key) => _table.IndexOfAlternate(key) + 1;

    /// <inheritdoc/>
    protected sealed override long FindText(ReadOnlySpan<char> key) => _table.IndexOfAlternate(key) + 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override ref TValue FindValueByBytes(ReadOnlySpan<byte> key) => ref _table.Chained.ValueOrNullByBytes(key);
}
