namespace Collections.Family;

/// <summary>
/// The members that the family's class maps share. They behave as <see cref="Dictionary{TKey, TValue}"/>'s do: a null key is an
/// <see cref="ArgumentNullException"/>, and adding invalidates enumerators while overwriting, removing and clearing do not. A write that
/// fails changes nothing.
/// </summary>
/// <remarks>
/// This type is not thread-safe. Many threads may read it at once, but only while none writes. A "lookup" is expected O(1) in a hashed map
/// and O(Count) in a linear one. Adding is one lookup, amortised.
/// </remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// MapBase<string, int> stock = new ThinMap<string, int>();
/// stock.GetOrAdd("nuts", name => 3);
/// Console.WriteLine(stock.AddOrUpdate("nuts", 1, (name, count) => count + 1)); // 4
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(MapDebugView<,>))]
public abstract partial class MapBase<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
    where TKey : notnull
{
    /// <summary>The number of entries. O(1).</summary>
    public abstract int Count { get; }

    /// <summary>How many entries the map holds before it must grow. O(1).</summary>
    public abstract int Capacity { get; }

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>Gets, adds or overwrites a key's value. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">On reading: the key is absent.</exception>
    /// <exception cref="InvalidOperationException">On adding: the map is at its limit.</exception>
    public TValue this[TKey key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!TryGetValue(key, out TValue? value))
                Throw.KeyNotFound(key);

            return value;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Set(key, value, out _);
    }

    /// <summary>Gets a key's value, or returns false. One lookup.</summary>
    public abstract bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value);

    /// <summary>Gets the key as it was stored, and its value, or returns false. One lookup.</summary>
    /// <param name="key">The key to search for.</param>
    /// <param name="storedKey">Receives the equal key that the map holds, which may differ, as in case.</param>
    /// <param name="value">Receives its value.</param>
    public abstract bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value);

    /// <summary>Whether the key is present. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ContainsKey(TKey key) => TryGetValue(key, out _);

    /// <summary>Adds an entry. One lookup.</summary>
    /// <exception cref="ArgumentException">The key is present.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public virtual void Add(TKey key, TValue value)
    {
        if (!TryAdd(key, value))
            Throw.DuplicateKey(key);
    }

    /// <summary>Adds an entry, or returns false if the key is present. One lookup.</summary>
    /// <exception cref="InvalidOperationException">A growable map is at its limit.</exception>
    public abstract bool TryAdd(TKey key, TValue value);

    /// <summary>Adds or overwrites an entry; overwriting keeps the stored key. One lookup.</summary>
    /// <param name="key">The key.</param>
    /// <param name="value">The new value.</param>
    /// <param name="previous">Receives the old value, or <see langword="default"/> if the key is new.</param>
    /// <returns>Whether the key was present, in which case <paramref name="previous"/> is its old value.</returns>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public abstract bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous);

    /// <summary>Removes a key, or returns false. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key) => Remove(key, out _, out _);

    /// <summary>Removes a key and returns its value, or returns false. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TValue value) => Remove(key, out _, out value);

    /// <summary>Removes a key and returns it as it was stored, with its value, or returns false. One lookup.</summary>
    /// <param name="key">The key to search for.</param>
    /// <param name="storedKey">Receives the equal key that the map held, which may differ, as in case.</param>
    /// <param name="value">Receives its value.</param>
    public abstract bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value);

    /// <summary>Removes all entries and keeps the capacity. At most O(Capacity).</summary>
    public abstract void Clear();

    /// <summary>Gets a key's value, adding <paramref name="value"/> if it is absent. At most two lookups.</summary>
    /// <returns>The value that the key had, or else the one that was added.</returns>
    public TValue GetOrAdd(TKey key, TValue value) => TryGetValue(key, out TValue? found) ? found : this[key] = value;

    /// <summary>
    /// Gets a key's value, storing the factory's result if it is absent. One lookup, and another to store. The factory may
    /// use the map; if it throws, nothing is stored.
    /// </summary>
    /// <param name="key">The key.</param>
    /// <param name="factory">Makes the value from the key. It is called only if the key is absent.</param>
    /// <returns>The value that the key had, or else the one that was added.</returns>
    public TValue GetOrAdd(TKey key, Func<TKey, TValue> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return TryGetValue(key, out TValue? found) ? found : this[key] = factory(key);
    }

    /// <inheritdoc cref="GetOrAdd(TKey, Func{TKey, TValue})"/>
    /// <param name="key">The key.</param>
    /// <param name="factory">Makes the value from the key and the state. It is called only if the key is absent.</param>
    /// <param name="state">Is passed to the callback, which then need capture nothing.</param>
    public TValue GetOrAdd<TState>(TKey key, Func<TKey, TState, TValue> factory, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        return TryGetValue(key, out TValue? found) ? found : this[key] = factory(key, state);
    }

    /// <summary>
    /// Stores a first value for an absent key, or the update of a present key's value, and returns what it stored. Two lookups. A callback
    /// may use the map; if it throws, nothing is stored.
    /// </summary>
    /// <param name="key">The key.</param>
    /// <param name="addValue">The value to store if the key is absent.</param>
    /// <param name="update">Makes the new value from the key and its present value.</param>
    public TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        return this[key] = TryGetValue(key, out TValue? found) ? update(key, found) : addValue;
    }

    /// <inheritdoc cref="AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
    /// <param name="key">The key.</param>
    /// <param name="factory">Makes the value to store if the key is absent.</param>
    /// <param name="update">Makes the new value from the key and its present value.</param>
    public TValue AddOrUpdate(TKey key, Func<TKey, TValue> factory, Func<TKey, TValue, TValue> update)
    {
        ArgumentNullException.ThrowIfNull(factory);
        ArgumentNullException.ThrowIfNull(update);
        return this[key] = TryGetValue(key, out TValue? found) ? update(key, found) : factory(key);
    }

    /// <inheritdoc cref="AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
    /// <param name="key">The key.</param>
    /// <param name="factory">Makes the value to store if the key is absent.</param>
    /// <param name="update">Makes the new value from the key, its present value and the state.</param>
    /// <param name="state">Is passed to either callback, which then need capture nothing.</param>
    public TValue AddOrUpdate<TState>(TKey key, Func<TKey, TState, TValue> factory, Func<TKey, TValue, TState, TValue> update, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        ArgumentNullException.ThrowIfNull(update);
        return this[key] = TryGetValue(key, out TValue? found) ? update(key, found, state) : factory(key, state);
    }

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Contains(KeyValuePair<TKey, TValue> item) => Holds(this, item, null);

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => Holds(this, item, null) && Remove(item.Key);
}
