namespace Collections.Family;

// The protocol. Every member, and every callback, runs under _lock, which is re-entrant. Taking and releasing it are acquire and
// release operations, so Arm64 needs no other ordering.

/// <summary>
/// A thread-safe map whose values are stored once, and reached by their concrete type or by one interface. Each must be named
/// exactly as it was in <see cref="Set"/>. A callback may use the map, but must not wait for another thread that does.
/// The interface of a struct is the stored copy itself, so it must not be kept after the callback.
/// </summary>
/// <typeparam name="TKey">The key type.</typeparam>
[DebuggerDisplay("Count = {Count}")]
public sealed class TraitTypeMap<TKey>
    where TKey : notnull
{
    private readonly Lock _lock = new();
    private IndexedEntries<TKey, TraitCell> _table;

    /// <summary>Creates an empty map. O(1).</summary>
    public TraitTypeMap()
        : this(null)
    {
    }

    /// <summary>Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).</summary>
    public TraitTypeMap(IEqualityComparer<TKey>? comparer) => _table = new(comparer);

    /// <summary>The number of entries. O(1).</summary>
    public int Count
    {
        get
        {
            lock (_lock)
                return _table.Count;
        }
    }

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _table.Comparer;

    /// <summary>A copy of the keys at one moment. O(Count).</summary>
    public IReadOnlyList<TKey> Keys
    {
        get
        {
            lock (_lock)
            {
                var keys = new List<TKey>(_table.Count);
                for (int position = _table.NextFrom(0); position >= 0; position = _table.NextFrom(position + 1))
                    keys.Add(_table[position].Key);

                return keys;
            }
        }
    }

    /// <summary>Adds or replaces a key's value, whatever its types were. One lookup; overwriting with the same types allocates nothing.</summary>
    /// <exception cref="ArgumentException">The concrete type is a <see cref="Nullable{T}"/>.</exception>
    public void Set<TTrait, TConcrete>(TKey key, TConcrete value)
        where TTrait : class?
        where TConcrete : TTrait
    {
        if (Nullable.GetUnderlyingType(typeof(TConcrete)) is not null)
            throw new ArgumentException($"{typeof(TConcrete)} is nullable, and has no form that an interface can reach.", nameof(value));

        lock (_lock)
        {
            if (Find<TConcrete>(key) is { } cell && cell.Trait == typeof(TTrait))
            {
                cell.As<TConcrete>() = value;
                return;
            }

            var added = new TraitCell(typeof(TTrait), typeof(TConcrete), value);
            _table.FindOrAdd(key, out _) = added;
        }
    }

    /// <summary>Reads a value by its concrete type, while no writer can change it. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another type.</exception>
    public void With<TConcrete>(TKey key, Action<TConcrete> read)
    {
        lock (_lock)
            Check<TConcrete>(key, TryWith(key, read));
    }

    /// <inheritdoc cref="With{TConcrete}(TKey, Action{TConcrete})"/>
    public TResult With<TConcrete, TResult>(TKey key, Func<TConcrete, TResult> read)
    {
        lock (_lock)
            return TryWith(key, read, out TResult? result) ? result : throw Mismatch<TConcrete>(key);
    }

    /// <summary>Reads a value by its concrete type, or gives false if the key is absent or the type is another. One lookup.</summary>
    public bool TryWith<TConcrete>(TKey key, Action<TConcrete> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
        {
            var cell = Find<TConcrete>(key);
            if (cell is not null)
                read(cell.As<TConcrete>());

            return cell is not null;
        }
    }

    /// <inheritdoc cref="TryWith{TConcrete}(TKey, Action{TConcrete})"/>
    public bool TryWith<TConcrete, TResult>(TKey key, Func<TConcrete, TResult> read, [MaybeNullWhen(false)] out TResult result)
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
        {
            var cell = Find<TConcrete>(key);
            result = cell is null ? default : read(cell.As<TConcrete>());
            return cell is not null;
        }
    }

    /// <summary>Reads a value by its interface, while no writer can change it. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another interface.</exception>
    public void WithTrait<TTrait>(TKey key, Action<TTrait> read)
        where TTrait : class?
    {
        lock (_lock)
            Check<TTrait>(key, TryWithTrait(key, read));
    }

    /// <inheritdoc cref="WithTrait{TTrait}(TKey, Action{TTrait})"/>
    public TResult WithTrait<TTrait, TResult>(TKey key, Func<TTrait, TResult> read)
        where TTrait : class?
    {
        lock (_lock)
            return TryWithTrait(key, read, out TResult? result) ? result : throw Mismatch<TTrait>(key);
    }

    /// <summary>Reads a value by its interface, or gives false if the key is absent or the interface is another. One lookup.</summary>
    public bool TryWithTrait<TTrait>(TKey key, Action<TTrait> read)
        where TTrait : class?
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
        {
            var cell = FindTrait<TTrait>(key);
            if (cell is not null)
                read((TTrait)cell.Boxed!);

            return cell is not null;
        }
    }

    /// <inheritdoc cref="TryWithTrait{TTrait}(TKey, Action{TTrait})"/>
    public bool TryWithTrait<TTrait, TResult>(TKey key, Func<TTrait, TResult> read, [MaybeNullWhen(false)] out TResult result)
        where TTrait : class?
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
        {
            var cell = FindTrait<TTrait>(key);
            result = cell is null ? default : read((TTrait)cell.Boxed!);
            return cell is not null;
        }
    }

    /// <summary>Changes a value atomically, by its concrete type. If the callback throws, the value from before it is put back. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another type.</exception>
    public void Update<TConcrete>(TKey key, Updater<TConcrete> update)
    {
        lock (_lock)
            Check<TConcrete>(key, TryUpdate(key, update));
    }

    /// <inheritdoc cref="Update{TConcrete}(TKey, Updater{TConcrete})"/>
    public TResult Update<TConcrete, TResult>(TKey key, Updater<TConcrete, TResult> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
            return (Find<TConcrete>(key) ?? throw Mismatch<TConcrete>(key)).Update<TConcrete, Updater<TConcrete, TResult>, TResult>(Callbacks.Run, update);
    }

    /// <summary>As <c>Update</c>, but gives false if the key is absent or the type is another. One lookup.</summary>
    public bool TryUpdate<TConcrete>(TKey key, Updater<TConcrete> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
            return Find<TConcrete>(key)?.Update<TConcrete, Updater<TConcrete>, bool>(Callbacks.Run, update) ?? false;
    }

    /// <summary>Whether the key is present. One lookup.</summary>
    public bool ContainsKey(TKey key)
    {
        lock (_lock)
            return _table.Find(key, out _) >= 0;
    }

    /// <summary>Removes a key, or gives false. One lookup.</summary>
    public bool Remove(TKey key)
    {
        lock (_lock)
            return _table.Remove(_table.Find(key, out _), out _, out _);
    }

    /// <summary>Removes all entries. O(capacity).</summary>
    public void Clear()
    {
        lock (_lock)
            _table.Clear();
    }

    /// <summary>A way to find keys by another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.</exception>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct
    {
        Alternate.Of<TAlternate, TKey>(Comparer);
        return new(this);
    }

    /// <summary>As <see cref="GetAlternateLookup"/>, but gives false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Comparer is IAlternateEqualityComparer<TAlternate, TKey>;
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    private TraitCell? Find<TConcrete>(TKey key) => _table.TryGetValue(key, out var cell) && cell.Concrete == typeof(TConcrete) ? cell : null;

    private TraitCell? FindTrait<TTrait>(TKey key) => _table.TryGetValue(key, out var cell) && cell.Trait == typeof(TTrait) ? cell : null;

    private void Check<T>(TKey key, bool found)
    {
        if (!found)
            throw Mismatch<T>(key);
    }

    private InvalidCastException Mismatch<T>(TKey key)
    {
        if (!_table.TryGetValue(key, out var cell))
            Throw.KeyNotFound(key);

        return new($"The value of '{key}' was set as {cell.Concrete} with the interface {cell.Trait}, and cannot be used here as {typeof(T)}.");
    }

    /// <summary>Finds a map's keys by another type, without making one.</summary>
    /// <typeparam name="TAlternate">The other key type.</typeparam>
    public readonly struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly TraitTypeMap<TKey> _map;

        internal AlternateLookup(TraitTypeMap<TKey> map) => _map = map;

        /// <summary>Whether the key is present. One lookup.</summary>
        public bool ContainsKey(TAlternate key) => TryGetKey(key, out _);

        /// <summary>Gets the stored key, to pass to the map's members, or gives false. One lookup.</summary>
        public bool TryGetKey(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey)
        {
            lock (_map._lock)
                return _map._table.Read(_map._table.FindAlternate(key, out _), out actualKey, out _);
        }
    }
}
