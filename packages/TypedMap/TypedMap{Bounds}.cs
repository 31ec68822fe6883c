namespace Collections.Family;

/// <summary>
/// A <see cref="TypedMap{TMarker}"/> whose keys all implement one bound and whose values all implement another, and which enumerates them
/// as those. Use <see cref="object"/> for no bound. Keys of different types are never equal. Each key type has a table of its own, of up to
/// 2^30 entries.
/// </summary>
/// <remarks>
/// This type is not thread-safe. Many threads may read it at once, but only while none writes. Members that take the key as a type
/// parameter box nothing. Those that take it as an interface need no type arguments, but box a struct key, and cannot infer the value type
/// (CS0411) of a key that has several markers.
/// </remarks>
/// <typeparam name="TMarker">Any type that names this kind of map, or <see cref="DefaultMarker"/>.</typeparam>
/// <typeparam name="TKeyBound">The interface of all keys.</typeparam>
/// <typeparam name="TValueBound">The interface of all values.</typeparam>
/// <example><code><![CDATA[
/// var map = new TypedMap<DefaultMarker, object, IFormattable>();
/// map.Set(new Age(7), 41);
/// foreach (var (_, value) in map)
///     Console.WriteLine(value.ToString("D3", null)); // 041
///
/// readonly record struct Age(int UserId) : ITypedKey<int>;
/// ]]></code></example>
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

    /// <summary>The total capacity of the tables of all key types. O(key types).</summary>
    public int Capacity => Sum(static table => table.Capacity);

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue<TKey, TValue>(TKey key, [NotNullWhen(true)] out TValue? value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => Slot.Read(ref _tables.ValueOrNull<TKey, TValue>(key), out value!);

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
        if (!Slot.Read(ref _tables.ValueOrNullInList<object, TValue>(key), out TValue? value))
            Throw.KeyNotFound(key);

        return value;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
    public bool ContainsKey<TKey, TValue>(TKey key)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => TryGetValue(key, out TValue? _);

    /// <summary>Whether the key is present, without type arguments; a struct key is boxed. Two lookups.</summary>
    public bool ContainsKey<TValue>(ITypedKey<TMarker, TValue> key) =>
        !Unsafe.IsNullRef(ref _tables.ValueOrNullInList<object, TValue>(key));

    /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrNullRef"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue GetValueRefOrNullRef<TKey, TValue>(TKey key)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => ref _tables.ValueOrNull<TKey, TValue>(key);

    /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrAddDefault"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue? GetValueRefOrAddDefault<TKey, TValue>(TKey key, out bool exists)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        ref TValue value = ref _tables.ValueOrNull<TKey, TValue>(key);
        if (!Unsafe.IsNullRef(ref value))
        {
            exists = true;
            return ref value!;
        }

        exists = false;
        return ref _tables.Add<TKey, TValue>(key)!;
    }

    /// <summary>
    /// Adds or overwrites an entry. The value's type is inferred from the argument, so write <c>5L</c> for a <see cref="long"/>. One
    /// lookup; two to add.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set<TKey, TValue>(TKey key, TValue value)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound => GetValueRefOrAddDefault<TKey, TValue>(key, out _) = value;

    /// <inheritdoc cref="MapBase{TKey, TValue}.Set"/>
    public bool Set<TKey, TValue>(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound =>
        Slot.Set(ref GetValueRefOrAddDefault<TKey, TValue>(key, out bool exists), exists, value, out previous);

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
    public TValue AddOrUpdate<TKey, TValue, TState>(
        TKey key, Func<TKey, TState, TValue> factory, Func<TKey, TValue, TState, TValue> update, TState state)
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

    /// <summary>Removes a key, without type arguments, or returns false; a struct key is boxed. Two lookups.</summary>
    public bool Remove<TValue>(ITypedKey<TMarker, TValue> key)
    {
        var table = _tables.Find<object, TValue>(key, out int position);
        table?.RemoveAt(position);
        return table is not null;
    }

    /// <summary>Removes all entries and keeps the capacity. O(Capacity).</summary>
    public void Clear()
    {
        for (var table = _tables.First; table is not null; table = table.Next)
            table.Clear();
    }

    /// <summary>Compares keys of exactly this type with <paramref name="comparer"/> from now on. O(key types).</summary>
    /// <exception cref="InvalidOperationException">The map has keys of this type.</exception>
    /// <exception cref="ArgumentException">The type is abstract, so that no key is of exactly this type.</exception>
    public void SetComparer<TKey>(IEqualityComparer<TKey> comparer)
        where TKey : notnull, TKeyBound
    {
        ArgumentNullException.ThrowIfNull(comparer);
        ThrowIfAbstract(typeof(TKey));
        _tables.SetComparer(KeyComparer.Of(comparer));
    }

    /// <summary>Makes room for <paramref name="capacity"/> keys of one type, and returns that type's capacity. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit.</exception>
    /// <exception cref="ArgumentException">The key type is abstract.</exception>
    public int EnsureCapacity<TKey, TValue>(int capacity)
        where TKey : TKeyBound, ITypedKey<TMarker, TValue>
        where TValue : TValueBound
    {
        Throw.IfBadCapacity(capacity, HashedTable<TKey, TValue>.MaxCapacity);
        ThrowIfAbstract(typeof(TKey));
        return _tables.EnsureCapacity<TKey, TValue>(capacity);
    }

    /// <summary>Shrinks every table to fit, and drops those of key types that have no entries. O(Capacity).</summary>
    public void TrimExcess()
    {
        _tables.DropEmpty(null);
        for (var table = _tables.First; table is not null; table = table.Next)
            table.TrimExcess();
    }

    /// <summary>An independent, shallow copy, with the same comparers. O(Capacity).</summary>
    public virtual TypedMap<TMarker, TKeyBound, TValueBound> Clone()
    {
        var clone = (TypedMap<TMarker, TKeyBound, TValueBound>)MemberwiseClone();
        clone._tables = _tables.Clone();
        return clone;
    }

    private static void ThrowIfAbstract(Type keyType)
    {
        if (keyType.IsAbstract)
            throw new ArgumentException($"{keyType} is abstract. Keys go by their own types, so name each of those.");
    }

    private int Sum(Func<KeyTable, int> measure)
    {
        int sum = 0;
        for (var table = _tables.First; table is not null; table = table.Next)
            sum = checked(sum + measure(table));

        return sum;
    }

    private bool Take<TKey, TValue>(TKey key, bool remove, [MaybeNullWhen(false)] out TKey stored, [MaybeNullWhen(false)] out TValue value)
    {
        if (_tables.Find<TKey, TValue>(key, out int position) is not { } table)
        {
            (stored, value) = (default, default);
            return false;
        }

        stored = table is KeyTable<TKey, TValue> typed ? typed.KeyAt(position) : (TKey)table.BoxedKeyAt(position);
        value = table.ValueAt(position);
        if (remove)
            table.RemoveAt(position);

        return true;
    }
}
