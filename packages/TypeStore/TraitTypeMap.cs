using System.Collections;

namespace Collections.Family;

// The protocol. Every member, and every callback, runs under _lock, which is re-entrant. Taking and releasing it are acquire and
// release operations, so Arm64 needs no other ordering.

/// <summary>
/// A thread-safe map whose values are stored once, and reached by their concrete type or by one interface. Each must be named
/// exactly as it was in <see cref="Set"/>. A callback may use the map, but must not wait for another thread that does.
/// The interface of a struct stands for the stored value until that is next set or updated, so do not keep it after the callback.
/// </summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <example><code><![CDATA[
/// var parts = new TraitTypeMap<string>();
/// parts.Set<IComparable, int>("size", 3);
/// parts.Update("size", (ref int size) => { size++; });
/// Console.WriteLine(parts.WithTrait("size", (IComparable size) => size.CompareTo(4))); // 0
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(TraitTypeMapDebugView<>))]
public sealed partial class TraitTypeMap<TKey> : IReadOnlyCollection<KeyValuePair<TKey, object?>>
    where TKey : notnull
{
    private readonly Lock _lock = new();
    private ChainedTable<TKey, TraitCell> _table;

    /// <summary>Creates an empty map. O(1).</summary>
    public TraitTypeMap()
        : this(null)
    {
    }

    /// <summary>
    /// Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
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
    public IReadOnlyList<TKey> Keys => Snapshot(static (key, _) => key);

    /// <summary>
    /// Adds or replaces a key's value, whatever its types were. One lookup; overwriting with the same types allocates nothing.
    /// </summary>
    /// <exception cref="ArgumentException">The concrete type is a <see cref="Nullable{T}"/>.</exception>
    public void Set<TTrait, TConcrete>(TKey key, TConcrete value)
        where TTrait : class?
        where TConcrete : TTrait
    {
        ThrowIfNullable<TConcrete>(nameof(value));
        lock (_lock)
        {
            bool exists = Slot.Read(ref _table.Search(key, out var result), out var current);
            if (current is TraitCell<TConcrete> cell && cell.Trait == typeof(TTrait))
            {
                cell.Set(value);
                return;
            }

            // The cell is made first, so that a lack of memory changes nothing.
            var created = new TraitCell<TConcrete>(typeof(TTrait), value);
            (exists ? ref _table.ValueAt(result.Index) : ref _table.Add(key, result)) = created;
        }
    }

    /// <summary>The value of a key, by its concrete type. A struct is copied. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another type.</exception>
    public TConcrete Get<TConcrete>(TKey key)
    {
        lock (_lock)
            return Required<TConcrete>(key).Value;
    }

    /// <summary>Gets a value by its concrete type, or returns false if the key is absent or the type is another. One lookup.</summary>
    public bool TryGet<TConcrete>(TKey key, [MaybeNullWhen(false)] out TConcrete value)
    {
        lock (_lock)
        {
            var cell = Find<TConcrete>(key);
            value = cell is null ? default : cell.Value;
            return cell is not null;
        }
    }

    /// <summary>
    /// Gets a value by its concrete type, setting the factory's result if the key is absent. Of racing calls, one factory runs; if
    /// it throws, nothing is stored. One lookup, and another to add.
    /// </summary>
    /// <exception cref="ArgumentException">The concrete type is a <see cref="Nullable{T}"/>.</exception>
    /// <exception cref="InvalidCastException">The value was set with another concrete type.</exception>
    public TConcrete GetOrAdd<TTrait, TConcrete>(TKey key, Func<TKey, TConcrete> factory)
        where TTrait : class?
        where TConcrete : TTrait
    {
        ArgumentNullException.ThrowIfNull(factory);
        return GetOrAdd<TTrait, TConcrete, Func<TKey, TConcrete>>(key, static (k, create) => create(k), factory);
    }

    /// <inheritdoc cref="GetOrAdd{TTrait, TConcrete}(TKey, Func{TKey, TConcrete})"/>
    public TConcrete GetOrAdd<TTrait, TConcrete, TState>(TKey key, Func<TKey, TState, TConcrete> factory, TState state)
        where TTrait : class?
        where TConcrete : TTrait
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        ThrowIfNullable<TConcrete>(nameof(factory));
        lock (_lock)
        {
            if (_table.TryGetValue(key, out var cell))
                return (cell as TraitCell<TConcrete> ?? throw Mismatch<TConcrete>(key)).Value;

            TConcrete value = factory(key, state);
            Set<TTrait, TConcrete>(key, value);
            return value;
        }
    }

    /// <summary>Whether the key is present. One lookup.</summary>
    public bool ContainsKey(TKey key)
    {
        lock (_lock)
            return _table.IndexOf(key) >= 0;
    }

    /// <summary>Removes a key, or returns false. One lookup.</summary>
    public bool Remove(TKey key)
    {
        lock (_lock)
            return _table.Remove(key, out _, out _) >= 0;
    }

    /// <summary>Removes all entries. O(capacity).</summary>
    public void Clear()
    {
        lock (_lock)
            _table.Clear();
    }

    /// <summary>An independent, shallow copy of the map at one moment, with the same comparer. O(capacity).</summary>
    public TraitTypeMap<TKey> Clone()
    {
        lock (_lock)
        {
            var table = _table.Clone();
            for (int position = table.NextFrom(0); position >= 0; position = table.NextFrom(position + 1))
                table.ValueAt(position) = table.ValueAt(position).Clone();

            return new() { _table = table };
        }
    }

    /// <summary>
    /// Enumerates the keys and values of one moment, with structs copied and boxed. The map may change meanwhile. O(Count).
    /// </summary>
    public IEnumerator<KeyValuePair<TKey, object?>> GetEnumerator() =>
        Snapshot(static (key, cell) => KeyValuePair.Create(key, cell.Copy)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A way to find keys by another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">
    /// The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.
    /// </exception>
    /// <remarks>Ordinal strings, with or without case, are also found by their UTF-8, as <c>ReadOnlySpan&lt;byte&gt;</c>.</remarks>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct
    {
        Alternate.Of<TAlternate, TKey>(Comparer);
        return new(this);
    }

    /// <summary>As <see cref="GetAlternateLookup"/>, but returns false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Alternate.Supports<TAlternate, TKey>(Comparer);
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    private static void ThrowIfNullable<TConcrete>(string name)
    {
        if (Nullable.GetUnderlyingType(typeof(TConcrete)) is not null)
            throw new ArgumentException($"{typeof(TConcrete)} is nullable, and has no form that an interface can reach.", name);
    }

    private List<TItem> Snapshot<TItem>(Func<TKey, TraitCell, TItem> copy)
    {
        lock (_lock)
        {
            var items = new List<TItem>(_table.Count);
            for (int position = _table.NextFrom(0); position >= 0; position = _table.NextFrom(position + 1))
                items.Add(copy(_table.KeyAt(position), _table.ValueAt(position)));

            return items;
        }
    }

    private TraitCell<TConcrete>? Find<TConcrete>(TKey key) => _table.TryGetValue(key, out var cell) ? cell as TraitCell<TConcrete> : null;

    private TraitCell<TConcrete> Required<TConcrete>(TKey key) => Find<TConcrete>(key) ?? throw Mismatch<TConcrete>(key);

    private InvalidCastException Mismatch<T>(TKey key)
    {
        if (!_table.TryGetValue(key, out var cell))
            Throw.KeyNotFound(key);

        return new(
            $"The value of '{key}' was set as {cell.Concrete} with the interface {cell.Trait}, and cannot be used here as {typeof(T)}.");
    }

    /// <summary>Finds a map's keys by another type, without making one.</summary>
    /// <remarks>This type is thread-safe.</remarks>
    /// <typeparam name="TAlternate">The other key type.</typeparam>
    /// <example><code><![CDATA[
    /// var parts = new TraitTypeMap<string>();
    /// parts.Set<IComparable, int>("size", 3);
    /// Console.WriteLine(parts.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey("size=".AsSpan(0, 4))); // True
    /// ]]></code></example>
    public readonly struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly TraitTypeMap<TKey> _map;

        internal AlternateLookup(TraitTypeMap<TKey> map) => _map = map;

        /// <summary>Whether the key is present. One lookup.</summary>
        public bool ContainsKey(TAlternate key) => TryGetKey(key, out _);

        /// <summary>Gets the stored key, to pass to the map's members, or returns false. One lookup.</summary>
        public bool TryGetKey(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey)
        {
            lock (_map._lock)
                return _map._table.Read(_map._table.IndexOfAlternate(key), out actualKey, out _);
        }
    }
}
