using System.Collections;

namespace Collections.Family;

public partial class TypedMap<TMarker, TKeyBound, TValueBound> : IReadOnlyCollection<TypedMap<TMarker, TKeyBound, TValueBound>.Pair>
{
    /// <summary>The keys, as their bound; structs are boxed. A whole pass is O(Capacity).</summary>
    public IEnumerable<TKeyBound> Keys => this.Select(pair => pair.Key);

    /// <summary>The values, as their bound; structs are boxed copies. A whole pass is O(Capacity).</summary>
    public IEnumerable<TValueBound> Values => this.Select(pair => pair.Value);

    /// <summary>The entries in place, to test their types and change their values without boxing. A whole pass is O(Capacity).</summary>
    public EntryEnumerator Entries => new(this);

    /// <summary>
    /// Enumerates copies of the entries, one key type after another; structs are boxed. Removing is legal meanwhile. O(Capacity).
    /// </summary>
    /// <exception cref="InvalidOperationException">The map was added to or resized meanwhile.</exception>
    public IEnumerator<Pair> GetEnumerator() => Pairs(Entries);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Adds or overwrites an entry whose types are known only at run time. Three lookups.</summary>
    /// <exception cref="ArgumentException">The pair is <see langword="default"/>.</exception>
    public void Set(Pair pair) => Set(pair, out _);

