namespace Collections.Family;

/// <summary>
/// A <see cref="TypedMap{TMarker}"/> whose keys all implement one bound and whose values all implement another, and which
/// enumerates them as those. Use <see cref="object"/> for no bound. Keys of different types are never equal. Each key type has a
/// table of its own, of up to 2^30 entries. It is not thread-safe.
/// </summary>
/// <remarks>
/// Members that take the key as a type parameter box nothing. Those that take it as an interface need no type arguments, but box a
/// struct key, and cannot infer the value type (CS0411) of a key that has several markers.
/// </remarks>
/// <typeparam name="TMarker">Any type that names this kind of map, or <see cref="DefaultMarker"/>.</typeparam>
/// <typeparam name="TKeyBound">The interface of all keys.</typeparam>
/// <typeparam name="TValueBound">The interface of all values.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(TypedMap<,,>.DebugView))]
public partial class TypedMap<TMarker, TKeyBound, TValueBound>
{
    private KeyTables _tables = new();

    /// <summary>Creates an empty map. O(1).</summary>
    public TypedMap()
    {
    }

    /// <summary>Creates a map of the pairs. Four lookups a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated, or a pair is <see langword="default"/>.</exception>
    public TypedMap(IEnumerable<Pair> pairs) => AddRange(pairs);

    // Out values are TValue? rather than MaybeNullWhen, so that "out string? name" infers string, as the key declares it.

    /// <summary>The number of entries. O(key types).</summary>
    public int Count => Sum(static table => table.Count);

    /// <summary>Whether there are no entries. O(key types).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The room in the tables of all key types together. O(key types).</summary>
    public int Capacity => Sum(static table => table.Capacity);

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue<TKey, TValue>(TKey key, [NotNullWhen(true)] out TValue? value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound =>
        _tables.Exact<TKey, TValue>(key) is { } table ? table.Entries.TryGetValue(key, out value!) : Slot.Read(ref FindAnyhow<TKey, TValue>(key), out value!);

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetEntry"/>
    public bool TryGetEntry<TKey, TValue>(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [NotNullWhen(true)] out TValue? value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => Take(key, remove: false, out storedKey, out value!);

    /// <summary>A key's value. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Get<TKey, TValue>(TKey key)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        if (!TryGetValue(key, out TValue? value))
            Throw.KeyNotFound(key);

        return value;
    }

    /// <summary>A key's value, without type arguments; a struct key is boxed. Two lookups.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    public TValue Get<TValue>(ITypedKey<TMarker, TValue> key)
    {
        if (!Slot.Read(ref FindAnyhow<object, TValue>(key), out TValue? value))
            Throw.KeyNotFound(key);

        return value;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
    public bool ContainsKey<TKey, TValue>(TKey key)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => TryGetValue(key, out TValue? _);

    /// <summary>Whether the key is present, without type arguments; a struct key is boxed. Two lookups.</summary>
    public bool ContainsKey<TValue>(ITypedKey<TMarker, TValue> key) => !Unsafe.IsNullRef(ref FindAnyhow<object, TValue>(key));

    /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrNullRef"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue GetValueRefOrNullRef<TKey, TValue>(TKey key)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound =>
        ref _tables.Exact<TKey, TValue>(key) is { } table ? ref table.Entries.ValueOrNull(key) : ref FindAnyhow<TKey, TValue>(key);

    /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrAddDefault"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue? GetValueRefOrAddDefault<TKey, TValue>(TKey key, out bool exists)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        if (_tables.Exact<TKey, TValue>(key) is { } table)
        {
            ref var entry = ref table.Entries.Search<ToWrite>(key, out _);
            if (!Unsafe.IsNullRef(ref entry))
            {
                exists = true;
                return ref entry.Value!;
            }
        }

        int version = _tables.Version;
        ref TValue value = ref FindOrAddAnyhow<TKey, TValue>(key);
        exists = version == _tables.Version;
        return ref value!;
    }

    /// <summary>Adds or overwrites an entry. The value's type is inferred from the argument, so write <c>5L</c> for a <see cref="long"/>. One lookup; two to add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set<TKey, TValue>(TKey key, TValue value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => GetValueRefOrAddDefault<TKey, TValue>(key, out _) = value;

    /// <inheritdoc cref="MapBase{TKey, TValue}.Set"/>
    public bool Set<TKey, TValue>(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => Slot.Set(ref GetValueRefOrAddDefault<TKey, TValue>(key, out bool exists), exists, value, out previous);

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryAdd"/>
    public bool TryAdd<TKey, TValue>(TKey key, TValue value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => Slot.Add(ref GetValueRefOrAddDefault<TKey, TValue>(key, out bool exists), exists, value);

    /// <inheritdoc cref="MapBase{TKey, TValue}.Add"/>
    public void Add<TKey, TValue>(TKey key, TValue value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        if (!TryAdd(key, value))
            Throw.DuplicateKey(key);
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, Func{TKey, TValue})"/>
    public TValue GetOrAdd<TKey, TValue>(TKey key, Func<TKey, TValue> factory)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        ArgumentNullException.ThrowIfNull(factory);
        return GetOrAdd(key, static (k, create) => create(k), factory);
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, Func{TKey, TValue})"/>
    public TValue GetOrAdd<TKey, TValue, TState>(TKey key, Func<TKey, TState, TValue> factory, TState state)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        if (!TryGetValue(key, out TValue? value))
            Set(key, value = factory(key, state));

        return value;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
    public TValue AddOrUpdate<TKey, TValue>(TKey key, TValue addValue, Func<TKey, TValue, TValue> update)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        ArgumentNullException.ThrowIfNull(update);
        TValue value = TryGetValue(key, out TValue? found) ? update(key, found) : addValue;
        Set(key, value);
        return value;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
    public TValue AddOrUpdate<TKey, TValue>(TKey key, Func<TKey, TValue> factory, Func<TKey, TValue, TValue> update)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        ArgumentNullException.ThrowIfNull(factory);
        ArgumentNullException.ThrowIfNull(update);
        return AddOrUpdate(key, static (k, calls) => calls.factory(k), static (k, old, calls) => calls.update(k, old), (factory, update));
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
    public TValue AddOrUpdate<TKey, TValue, TState>(TKey key, Func<TKey, TState, TValue> factory, Func<TKey, TValue, TState, TValue> update, TState state)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        ArgumentNullException.ThrowIfNull(update);
        TValue value = TryGetValue(key, out TValue? found) ? update(key, found, state) : factory(key, state);
        Set(key, value);
        return value;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TValue)"/>
    public bool Remove<TKey, TValue>(TKey key, [NotNullWhen(true)] out TValue? value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => Take(key, remove: true, out _, out value!);

    /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TKey, out TValue)"/>
    public bool Remove<TKey, TValue>(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [NotNullWhen(true)] out TValue? value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => Take(key, remove: true, out storedKey, out value!);

    /// <summary>Removes a key, without type arguments, or gives false; a struct key is boxed. Two lookups.</summary>
    public bool Remove<TValue>(ITypedKey<TMarker, TValue> key) => Take<object, TValue>(key, remove: true, out _, out _);

    /// <summary>Removes all entries and keeps the capacity. O(Capacity).</summary>
    public void Clear()
    {
        foreach (var table in _tables.All)
            table.Clear();
    }

    /// <summary>Compares keys of exactly this type with <paramref name="comparer"/> from now on. O(key types).</summary>
    /// <exception cref="InvalidOperationException">The map has keys of this type.</exception>
    /// <exception cref="ArgumentException">The type is abstract, so that no key is of exactly this type.</exception>
    public void SetComparer<TKey>(IEqualityComparer<TKey> comparer)
        where TKey : notnull, TKeyBound
    {
        ArgumentNullException.ThrowIfNull(comparer);
        _tables.SetComparer(Concrete<TKey>(), new(comparer, (x, y) => comparer.Equals((TKey)x, (TKey)y), key => comparer.GetHashCode((TKey)key)));
    }

    /// <summary>Makes room for <paramref name="capacity"/> keys of one type, and gives the room that the type then has. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit.</exception>
    /// <exception cref="ArgumentException">The key type is abstract.</exception>
    public int EnsureCapacity<TKey, TValue>(int capacity)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TKey, TValue>.MaxCapacity);
        var known = _tables.Find(Concrete<TKey>(), typeof(TValue));
        var table = known ?? _tables.Create(typeof(TKey), KeyTable<TKey, TValue>.Create);
        int before = table.Capacity, after = table.EnsureCapacity(capacity);
        if (known is null)
            _tables.Register(table);

        _tables.Version += after != before ? 1 : 0;
        return after;
    }

