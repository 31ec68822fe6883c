namespace Collections.Family;

/// <summary>
/// A map with one key type and a value of any type under each key, never boxed. A value's type is the type argument that it was
/// set with, and every typed member must name it exactly: otherwise it throws <see cref="InvalidCastException"/> and changes
/// nothing. It holds up to 2^30 entries and 2^30 bytes of packed values, and is not thread-safe.
/// </summary>
/// <typeparam name="TKey">The key type.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(PolyMap<>.DebugView))]
public sealed partial class PolyMap<TKey>
    where TKey : notnull
{
    private IndexedEntries<TKey, Field> _table;
    private PackedData _data = new(0);
    private List<Shelf>? _shelves;

    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public PolyMap()
        : this(0, 0, null)
    {
    }

    /// <summary>Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).</summary>
    public PolyMap(IEqualityComparer<TKey>? comparer)
        : this(0, 0, comparer)
    {
    }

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

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> entries and <paramref name="dataCapacity"/> bytes of packed values. O(both).</summary>
    /// <exception cref="ArgumentOutOfRangeException">Either is negative or past the map's limit.</exception>
    public PolyMap(int capacity, int dataCapacity)
        : this(capacity, dataCapacity, null)
    {
    }

    /// <inheritdoc cref="PolyMap(int, int)"/>
    public PolyMap(int capacity, int dataCapacity, IEqualityComparer<TKey>? comparer)
    {
        Throw.IfBadCapacity(dataCapacity, PackedData.MaxCapacity);
        _table = new(comparer);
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
    public bool ContainsKey(TKey key) => _table.Find(key, out _) >= 0;

    /// <summary>Whether the key is present with a value of exactly this type. One lookup.</summary>
    public bool ContainsKeyOf<T>(TKey key) => _table.TryGetValue(key, out var field) && field.Kind == Kind<T>.Instance;

    /// <summary>Gets the type of a key's value, or gives false. One lookup.</summary>
    public bool TryGetValueType(TKey key, [NotNullWhen(true)] out Type? type) => (type = _table.TryGetValue(key, out var field) ? field.Kind.Type : null) is not null;

    /// <summary>A key's value. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(TKey key)
    {
        ref var entry = ref _table.Search<ToRead>(key, out _);
        if (Unsafe.IsNullRef(ref entry))
            Throw.KeyNotFound(key);

        return ValueOf<T>(ref entry);
    }

    /// <summary>Gets a key's value, or gives false if the key is absent. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue<T>(TKey key, [MaybeNullWhen(false)] out T value) => Slot.Read(ref GetValueRefOrNullRef<T>(key), out value);

    /// <summary>A reference to a key's value, or a null reference. It is good until the map next adds, removes or resizes. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T GetValueRefOrNullRef<T>(TKey key) => ref ValueOrNull<T>(_table.Find(key, out _));

    /// <summary>A reference to a key's value, which is added as <see langword="default"/> if it is absent. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T? GetValueRefOrAddDefault<T>(TKey key, out bool exists)
    {
        ref var entry = ref _table.Search<ToWrite>(key, out var spot);
        exists = !Unsafe.IsNullRef(ref entry);
        return ref ValueOf<T>(ref exists ? ref entry : ref _table[AddDefault<T>(key, spot.Hash)])!;
    }

    /// <summary>Adds or overwrites a key's value. One lookup.</summary>
    /// <exception cref="InvalidCastException">The key has a value of another type.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set<T>(TKey key, T value) => GetValueRefOrAddDefault<T>(key, out _) = value;

    /// <inheritdoc cref="Set{T}(TKey, T)"/>
    /// <returns>Whether the key was present, in which case <paramref name="previous"/> is its old value.</returns>
    public bool Set<T>(TKey key, T value, [MaybeNullWhen(false)] out T previous) => Slot.Set(ref GetValueRefOrAddDefault<T>(key, out bool exists), exists, value, out previous);

    /// <summary>Adds an entry, or gives false if the key is present with a value of any type. One lookup.</summary>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public bool TryAdd<T>(TKey key, T value)
    {
        if (_table.Find(key, out int hash) >= 0)
            return false;

        ValueAt<T>(AddDefault<T>(key, hash)) = value;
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

    /// <summary>Gets a key's value, storing the factory's result if it is absent. The factory may use the map. At most two lookups.</summary>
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
    /// Stores a first value for an absent key, or the update of a present key's value, and gives what it stored. Two lookups.
    /// A callback may use the map; if it throws, nothing is stored.
    /// </summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public T AddOrUpdate<T>(TKey key, T addValue, Func<TKey, T, T> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        return AddOrUpdate<T, (T Value, Func<TKey, T, T> Update)>(key, static (_, call) => call.Value, static (k, old, call) => call.Update(k, old), (addValue, update));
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

    /// <summary>Removes a key with a value of any type, or gives false. One lookup.</summary>
    public bool Remove(TKey key) => RemoveAt(_table.Find(key, out _));

    /// <summary>Removes a key, or gives false. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public bool Remove<T>(TKey key) => Remove<T>(key, out _);

    /// <summary>Removes a key and gives its value, or gives false. One lookup.</summary>
    /// <exception cref="InvalidCastException">The value has another type.</exception>
    public bool Remove<T>(TKey key, [MaybeNullWhen(false)] out T value) => RemoveAt(_table.Find(key, out _), out value);

    /// <summary>Removes all entries and keeps the capacity. O(Capacity).</summary>
    public void Clear()
    {
        _table.Clear();
        _data.Clear();
        _shelves?.ForEach(static shelf => shelf.Clear());
    }

    [DoesNotReturn]
    private static void ThrowWrongType<T>(TKey key, Kind kind) => throw new InvalidCastException($"The value of '{key}' is a {kind.Type}, not a {typeof(T)}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ValueAt<T>(int position) => ref ValueOf<T>(ref _table[position]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ValueOf<T>(ref HashEntry<TKey, Field> entry)
    {
        if (entry.Value.Kind != Kind<T>.Instance)
            ThrowWrongType<T>(entry.Key, entry.Value.Kind);

        return ref Kind<T>.Value(ref entry.Value, _data, _shelves);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T ValueOrNull<T>(int position) => ref position < 0 ? ref Unsafe.NullRef<T>() : ref ValueAt<T>(position);

    // The table grows first, so that nothing can fail once room for the value has been taken.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddDefault<T>(TKey key, int hash)
    {
        if (Count == Capacity)
            _table.Resize(IndexedEntries<TKey, Field>.CapacityAfter(Capacity));

        var field = new Field { Kind = Kind<T>.Instance };
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            field.Place = TakeData(Unsafe.SizeOf<T>());
        else
            field = Shelf<T>.Take(ref _shelves);

        return _table.Add(key, hash, field);
    }

    private bool RemoveAt<T>(int position, [MaybeNullWhen(false)] out T value) => Slot.Read(ref ValueOrNull<T>(position), out value) && RemoveAt(position);

    private bool RemoveAt(int position)
    {
        if (!_table.Read(position, out var field))
            return false;

        if (field.Kind.PackedSize != 0)
            _data.Release(field.Place, field.Kind.PackedSize);

        if (field.Shelf != 0)
            _shelves![field.Shelf - 1].Release(field.Place);

        _table.RemoveAt(position);
        return true;
    }
}