    /// <inheritdoc cref="Set(Pair)"/>
    /// <returns>Whether the key was present, in which case <paramref name="previous"/> is the old entry.</returns>
    public bool Set(Pair pair, out Pair previous)
    {
        if (Find(pair, out int position) is { } table)
        {
            previous = new Entry(table, position).ToPair();
            table.SetBoxedValueAt(position, pair.Value);
            return true;
        }

        previous = default;
        _tables.AddBoxed(pair.Key!, pair.Value, pair.ValueType, pair.Creator!);
        return false;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AddRange"/>
    public void AddRange(IEnumerable<Pair> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        foreach (var pair in pairs)
        {
            if (Find(pair, out _) is not null)
                Throw.DuplicateKey(pair.Key);

            _tables.AddBoxed(pair.Key!, pair.Value, pair.ValueType, pair.Creator!);
        }
    }

    /// <summary>Whether each map holds all the other's entries, by the values' own equality. Four lookups an entry.</summary>
    public bool MapEquals(TypedMap<TMarker, TKeyBound, TValueBound> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Count == other.Count && this.All(other.Holds) && other.All(Holds);
    }

    /// <summary>Adds or overwrites each pair in turn; those before a failure stay. Three lookups a pair.</summary>
    /// <exception cref="ArgumentException">A pair is <see langword="default"/>.</exception>
    public void SetRange(IEnumerable<Pair> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        foreach (var pair in pairs)
            Set(pair);
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.Retain(Func{TKey, TValue, bool})"/>
    public int Retain(Func<TKeyBound, TValueBound, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Retain(static (key, value, keep) => keep(key, value), predicate);
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.Retain(Func{TKey, TValue, bool})"/>
    public int Retain<TState>(Func<TKeyBound, TValueBound, TState, bool> predicate, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int removed = 0;
        for (var entries = Entries; entries.MoveNext();)
        {
            var (key, value) = entries.Current.ToPair();
            if (!predicate(key, value, state) && entries.RemoveCurrent())
                removed++;
        }

        return removed;
    }

    /// <summary>
    /// Removes the entries that fail the predicate, which may change a value in place, and returns their number. It boxes nothing.
    /// One enumeration.
    /// </summary>
    /// <param name="predicate">Returns true for an entry that is to stay.</param>
    /// <returns>The number of entries that were removed.</returns>
    /// <exception cref="InvalidOperationException">The predicate added to the map.</exception>
    [OverloadResolutionPriority(-1)] // A call that also fits the form with a key and a value binds there.
    public int Retain(Func<Entry, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Retain(static (entry, keep) => keep(entry), predicate);
    }

    /// <inheritdoc cref="Retain(Func{Entry, bool})"/>
    [OverloadResolutionPriority(-1)]
    public int Retain<TState>(Func<Entry, TState, bool> predicate, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int removed = 0;
        for (var entries = Entries; entries.MoveNext();)
        {
            if (!predicate(entries.Current, state) && entries.RemoveCurrent())
                removed++;
        }

        return removed;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.ExtractIf"/>
    public IEnumerable<Pair> ExtractIf(Func<TKeyBound, TValueBound, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Extract(predicate);
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.Drain"/>
    public Pair[] Drain()
    {
        Pair[] pairs = [.. this];
        Clear();
        return pairs;
    }

    private static IEnumerator<Pair> Pairs(EntryEnumerator entries)
    {
        while (entries.MoveNext())
            yield return entries.Current.ToPair();
    }

    private bool Holds(Pair pair) => Find(pair, out int position) is { } table && Equals(table.BoxedValueAt(position), pair.Value);

    // Returns the table that holds the pair's key, or null.
    private KeyTable? Find(Pair pair, out int position)
    {
        if (pair.Creator is null)
            throw new ArgumentException("The pair is default. Take one from a map, or from Pair.Create.", nameof(pair));

        var table = _tables.TableOf(pair.Key!.GetType(), pair.ValueType);
        position = table?.FindBoxed(pair.Key) ?? -1;
        return position >= 0 ? table : null;
    }

    private IEnumerable<Pair> Extract(Func<TKeyBound, TValueBound, bool> predicate)
    {
        for (var entries = Entries; entries.MoveNext();)
        {
            var pair = entries.Current.ToPair();
            if (predicate(pair.Key, pair.Value) && entries.RemoveCurrent())
                yield return pair;
        }
    }

    private sealed class DebugView(TypedMap<TMarker, TKeyBound, TValueBound> map)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public Pair[] Items => [.. map];
    }

    /// <summary>A key with a value of the right type, apart from any map. Downcast them with <c>is</c>. All members are O(1).</summary>
    /// <remarks>This type is immutable, and is thread-safe.</remarks>
    /// <example><code><![CDATA[
    /// var map = new TypedMap([TypedMap.Pair.Create(new Age(7), 41)]);
    /// foreach (var pair in map)
    ///     Console.WriteLine(pair is { Key: Age, Value: 41 }); // True
    ///
    /// readonly record struct Age(int UserId) : ITypedKey<int>;
    /// ]]></code></example>
    [DebuggerDisplay("{Key} = {Value}")]
    public readonly struct Pair
    {
        internal Pair(TKeyBound key, TValueBound value, Type valueType, KeyTable.Factory creator) =>
            (Key, Value, ValueType, Creator) = (key, value, valueType, creator);

        /// <summary>The key.</summary>
        public TKeyBound Key { get; }

        /// <summary>The value.</summary>
        public TValueBound Value { get; }

        /// <summary>The value type that the key declares.</summary>
        public Type ValueType { get; }

        internal KeyTable.Factory? Creator { get; }

        /// <summary>Makes a pair, whose types the compiler checks.</summary>
        [SuppressMessage("Design", "CA1000", Justification = "The map's type arguments are what the pair is checked against.")]
        public static Pair Create<TKey, TValue>(TKey key, TValue value)
            where TKey : TKeyBound, ITypedKey<TMarker, TValue>
            where TValue : TValueBound => new(key, value, typeof(TValue), KeyTables.FactoryFor<TKey, TValue>(key));

        /// <summary>Deconstructs the pair into its key and value.</summary>
        public void Deconstruct(out TKeyBound key, out TValueBound value) => (key, value) = (Key, Value);
    }

    /// <summary>An entry in place. It is valid until the map next adds, removes or resizes. All members are O(1).</summary>
    /// <remarks>This type is not thread-safe.</remarks>
    /// <example><code><![CDATA[
    /// var map = new TypedMap();
    /// map.Set(new Age(7), 41);
    /// foreach (var entry in map.Entries)
    /// {
    ///     if (entry.TryGetKey(out Age _))
    ///         entry.GetValueRefOrNullRef<int>()++;
    /// }
    ///
    /// Console.WriteLine(map.Get(new Age(7))); // 42
    ///
    /// readonly record struct Age(int UserId) : ITypedKey<int>;
    /// ]]></code></example>
    public readonly ref struct Entry
    {
        private readonly KeyTable _table;
        private readonly int _position;

        internal Entry(KeyTable table, int position) => (_table, _position) = (table, position);

        /// <summary>The key's own type.</summary>
        public Type KeyType => _table.KeyType;

        /// <summary>The value type that the key declares.</summary>
        public Type ValueType => _table.ValueType;

        /// <summary>Gets the key if it is of this type, or returns false.</summary>
        public bool TryGetKey<TKey>([MaybeNullWhen(false)] out TKey key)
        {
            if (!typeof(TKey).IsAssignableFrom(KeyType))
            {
                key = default;
                return false;
            }

            key = _table is IKeys<TKey> keys ? keys.KeyAt(_position) : (TKey)_table.BoxedKeyAt(_position);
            return true;
        }

        /// <summary>A reference to the value if the key declares exactly this value type, or else a null reference.</summary>
        public ref TValue GetValueRefOrNullRef<TValue>() =>
            ref _table is KeyTable<TValue> values ? ref values.ValueAt(_position) : ref Unsafe.NullRef<TValue>();

        /// <summary>A copy of the entry; structs are boxed.</summary>
        public Pair ToPair() =>
            new((TKeyBound)_table.BoxedKeyAt(_position), (TValueBound)_table.BoxedValueAt(_position)!, ValueType, _table.Creator);
    }

    /// <summary>Enumerates a map's entries in place.</summary>
    /// <remarks>This type is not thread-safe.</remarks>
    /// <inheritdoc cref="Entry" path="/example"/>
    public struct EntryEnumerator
    {
        private readonly TypedMap<TMarker, TKeyBound, TValueBound> _map;
        private readonly int _version;
        private KeyTable? _table;
        private int _next;

        internal EntryEnumerator(TypedMap<TMarker, TKeyBound, TValueBound> map) =>
            (_map, _version, _table) = (map, map._tables.Version, map._tables.First);

        /// <summary>The entry that <see cref="MoveNext"/> has just reached. O(1).</summary>
        public readonly Entry Current
        {
            get
            {
                ThrowIfChanged();
                return _table is { } table && _next > 0 ? new(table, _next - 1) : throw Throw.NoCurrent();
            }
        }

        /// <summary>Returns this enumerator, for <c>foreach</c>. O(1).</summary>
        public readonly EntryEnumerator GetEnumerator() => this;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        public bool MoveNext()
        {
            for (; _table is { } table; _table = table.Next)
            {
                ThrowIfChanged();
                _next = table.NextFrom(_next) + 1;
                if (_next > 0)
                    return true;
            }

            return false;
        }

        // A callback may have removed the entry already.
        internal readonly bool RemoveCurrent()
        {
            ThrowIfChanged();
            int position = _next - 1;
            if (_table!.NextFrom(position) != position)
                return false;

            _table.RemoveAt(position);
            return true;
        }

        private readonly void ThrowIfChanged()
        {
            if (_version != _map._tables.Version)
                Throw.Changed();
        }
    }
}
