namespace Collections.Family;

/// <summary>
/// A small map that is searched linearly, so a lookup is O(Count). Keys need equality alone: <c>GetHashCode</c> is never called.
/// Adding appends and overwriting keeps the place; the order after a removal is unspecified. It holds up to 2^30 entries.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">
/// The key type. Integers, enums and other bitwise keys of up to eight bytes are compared with vector instructions.
/// </typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var sizes = new LinearMap<string, int> { ["width"] = 80, ["height"] = 24 };
/// Console.WriteLine($"{sizes["height"]} {sizes.KeySpan[0]}"); // 24 width
/// ]]></code></example>
public sealed class LinearMap<TKey, TValue> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : notnull
{
    private LinearTable<TKey, TValue> _table;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public LinearMap()
        : this(0)
    {
    }

    /// <summary>
    /// Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public LinearMap(IEqualityComparer<TKey>? comparer)
        : this(0, comparer)
    {
    }

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public LinearMap(int capacity)
        : this(capacity, null)
    {
    }

    /// <inheritdoc cref="LinearMap(int)"/>
    public LinearMap(int capacity, IEqualityComparer<TKey>? comparer) => _table.Start(capacity, comparer);

    /// <summary>Creates a map of the pairs. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public LinearMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(pairs, null)
    {
    }

    /// <inheritdoc cref="LinearMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public LinearMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : this(0, comparer)
    {
        if (pairs is LinearMap<TKey, TValue> source && Copying.ShouldClone(source, source.Count, source.Capacity)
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
    public override int Count => _table.Count;

    /// <inheritdoc/>
    public override int Capacity => _table.Capacity;

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _table.Comparer;

    /// <summary>The keys, in the order of the entries. The span is valid until the map next adds, removes or resizes. O(1).</summary>
    public ReadOnlySpan<TKey> KeySpan => _table.Keys;

    /// <summary>
    /// The values, writable, in the order of the entries. The span is valid until the map next adds, removes or resizes. O(1).
    /// </summary>
    public Span<TValue> ValueSpan => _table.Values;

    /// <inheritdoc/>
    protected override int Version => _table.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc/>
    public override bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Read(_table.Find(key), out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue GetValueRefOrNullRef(TKey key) => ref _table.ValueOrNull(_table.Find(key));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists) =>
        ref _table.ValueOrNull(_table.FindOrAdd(key, out exists))!;

    /// <inheritdoc/>
    public override bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.RemoveAt(_table.Find(key), out storedKey, out value);

    /// <inheritdoc/>
    public override void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <summary>
    /// As <see cref="EnsureCapacity"/>, but a map that grows takes exactly <paramref name="capacity"/> and no more. O(capacity).
    /// </summary>
    /// <returns>The capacity afterwards.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public int EnsureExactCapacity(int capacity) => _table.EnsureExactCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, LinearTable<TKey, TValue>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>An independent, shallow copy in the same order. O(Capacity).</summary>
    public LinearMap<TKey, TValue> Clone() => new() { _table = _table.Clone() };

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

    internal void CheckInvariants() => _table.CheckInvariants();

    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override MapStep<TKey, TValue> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, Version);
        return _table.StepFrom(position);
    }

    /// <inheritdoc/>
    protected override long Next(long position) => _table.StepFrom(position).Position;

    /// <inheritdoc/>
    protected override TKey KeyAt(long position) => _table.KeyAt(position);

    /// <inheritdoc/>
    protected override ref TValue ValueAt(long position) => ref _table.ValueAt(position);

    /// <inheritdoc/>
    protected override long FindAlternate<TAlternate>(TAlternate key) => _table.PositionOf(_table.IndexOfAlternate(key));

    /// <inheritdoc/>
    protected override long FindText(ReadOnlySpan<char> key) => FindAlternate(key);
}
