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

    /// <summary>Enumerates copies of the entries, one key type after another; structs are boxed. Removing is legal meanwhile. O(Capacity).</summary>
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
        bool exists = TryFind(pair, out previous);
        var known = _tables.Find(pair.Key!.GetType(), pair.ValueType);
        var table = known ?? _tables.Create(pair.Key.GetType(), pair.Creator!);
        table.SetBoxed(pair.Key, pair.Value);
        if (known is null)
            _tables.Register(table);

        _tables.Version += exists ? 0 : 1;
        return exists;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AddRange"/>
    public void AddRange(IEnumerable<Pair> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        foreach (var pair in pairs)
        {
            if (TryFind(pair, out _))
                Throw.DuplicateKey(pair.Key);

            Set(pair);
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
            removed += !predicate(key, value, state) && entries.RemoveCurrent() ? 1 : 0;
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

    private bool Holds(Pair pair) => TryFind(pair, out var held) && Equals(held.Value, pair.Value);

    private bool TryFind(Pair pair, out Pair held)
    {
        if (pair.Creator is null)
            throw new ArgumentException("The pair is default. Take one from a map, or from Pair.Create.", nameof(pair));

        held = _tables.Find(pair.Key!.GetType(), pair.ValueType) is { } table && table.Find(pair.Key) is >= 0 and int position ? new Entry(table, position).ToPair() : default;
        return held.Creator is not null;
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
    [DebuggerDisplay("{Key} = {Value}")]
    public readonly struct Pair
    {
        internal Pair(TKeyBound key, TValueBound value, Type valueType, KeyTable.Factory creator) => (Key, Value, ValueType, Creator) = (key, value, valueType, creator);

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

        /// <summary>Gives the key and the value.</summary>
        public void Deconstruct(out TKeyBound key, out TValueBound value) => (key, value) = (Key, Value);
    }

    /// <summary>An entry in place. It is good until the map next adds, removes or resizes. All members are O(1).</summary>
    public readonly ref struct Entry
    {
        private readonly KeyTable _table;
        private readonly int _position;

        internal Entry(KeyTable table, int position) => (_table, _position) = (table, position);

        /// <summary>The key's own type.</summary>
        public Type KeyType => _table.KeyType;

        /// <summary>The value type that the key declares.</summary>
        public Type ValueType => _table.ValueType;

        /// <summary>Gets the key if it is of this type, or gives false.</summary>
        public bool TryGetKey<TKey>([MaybeNullWhen(false)] out TKey key)
        {
            bool matches = typeof(TKey).IsAssignableFrom(KeyType);
            key = !matches ? default : _table is IKeys<TKey> keys ? keys.KeyAt(_position) : (TKey)_table.KeyAt(_position);
            return matches;
        }

        /// <summary>A reference to the value if the key declares exactly this value type, or else a null reference.</summary>
        public ref TValue GetValueRefOrNullRef<TValue>() => ref _table is KeyTable<TValue> values ? ref values.ValueAt(_position) : ref Unsafe.NullRef<TValue>();

        /// <summary>A copy of the entry; structs are boxed.</summary>
        public Pair ToPair() => new((TKeyBound)_table.KeyAt(_position), (TValueBound)_table.BoxedValueAt(_position)!, ValueType, _table.Creator);
    }

    /// <summary>Enumerates a map's entries in place.</summary>
    public struct EntryEnumerator
    {
        private readonly TypedMap<TMarker, TKeyBound, TValueBound> _map;
        private readonly int _version;
        private int _table, _next;

        internal EntryEnumerator(TypedMap<TMarker, TKeyBound, TValueBound> map) => (_map, _version, _table) = (map, map._tables.Version, map._tables.NextFrom(0));

        /// <summary>The entry that <see cref="MoveNext"/> has just reached. O(1).</summary>
        public readonly Entry Current => new(Table, _next - 1);

        private readonly KeyTable Table
        {
            get
            {
                if (_version != _map._tables.Version)
                    Throw.Changed();

                return _map._tables.At(_table);
            }
        }

        /// <summary>Serves <c>foreach</c>. O(1).</summary>
        public readonly EntryEnumerator GetEnumerator() => this;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        public bool MoveNext()
        {
            while (_table >= 0 && (_next = Table.NextFrom(_next) + 1) == 0)
                _table = _map._tables.NextFrom(_table + 1);

            return _table >= 0;
        }

        // A callback may have removed the entry already.
        internal readonly bool RemoveCurrent()
        {
            bool live = Table.NextFrom(_next - 1) == _next - 1;
            if (live)
                Table.RemoveAt(_next - 1);

            return live;
        }
    }
}