    /// <summary>Shrinks every table to fit, and drops those of key types that have no entries. O(Capacity).</summary>
    public void TrimExcess()
    {
        _tables.DropEmpty(null);
        foreach (var table in _tables.All)
            table.TrimExcess();
    }

    /// <summary>An independent, shallow copy, with the same comparers. O(Capacity).</summary>
    public virtual TypedMap<TMarker, TKeyBound, TValueBound> Clone()
    {
        var clone = (TypedMap<TMarker, TKeyBound, TValueBound>)MemberwiseClone();
        clone._tables = _tables.Clone();
        return clone;
    }

    private static Type Concrete<TKey>() =>
        typeof(TKey).IsAbstract ? throw new ArgumentException($"{typeof(TKey)} is abstract. Keys go by their own types, so name each of those.") : typeof(TKey);

    private int Sum(Func<KeyTable, int> measure)
    {
        int sum = 0;
        for (int position = _tables.NextFrom(0); position >= 0; position = _tables.NextFrom(position + 1))
            sum = checked(sum + measure(_tables.At(position)));

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindAnyhow<TKey, TValue>(TKey key) =>
        ref _tables.Find<TKey, TValue>(key) is { } table && table.Find(key!) is >= 0 and int position ? ref table.ValueAt(position) : ref Unsafe.NullRef<TValue>();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddAnyhow<TKey, TValue>(TKey key)
    {
        var known = _tables.Exact<TKey, TValue>(key) ?? _tables.Find<TKey, TValue>(key);
        var table = known ?? _tables.Create<TKey, TValue>(key);
        bool exists;
        ref TValue value = ref table is KeyTable<TKey, TValue> exact ? ref exact.Entries.FindOrAdd(key, out exists) : ref table.FindOrAdd(key!, out exists);
        if (known is null)
            _tables.Register(table);

        _tables.Version += exists ? 0 : 1;
        return ref value;
    }

    private bool Take<TKey, TValue>(TKey key, bool remove, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        var exact = _tables.Exact<TKey, TValue>(key);
        var table = exact ?? _tables.Find<TKey, TValue>(key);
        int position = exact?.Entries.Find(key, out _) ?? table?.Find(key!) ?? -1;
        (storedKey, value) = position < 0 ? default : (exact is null ? (TKey)table!.KeyAt(position) : exact.Entries[position].Key, table!.ValueAt(position));
        if (remove && position >= 0)
            table!.RemoveAt(position);

        return position >= 0;
    }
}
