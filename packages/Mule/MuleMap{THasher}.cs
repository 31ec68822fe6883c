namespace Collections.Family;

/// <summary>A <see cref="MuleMap{TKey, TValue}"/> with a hasher of your choice for the keys outside its range.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
/// <example><code><![CDATA[
/// var readings = new MuleMap<int, string, FxHasher<int>>(tableMin: 0, tableSize: 100) { [9999] = "fault" };
/// Console.WriteLine(readings[9999]); // fault
/// ]]></code></example>
public class MuleMap<TKey, TValue, THasher> : RefMapBase<TKey, TValue>, IResizableMap
    where TKey : unmanaged, IBinaryInteger<TKey>
    where THasher : struct, IHasher<TKey>
{
    // Marks a position in the range, which comes first. The hash table's own positions are all lower.
    private const long InRange = 1L << 62;

    private RangeTable<TKey, TValue> _range;
    private HybridTable<TKey, TValue, THasher> _others;

    /// <summary>Creates an empty map whose range is 0 to 255, cut to the key type. O(1).</summary>
    public MuleMap()
        : this(TKey.Zero, int.CreateTruncating(TKey.CreateSaturating(255)) + 1)
    {
    }

    /// <summary>Creates an empty map with the default range, and room for <paramref name="capacity"/> other keys. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public MuleMap(int capacity)
        : this() => _others.EnsureCapacity(capacity);

    /// <summary>Creates a map of the pairs, with the default range. O(n).</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    public MuleMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this() => AddRange(pairs);

    /// <summary>
    /// Creates an empty map whose range is <paramref name="tableSize"/> keys from <paramref name="tableMin"/>, with room for
    /// <paramref name="capacity"/> other keys. O(capacity).
    /// </summary>
    /// <param name="tableMin">The least key of the range.</param>
    /// <param name="tableSize">The number of keys in the range, which may be zero.</param>
    /// <param name="capacity">The number of keys outside the range to make room for.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The range does not fit the key type, or a size is negative or past its limit.
    /// </exception>
    public MuleMap(TKey tableMin, int tableSize, int capacity = 0)
    {
        _range = new(tableMin, tableSize);
        _others.Start(HybridTable<TKey, TValue, THasher>.HasherAsComparer);
        _others.EnsureCapacity(capacity);
    }

    /// <summary>The first key of the range. O(1).</summary>
    public TKey TableMin => _range.Min;

    /// <summary>The number of keys in the range. O(1).</summary>
    public int TableSize => _range.Size;

    /// <inheritdoc/>
    public sealed override int Count => _range.Count + _others.Count;

    /// <summary>How many entries the map holds before it must grow, even if all their keys are outside the range. O(1).</summary>
    public sealed override int Capacity => Math.Max(_others.Capacity, Count);

    internal TValue[] RangeValues => _range.Values;

    /// <inheritdoc/>
    protected sealed override int Version => _range.Version + _others.Version;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        ulong offset = RangeTable<TKey, TValue>.Offset(key, _range.Min);
        TValue[] values = _range.Values;
        if (offset >= (uint)values.Length)
            return _others.TryGetValue(key, out value);

        ref TValue slot = ref RangeTable<TKey, TValue>.At(values, offset);
        value = slot;
        return _range.Has(ref slot, offset);
    }

    /// <inheritdoc/>
    public sealed override bool TryGetEntry(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        bool found = TryGetValue(key, out value);
        storedKey = found ? key : default;
        return found;
    }

    /// <inheritdoc/>
    /// <remarks>Do not write the default of an <see cref="INiche"/> type through the reference.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue GetValueRefOrNullRef(TKey key)
    {
        ulong offset = RangeTable<TKey, TValue>.Offset(key, _range.Min);
        TValue[] values = _range.Values;
        if (offset >= (uint)values.Length)
            return ref _others.ValueOrNull(key);

        ref TValue slot = ref RangeTable<TKey, TValue>.At(values, offset);
        return ref _range.Has(ref slot, offset) ? ref slot : ref Unsafe.NullRef<TValue>();
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">
    /// The key is absent and the value type is an <see cref="INiche"/>, whose default cannot be stored.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists)
    {
        if (RangeTable<TKey, TValue>.IsNiche && !ContainsKey(key))
            ThrowNiche(key);

        return ref FindOrAdd(key, out exists)!;
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The value is the default of an <see cref="INiche"/> type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryAdd(TKey key, TValue value) => Slot.Add(ref SlotFor(key, value, out bool exists)!, exists, value);

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The value is the default of an <see cref="INiche"/> type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous) =>
        Slot.Set(ref SlotFor(key, value, out bool exists)!, exists, value, out previous);

    /// <inheritdoc/>
    public sealed override bool Remove(TKey key, out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        ulong offset = RangeTable<TKey, TValue>.Offset(key, _range.Min);
        if (offset >= (uint)_range.Size)
            return _others.Remove(key, out storedKey, out value);

        bool found = TryGetEntry(key, out storedKey, out value);
        if (found)
            _range.Remove(offset);

        return found;
    }

    /// <summary>
    /// Looks up many keys, one lookup each. If the range's table is not in use and the hash table outgrows the cache, it loads ahead
    /// on x86 and x64.
    /// </summary>
    /// <param name="keys">The keys.</param>
    /// <param name="values">Receives each key's value, or <see langword="default"/>.</param>
    /// <param name="found">Receives whether each key is present.</param>
    /// <returns>The number of keys found.</returns>
    /// <exception cref="ArgumentException">
    /// <paramref name="values"/> or <paramref name="found"/> is shorter than <paramref name="keys"/>.
    /// </exception>
    public int GetMany(ReadOnlySpan<TKey> keys, Span<TValue> values, Span<bool> found)
    {
        if (_range.Count == 0)
            return _others.GetMany(keys, values, found);

        Batch.CheckRoom(keys.Length, values.Length, found.Length);
        int count = 0;
        for (int i = 0; i < keys.Length; i++)
            count += (found[i] = TryGetValue(keys[i], out values[i]!)) ? 1 : 0;

        return count;
    }

    /// <summary>Adds or overwrites many entries in turn; those before a failure stay. One lookup each.</summary>
    /// <exception cref="ArgumentException">
    /// The spans differ in length, or a value is the default of an <see cref="INiche"/> type.
    /// </exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public void SetMany(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        Batch.CheckPairs(keys, values);
        for (int i = 0; i < keys.Length; i++)
            SlotFor(keys[i], values[i], out _) = values[i];
    }

    /// <summary>Removes all entries and keeps the capacity. O(Capacity + TableSize).</summary>
    public sealed override void Clear()
    {
        _range.Clear();
        _others.Clear();
    }

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => Math.Max(_others.EnsureCapacity(capacity), Count);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, _others.MaxCapacity);

    /// <summary>Shrinks the hash table to fit its entries, and frees the range's table if it is empty. O(capacity).</summary>
    public void TrimExcess()
    {
        _others.TrimExcess(_others.Count);
        _range.ReleaseIfEmpty();
    }

    /// <inheritdoc/>
    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        _others.TrimExcess(capacity);
    }

    /// <summary>An independent, shallow copy. O(Capacity + TableSize).</summary>
    public virtual MuleMap<TKey, TValue, THasher> Clone()
    {
        var clone = (MuleMap<TKey, TValue, THasher>)MemberwiseClone();
        (clone._range, clone._others) = (_range.Clone(), _others.Clone());
        return clone;
    }

    /// <summary>As <see cref="GetValueRefOrAddDefault"/>, for a caller that will store a legal value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref TValue FindOrAdd(TKey key, out bool exists)
    {
        ulong offset = RangeTable<TKey, TValue>.Offset(key, _range.Min);
        TValue[] values = _range.Values;
        if (offset < (uint)values.Length)
        {
            ref TValue slot = ref RangeTable<TKey, TValue>.At(values, offset);
            exists = true;
            if (RangeTable<TKey, TValue>.ShowsPresence(ref slot) || _range.IsFlagged(offset))
                return ref slot;
        }
        else if (offset >= (uint)_range.Size)
        {
            return ref _others.FindOrAdd(key, out exists);
        }

        exists = false;
        return ref _range.Add(offset);
    }

    internal void CheckInvariants()
    {
        _range.CheckInvariants();
        _others.CheckInvariants();
    }

    internal long Displacement() => _others.CheckInvariants();

    /// <summary>Makes room only for the keys that cannot all be in the range. O(count).</summary>
    protected sealed override void ExpectEntries(int count) => TryEnsureCapacity(Math.Max(0, count - TableSize));

    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override MapStep<TKey, TValue> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, Version);
        if (position is not (0 or >= InRange))
            return _others.StepFrom(position, state);

        int offset = _range.NextFrom((int)position);
        return offset >= 0 ? new(InRange + offset + 1, 0, _range.KeyAt(offset), _range.Values[offset]) : FirstOther();
    }

    /// <inheritdoc/>
    protected sealed override long Next(long position) =>
        position is 0 or >= InRange ? TakeStep(position, 0, Version).Position : _others.Next(position);

    /// <inheritdoc/>
    protected sealed override TKey KeyAt(long position) => position < InRange ? _others.KeyAt(position) : _range.KeyAt((int)position - 1);

    /// <inheritdoc/>
    protected sealed override ref TValue ValueAt(long position) =>
        ref position < InRange ? ref _others.ValueAt(position) : ref _range.Values[(int)position - 1];

    [DoesNotReturn]
    private static void ThrowNiche(TKey key) =>
        throw new ArgumentException($"The default of {typeof(TValue).Name} marks an absent value, and cannot be stored under '{key}'.");

    private MapStep<TKey, TValue> FirstOther() => _others.StepFrom(0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue SlotFor(TKey key, TValue value, out bool exists)
    {
        if (RangeTable<TKey, TValue>.IsNiche && RangeTable<TKey, TValue>.IsZero(ref value))
            ThrowNiche(key);

        return ref FindOrAdd(key, out exists);
    }
}
