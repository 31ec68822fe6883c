namespace Collections.Family;

/// <summary>
/// A small map that is searched linearly, so a lookup is O(Count). Keys need equality alone: <c>GetHashCode</c> is never called.
/// Adding appends and overwriting keeps the place; the order after a removal is unspecified. It holds up to 2^30 entries.
/// </summary>
/// <typeparam name="TKey">The key type. Integers, enums and other bitwise keys of up to eight bytes are compared with vector instructions.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
public sealed class LinearMap<TKey, TValue> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : notnull
{
    private const int MaxCapacity = 1 << 30;

    private readonly IEqualityComparer<TKey>? _comparer;
    private TKey[] _keys = [];
    private TValue[] _values = [];
    private Removals _removals;
    private int _count, _version;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public LinearMap()
        : this(0)
    {
    }

    /// <summary>Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).</summary>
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
    public LinearMap(int capacity, IEqualityComparer<TKey>? comparer)
    {
        _comparer = comparer is null || ReferenceEquals(comparer, EqualityComparer<TKey>.Default) ? null : comparer;
        EnsureExactCapacity(capacity);
    }

    /// <summary>Creates a map of the pairs. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public LinearMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(pairs, null)
    {
    }

    /// <inheritdoc cref="LinearMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public LinearMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : this(0, comparer) => AddRange(pairs);

    /// <inheritdoc/>
    public override int Count => _count;

    /// <inheritdoc/>
    public override int Capacity => _keys.Length;

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _comparer ?? EqualityComparer<TKey>.Default;

    /// <summary>The keys, in the order of the entries. The span is good until the map next adds, removes or resizes. O(1).</summary>
    public ReadOnlySpan<TKey> KeySpan => _keys.AsSpan(0, _count);

    /// <summary>The values, writable, in the order of the entries. The span is good until the map next adds, removes or resizes. O(1).</summary>
    public Span<TValue> ValueSpan => _values.AsSpan(0, _count);

    /// <inheritdoc/>
    protected override int Version => _version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        int index = Find(key);
        TValue[] values = _values;
        if ((uint)index < (uint)values.Length)
        {
            value = values[index];
            return true;
        }

        value = default;
        return false;
    }

    /// <inheritdoc/>
    public override bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) => Read(Find(key), out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue GetValueRefOrNullRef(TKey key) => ref Find(key) is >= 0 and int index ? ref _values[index] : ref Unsafe.NullRef<TValue>();

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists)
    {
        int index = LinearSearch.FindToAdd(_keys, _count, key, _comparer);
        exists = index >= 0;
        if (index < 0)
        {
            if (_count == _keys.Length || _removals.Any)
                PrepareToAdd();

            _keys[index = _count] = key;
            _count = index + 1;
            _version++;
        }

        return ref _values[index]!;
    }

    /// <inheritdoc/>
    public override bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        int index = Find(key);
        if (!Read(index, out storedKey, out value))
            return false;

        _removals.Record(index);
        LinearSearch.RemoveAt(_keys.AsSpan(0, _count), index);
        LinearSearch.RemoveAt(ValueSpan, index);
        _count--;
        return true;
    }

    /// <inheritdoc/>
    public override void Clear()
    {
        _keys.AsSpan(0, _count).Clear();
        ValueSpan.Clear();
        _count = 0;
    }

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        return capacity <= Capacity ? Capacity : EnsureExactCapacity(Growth.Amortised(Capacity, capacity, MaxCapacity));
    }

    /// <summary>As <see cref="EnsureCapacity"/>, but a map that grows takes exactly <paramref name="capacity"/> and no more. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public int EnsureExactCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > Capacity)
            CopyFrom(this, capacity);

        return Capacity;
    }

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(_count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, _count);
        if (capacity < Capacity)
            CopyFrom(this, capacity);
    }

    /// <summary>An independent, shallow copy in the same order. O(Capacity).</summary>
    public LinearMap<TKey, TValue> Clone()
    {
        var clone = new LinearMap<TKey, TValue>(_comparer);
        clone.CopyFrom(this, Capacity);
        return clone;
    }

    /// <summary>A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.</exception>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => CreateLookup(Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but gives false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Comparer is IAlternateEqualityComparer<TAlternate, TKey>;
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    internal void CheckInvariants()
    {
        Invariant.Check(_keys.Length == _values.Length && _values.Skip(_count).All(value => EqualityComparer<TValue>.Default.Equals(value, default)));
        for (int index = 0; index < _count; index++)
            Invariant.Check(Find(_keys[index]) == index && _removals.IndexOf(_removals.PlaceOf(index)) == index);
    }

    /// <inheritdoc/>
    protected override long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry) => base.Advance(position, version, out entry);

    // A position is one more than the entry's place; see Removals.
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override long Next(long position)
    {
        int place = (int)position;
        while (_removals.Has(place))
            place++;

        return _removals.IndexOf(place) < _count ? place + 1 : -1;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override TKey KeyAt(long position) => _keys[_removals.IndexOf((int)position - 1)];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ref TValue ValueAt(long position) => ref _values[_removals.IndexOf((int)position - 1)];

    /// <inheritdoc/>
    protected override long FindAlternate<TAlternate>(TAlternate key) =>
        LinearSearch.FindAlternate(KeySpan, key, Alternate.Of<TAlternate, TKey>(Comparer)) is >= 0 and int index ? _removals.PlaceOf(index) + 1 : 0;

    /// <inheritdoc/>
    protected override long FindText(ReadOnlySpan<char> key) => FindAlternate(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(TKey key) => LinearSearch.Find(_keys, _count, key, _comparer);

    private bool Read(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        (key, value) = index < 0 ? default : (_keys[index], _values[index]);
        return index >= 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrepareToAdd()
    {
        if (_count == Capacity)
            CopyFrom(this, Growth.Amortised(Capacity, Math.Max(_count + 1, 8), MaxCapacity));

        _removals.Forget();
    }

    private void CopyFrom(LinearMap<TKey, TValue> source, int capacity)
    {
        var (keys, values, removals) = (new TKey[capacity], new TValue[capacity], Removals.For(capacity));
        if (source._count != 0)
        {
            source.KeySpan.CopyTo(keys);
            source.ValueSpan.CopyTo(values);
        }

        (_keys, _values, _removals, _count) = (keys, values, removals, source._count);
        _version++;
    }
}
