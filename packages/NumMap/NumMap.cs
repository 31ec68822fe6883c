namespace Collections.Family;

/// <summary>
/// A counter, or a sparse vector: every key maps to zero until it is set, and zero is never stored. So storing zero removes a
/// key, and adding zero adds nothing. Arithmetic is checked. It holds up to 2^30 entries.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The number type.</typeparam>
/// <example><code><![CDATA[
/// var counts = new NumMap<string, int>();
/// counts.IncrementAll(["to", "be", "or", "not", "to"]);
/// Console.WriteLine($"{counts["to"]} {counts["never"]} {counts.Total}"); // 2 0 5
/// ]]></code></example>
public sealed partial class NumMap<TKey, TValue> : MapBase<TKey, TValue>, IResizableMap
    where TKey : notnull
    where TValue : INumber<TValue>
{
    private ChainedTable<TKey, TValue> _table;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public NumMap() => _table.Equality = new(null);

    /// <summary>
    /// Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public NumMap(IEqualityComparer<TKey>? comparer) => _table.Equality = new(comparer);

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public NumMap(int capacity)
        : this(capacity, null)
    {
    }

    /// <inheritdoc cref="NumMap(int)"/>
    public NumMap(int capacity, IEqualityComparer<TKey>? comparer)
        : this(comparer) => EnsureCapacity(capacity);

    /// <summary>Creates a map of the pairs. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public NumMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(pairs, null)
    {
    }

    /// <inheritdoc cref="NumMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public NumMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : this(comparer)
    {
        if (pairs is NumMap<TKey, TValue> source && Copying.ShouldClone(source, source.Count, source.Capacity)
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

    /// <inheritdoc/>
    protected override int Version => _table.Version;

    /// <summary>
    /// A key's value, which is zero if it is absent. Through the dictionary interfaces an absent key throws, as usual. One lookup.
    /// </summary>
    /// <exception cref="InvalidOperationException">On adding: the map is at its limit.</exception>
    public new TValue this[TKey key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TryGetValue(key, out TValue? value) ? value : TValue.Zero;
        set => Set(key, value, out _);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc/>
    public override bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Read(_table.IndexOf(key), out storedKey, out value);

    /// <inheritdoc/>
    [MethodImpl(Jit.OptimizedInline)]
    public override bool TryAdd(TKey key, TValue value)
    {
        if (!Unsafe.IsNullRef(ref _table.Search(key, out var miss)))
            return false;

        AddUnlessZero(key, miss, value);
        return true;
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.OptimizedInline)]
    public override bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous)
    {
        ref TValue slot = ref _table.Search(key, out var result);
        if (Slot.Read(ref slot, out previous))
        {
            Store(ref slot, result.Index, value);
            return true;
        }

        AddUnlessZero(key, result, value);
        return false;
    }

    /// <summary>Sets a key's value and returns the old one, which is zero if the key was absent. One lookup.</summary>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public TValue Set(TKey key, TValue value) => Set(key, value, out TValue? previous) ? previous : TValue.Zero;

    /// <inheritdoc cref="Set(TKey, TValue)"/>
    /// <exception cref="ArgumentException"><paramref name="value"/> is <see langword="default"/>.</exception>
    public TValue Set(TKey key, NonZero<TValue> value) =>
        value.Value is null || TValue.IsZero(value)
            ? throw new ArgumentException($"The NonZero for '{key}' is default.", nameof(value))
            : Set(key, value.Value);

    /// <summary>Adds one to a key's value and returns the new value. The entry goes when it reaches zero. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Increment(TKey key) => Increment(key, TValue.One);

    /// <summary>Adds an amount to a key's value and returns the new value. The entry goes when it reaches zero. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    [MethodImpl(Jit.OptimizedInline)]
    public TValue Increment(TKey key, TValue amount)
    {
        ref TValue slot = ref _table.Search(key, out var result);
        return Unsafe.IsNullRef(ref slot) ? AddUnlessZero(key, result, amount) : Store(ref slot, result.Index, checked(slot + amount));
    }

    /// <summary>Adds one for each key in turn. One lookup a key.</summary>
    /// <exception cref="OverflowException">A count overflows; the keys before it stay counted.</exception>
    public void IncrementAll(ReadOnlySpan<TKey> keys)
    {
        foreach (TKey key in keys)
            Increment(key);
    }

    /// <inheritdoc cref="IncrementAll(ReadOnlySpan{TKey})"/>
    /// <remarks>Before C# 14, an array fits the other two overloads equally well. A null array is taken as empty.</remarks>
    public void IncrementAll(TKey[] keys) => IncrementAll(new ReadOnlySpan<TKey>(keys));

    /// <inheritdoc cref="IncrementAll(ReadOnlySpan{TKey})"/>
    public void IncrementAll(IEnumerable<TKey> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        foreach (TKey key in keys)
            Increment(key);
    }

    /// <summary>Adds each pair's value to its key's in turn, which adds another map in place. One lookup a pair.</summary>
    /// <exception cref="OverflowException">A sum overflows; the pairs before it stay added.</exception>
    public void IncrementRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        if (pairs is NumMap<TKey, TValue> map)
        {
            // Its own enumerator is not boxed.
            foreach (var (key, amount) in map)
                Increment(key, amount);

            return;
        }

        foreach (var (key, amount) in pairs)
            Increment(key, amount);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        _table.Remove(key, out storedKey!, out value!) >= 0;

    /// <inheritdoc/>
    public override void Clear() => _table.Clear();

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _table.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, ChainedTable<TKey, TValue>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => _table.TrimExcess(Count);

    /// <inheritdoc/>
    public void TrimExcess(int capacity) => _table.TrimExcess(capacity);

    /// <summary>An independent copy. O(Capacity).</summary>
    public NumMap<TKey, TValue> Clone() => new() { _table = _table.Clone() };

    internal void CheckInvariants()
    {
        _table.CheckInvariants();
        Invariant.Check(!Values.Any(TValue.IsZero));
    }

    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(Jit.OptimizedInline)]
    protected override MapStep<TKey, TValue> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, Version);
        return _table.StepFrom(position);
    }

    /// <inheritdoc/>
    protected override long Next(long position) => _table.StepFrom(position).Position;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override TKey KeyAt(long position) => _table.KeyAt((int)position - 1);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ref TValue ValueAt(long position) => ref _table.ValueAt((int)position - 1);

    /// <inheritdoc/>
    protected override long FindAlternate<TAlternate>(TAlternate key) => _table.IndexOfAlternate(key) + 1;

    /// <inheritdoc/>
    protected override long FindText(ReadOnlySpan<char> key) => _table.IndexOfAlternate(key) + 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ref TValue FindValueByBytes(ReadOnlySpan<byte> key) => ref _table.ValueOrNullByBytes(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TValue Store(ref TValue slot, int index, TValue value)
    {
        if (!TValue.IsZero(value))
            return slot = value;

        _table.RemoveAt(index);
        return TValue.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TValue AddUnlessZero(TKey key, SearchResult miss, TValue value) =>
        TValue.IsZero(value) ? TValue.Zero : _table.Add(key, miss) = value;
}
