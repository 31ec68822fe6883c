namespace Collections.Family;

/// <summary>
/// A map with one key type and a value of any type under each key, never boxed. A value's type is the type argument that it was set with,
/// and every typed member must name it exactly: otherwise it throws <see cref="InvalidCastException"/> and changes nothing. It holds up to
/// 2^30 entries and 2^30 bytes of packed values.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <example><code><![CDATA[
/// var bag = new PolyMap<string>();
/// bag.Set("retries", 3);
/// bag.Set("timeout", TimeSpan.FromSeconds(5));
/// Console.WriteLine($"{bag.Get<int>("retries")} {bag.ContainsKeyOf<long>("retries")}"); // 3 False
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(PolyMap<>.DebugView))]
public sealed partial class PolyMap<TKey>
    where TKey : notnull
{
    // More than the table's own first size, which most bags outgrow: see the benchmark row "a bag: create, set 5, read 3".
    private const int FirstCapacity = 6;

    private ChainedTable<TKey, Field> _table;
    private PackedData _data;
    private Shelf? _shelves;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public PolyMap()
        : this(comparer: null)
    {
    }

    /// <summary>
    /// Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public PolyMap(IEqualityComparer<TKey>? comparer) => _table.Equality = new(comparer);

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public PolyMap(int capacity)
        : this(capacity, 0, null)
    {
    }

    /// <inheritdoc cref="PolyMap(int)"/>
    public PolyMap(int capacity, IEqualityComparer<TKey>? comparer)
        : this(capacity, 0, comparer)
    {
    }

    /// <summary>
    /// Creates an empty map with room for <paramref name="capacity"/> entries and <paramref name="dataCapacity"/> bytes of packed values.
    /// O(both).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">Either is negative or past the map's limit.</exception>
    public PolyMap(int capacity, int dataCapacity)
        : this(capacity, dataCapacity, null)
    {
    }

    /// <inheritdoc cref="PolyMap(int, int)"/>
    public PolyMap(int capacity, int dataCapacity, IEqualityComparer<TKey>? comparer)
        : this(comparer)
    {
        Throw.IfBadCapacity(dataCapacity, PackedData.MaxCapacity);
        EnsureExactCapacity(capacity);
        EnsureExactDataCapacity(dataCapacity);
    }

    /// <summary>The number of entries. O(1).</summary>
    public int Count => _table.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _table.Comparer;

    /// <summary>Whether the key is present, with a value of any type. One lookup.</summary>
    public bool ContainsKey(TKey key) => _table.IndexOf(key) >= 0;

    /// <summary>Whether the key is present with a value of exactly this type. One lookup.</summary>
    public bool ContainsKeyOf<T>(TKey key) => _table.TryGetValue(key, out var field) && field.Is<T>();

    /// <summary>Gets the type of a key's value, or returns false. One lookup.</summary>
    public bool TryGetValueType(TKey key, [NotNullWhen(true)] out Type? type)
    {
        type = _table.TryGetValue(key, out var field) ? field.Kind.Type : null;
        return type is not null;
    }

    /// <summary>A key's value. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(TKey key)
    {
        ref T value = ref GetValueRefOrNullRef<T>(key);
        if (Unsafe.IsNullRef(ref value))
            Throw.KeyNotFound(key);

        return value;
    }

    /// <summary>Gets a key's value, or returns false if the key is absent. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue<T>(TKey key, [MaybeNullWhen(false)] out T value) => Slot.Read(ref GetValueRefOrNullRef<T>(key), out value);

    /// <summary>
    /// A reference to a key's value, or a null reference. It is valid until the map next adds, removes or resizes. One lookup.
    /// </summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T GetValueRefOrNullRef<T>(TKey key)
    {
        if (IndexOfSameString(key) is >= 0 and int position)
            return ref ValueAt<T>(position);

        ref var field = ref _table.Search(key, out var hit);
        return ref Unsafe.IsNullRef(ref field) ? ref Unsafe.NullRef<T>() : ref ValueOf<T>(ref field, hit.Index);
    }

    /// <summary>A reference to a key's value, which is added as <see langword="default"/> if it is absent. One lookup.</summary>
    /// <param name="key">The key.</param>
    /// <param name="exists">Receives whether the key was already present.</param>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T? GetValueRefOrAddDefault<T>(TKey key, out bool exists)
    {
        ref var field = ref _table.Search(key, out var result);
        exists = !Unsafe.IsNullRef(ref field);
        if (exists)
            return ref ValueOf<T>(ref field, result.Index)!;

        return ref AddDefault<T>(key, result)!;
    }

    /// <summary>Adds or overwrites a key's value. One lookup.</summary>
    /// <exception cref="InvalidCastException">The key has a value of another type.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set<T>(TKey key, T value) => GetValueRefOrAddDefault<T>(key, out _) = value;

    /// <inheritdoc cref="Set{T}(TKey, T)"/>
    /// <returns>Whether the key was present, in which case <paramref name="previous"/> is its old value.</returns>
    public bool Set<T>(TKey key, T value, [MaybeNullWhen(false)] out T previous) =>
        Slot.Set(ref GetValueRefOrAddDefault<T>(key, out bool exists), exists, value, out previous);

    /// <summary>Adds an entry, or returns false if the key is present with a value of any type. One lookup.</summary>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public bool TryAdd<T>(TKey key, T value)
    {
        if (!Unsafe.IsNullRef(ref _table.Search(key, out var miss)))
            return false;

        AddDefault<T>(key, miss) = value;
        return true;
    }

    /// <summary>Adds an entry. One lookup.</summary>
    /// <exception cref="ArgumentException">The key is present.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public void Add<T>(TKey key, T value)
    {
        if (!TryAdd(key, value))
            Throw.DuplicateKey(key);
    }

    /// <summary>
    /// Gets a key's value, storing the factory's result if it is absent. The factory may use the map. At most two lookups.
    /// </summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public T GetOrAdd<T>(TKey key, Func<TKey, T> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return GetOrAdd(key, static (k, create) => create(k), factory);
    }

    /// <inheritdoc cref="GetOrAdd{T}(TKey, Func{TKey, T})"/>
    public T GetOrAdd<T, TState>(TKey key, Func<TKey, TState, T> factory, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        if (!TryGetValue<T>(key, out T? value))
            Set(key, value = factory(key, state));

        return value;
    }

    /// <summary>
    /// Stores a first value for an absent key, or the update of a present key's value, and returns what it stored. Two lookups.
    /// A callback may use the map; if it throws, nothing is stored.
    /// </summary>
    /// <param name="key">The key.</param>
    /// <param name="addValue">The value to store if the key is absent.</param>
    /// <param name="update">Makes the new value from the key and its present value.</param>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public T AddOrUpdate<T>(TKey key, T addValue, Func<TKey, T, T> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        T value = TryGetValue<T>(key, out T? found) ? update(key, found) : addValue;
        Set(key, value);
        return value;
    }

    /// <inheritdoc cref="AddOrUpdate{T}(TKey, T, Func{TKey, T, T})"/>
    public T AddOrUpdate<T>(TKey key, Func<TKey, T> factory, Func<TKey, T, T> update)
    {
        ArgumentNullException.ThrowIfNull(factory);
        ArgumentNullException.ThrowIfNull(update);
        return AddOrUpdate(key, static (k, calls) => calls.factory(k), static (k, old, calls) => calls.update(k, old), (factory, update));
    }

    /// <inheritdoc cref="AddOrUpdate{T}(TKey, T, Func{TKey, T, T})"/>
    public T AddOrUpdate<T, TState>(TKey key, Func<TKey, TState, T> factory, Func<TKey, T, TState, T> update, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        ArgumentNullException.ThrowIfNull(update);
        T value = TryGetValue<T>(key, out T? found) ? update(key, found, state) : factory(key, state);
        Set(key, value);
        return value;
    }

    /// <summary>Removes a key with a value of any type, or returns false. One lookup.</summary>
    public bool Remove(TKey key) => RemoveAt(_table.IndexOf(key));

    /// <summary>Removes a key, or returns false. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public bool Remove<T>(TKey key) => Remove<T>(key, out _);

    /// <summary>Removes a key and returns its value, or returns false. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public bool Remove<T>(TKey key, [MaybeNullWhen(false)] out T value) => RemoveAt(_table.IndexOf(key), out value);

    /// <summary>Removes all entries and keeps the capacity. O(Capacity).</summary>
    public void Clear()
    {
        _table.Clear();
        _data.Clear();
        for (var shelf = _shelves; shelf is not null; shelf = shelf.Next)
            shelf.Clear();
    }

    internal void Store<T>(TKey key, T value, bool overwrites)
    {
        if (overwrites)
            Set(key, value);
        else
            Add(key, value);
    }

    [DoesNotReturn]
    private static void ThrowWrongType(TKey key, Kind kind, Type asked) =>
        throw new InvalidCastException($"The value of '{key}' is a {kind.Type}, not a {asked}.");

    // A bag's keys are mostly literals, so a read of a small map looks for the very same string before it hashes one: see the benchmark
    // row "a bag: create, set 5, read 3". A removed entry's key is null.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOfSameString(TKey key)
    {
        if (typeof(TKey).IsValueType || _table.Used > ChainIndex.SmallCapacity || !_table.Equality.IsOrdinal || key is null)
            return -1;

        int position = _table.Used - 1;
        while (position >= 0 && !ReferenceEquals(_table.KeyAt(position), key))
            position--;

        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ValueAt<T>(int position) => ref ValueOf<T>(ref _table.ValueAt(position), position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ValueOf<T>(ref Field field, int position)
    {
        var kind = field.Kind;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>() && kind is Shelf<T> shelf)
            return ref shelf[field.Place];

        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>() || kind is not PackedKind<T>)
            ThrowWrongType(_table.KeyAt(position), kind, typeof(T));

        return ref _data.At<T>(field.Place);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ValueOrNull<T>(int position) => ref position < 0 ? ref Unsafe.NullRef<T>() : ref ValueAt<T>(position);

    // The table grows first, so that nothing can fail once room for the value has been taken.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref T AddDefault<T>(TKey key, SearchResult miss)
    {
        if (Count == Capacity)
            _table.Resize(Capacity == 0 ? FirstCapacity : ChainedTable<TKey, Field>.CapacityAfter(Capacity));

        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            var shelf = Shelf<T>.Among(ref _shelves);
            int slot = shelf.Take();
            _table.Add(key, miss) = new(shelf, slot, 0);
            return ref shelf[slot];
        }

        int size = Unsafe.SizeOf<T>(), place;
        while (!_data.TryTake(size, out place))
            MakeRoom(size);

        _table.Add(key, miss) = new(PackedKind<T>.Instance, place, size);
        ref T value = ref _data.At<T>(place);
        value = default!;
        return ref value;
    }

    private bool RemoveAt<T>(int position, [MaybeNullWhen(false)] out T value) =>
        Slot.Read(ref ValueOrNull<T>(position), out value) && RemoveAt(position);

    private bool RemoveAt(int position)
    {
        if (!_table.Read(position, out _, out var field))
            return false;

        if (field.PackedSize != 0)
            _data.Release(field.Place, field.PackedSize);
        else
            ((Shelf)field.Kind).Release(field.Place);

        _table.RemoveAt(position);
        return true;
    }
}
