using System.Collections;

namespace Collections.Family;

public sealed partial class PolyMap<TKey> : IReadOnlyCollection<KeyValuePair<TKey, object?>>
{
    /// <summary>A live view of the keys. Removing is legal while it is enumerated. O(1), and allocates nothing.</summary>
    public KeyCollection Keys => new(this);

    /// <summary>Enumerates the entries with their values boxed, for display and for tests. O(Capacity).</summary>
    /// <exception cref="InvalidOperationException">The map was added to or resized meanwhile.</exception>
    public IEnumerator<KeyValuePair<TKey, object?>> GetEnumerator()
    {
        for (var keys = Keys.GetEnumerator(); keys.MoveNext();)
            yield return new(keys.Current, BoxAt(keys.Position));
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">
    /// The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.
    /// </exception>
    /// <remarks>Ordinal strings, with or without case, are also found by their UTF-8, as <c>ReadOnlySpan&lt;byte&gt;</c>.</remarks>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => new(this, Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but returns false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Alternate.Supports<TAlternate, TKey>(Comparer);
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    /// <summary>A live, read-only view of a map's keys.</summary>
    /// <remarks>This type is not thread-safe: no thread may write to the map while it is read.</remarks>
    /// <example><code><![CDATA[
    /// var bag = new PolyMap<string> { { "width", 80 } };
    /// foreach (string name in bag.Keys)
    ///     Console.WriteLine(name); // width
    /// ]]></code></example>
    public readonly struct KeyCollection : IReadOnlyCollection<TKey>
    {
        private readonly PolyMap<TKey> _map;

        internal KeyCollection(PolyMap<TKey> map) => _map = map;

        /// <inheritdoc cref="PolyMap{TKey}.Count"/>
        public int Count => _map.Count;

        /// <inheritdoc cref="ContainsKey"/>
        public bool Contains(TKey item) => _map.ContainsKey(item);

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
        public Enumerator GetEnumerator() => new(_map);

        IEnumerator<TKey> IEnumerable<TKey>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <summary>Enumerates a map's keys.</summary>
        /// <remarks>This type is not thread-safe.</remarks>
        /// <inheritdoc cref="KeyCollection" path="/example"/>
        public struct Enumerator : IEnumerator<TKey>
        {
            private readonly PolyMap<TKey> _map;
            private readonly int _version;
            private int _next;

            internal Enumerator(PolyMap<TKey> map) => (_map, _version, Current) = (map, map._table.Version, default!);

            /// <inheritdoc/>
            public TKey Current { readonly get; private set; }

            readonly object IEnumerator.Current => Current;

            internal readonly int Position => _next - 1;

            /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
            public bool MoveNext()
            {
                if (_version != _map._table.Version)
                    Throw.Changed();

                int position = _map._table.NextFrom(_next);
                if (position >= 0)
                    (_next, Current) = (position + 1, _map._table.KeyAt(position));

                return position >= 0;
            }

            /// <summary>Does nothing.</summary>
            public readonly void Dispose()
            {
            }

            void IEnumerator.Reset() => this = new(_map);
        }
    }

    private sealed class DebugView(PolyMap<TKey> map)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public KeyValuePair<TKey, object?>[] Items => [.. map];
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AlternateLookup{TAlternate}"/>
    /// <example><code><![CDATA[
    /// var bag = new PolyMap<string> { { "width", 80 } };
    /// Console.WriteLine(bag.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKeyOf<int>("width=".AsSpan(0, 5))); // True
    /// ]]></code></example>
    public readonly struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly PolyMap<TKey> _map;
        private readonly IAlternateEqualityComparer<TAlternate, TKey> _comparer;

        internal AlternateLookup(PolyMap<TKey> map, IAlternateEqualityComparer<TAlternate, TKey> comparer) =>
            (_map, _comparer) = (map, comparer);

        /// <summary>The map that is searched. O(1).</summary>
        public PolyMap<TKey> Dictionary => _map;

        /// <inheritdoc cref="PolyMap{TKey}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) => Find(key) >= 0;

        /// <inheritdoc cref="PolyMap{TKey}.ContainsKeyOf"/>
        public bool ContainsKeyOf<T>(TAlternate key) => Find(key) is >= 0 and int position && _map._table.ValueAt(position).Is<T>();

        /// <inheritdoc cref="PolyMap{TKey}.GetValueRefOrNullRef"/>
        public ref T GetValueRefOrNullRef<T>(TAlternate key) => ref _map.ValueOrNull<T>(Find(key));

        /// <inheritdoc cref="PolyMap{TKey}.TryGetValue"/>
        public bool TryGetValue<T>(TAlternate key, [MaybeNullWhen(false)] out T value) =>
            Slot.Read(ref GetValueRefOrNullRef<T>(key), out value);

        /// <inheritdoc cref="PolyMap{TKey}.Set{T}(TKey, T)"/>
        public void Set<T>(TAlternate key, T value) => GetValueRefOrAddDefault<T>(key, out _) = value;

        /// <inheritdoc cref="PolyMap{TKey}.GetValueRefOrAddDefault"/>
        public ref T? GetValueRefOrAddDefault<T>(TAlternate key, out bool exists)
        {
            int position = Find(key);
            exists = position >= 0;
            if (exists)
                return ref _map.ValueAt<T>(position)!;

            return ref _map.GetValueRefOrAddDefault<T>(_comparer.Create(key), out exists);
        }

        /// <summary>
        /// Gets a key's value, storing the factory's result if it is absent. The factory is passed the real key, and may use the map. One
        /// lookup, and two more to store.
        /// </summary>
        /// <exception cref="InvalidCastException">The value has another type.</exception>
        public T GetOrAdd<T>(TAlternate key, Func<TKey, T> factory)
        {
            ArgumentNullException.ThrowIfNull(factory);
            return GetOrAdd(key, static (realKey, create) => create(realKey), factory);
        }

        /// <inheritdoc cref="GetOrAdd{T}(TAlternate, Func{TKey, T})"/>
        public T GetOrAdd<T, TState>(TAlternate key, Func<TKey, TState, T> factory, TState state)
            where TState : allows ref struct
        {
            ArgumentNullException.ThrowIfNull(factory);
            return TryGetValue<T>(key, out T? found) ? found : _map.GetOrAdd(_comparer.Create(key), factory, state);
        }

        /// <inheritdoc cref="PolyMap{TKey}.Remove(TKey)"/>
        public bool Remove(TAlternate key) => _map.RemoveAt(Find(key));

        /// <inheritdoc cref="PolyMap{TKey}.Remove{T}(TKey)"/>
        public bool Remove<T>(TAlternate key) => Remove<T>(key, out _);

        /// <inheritdoc cref="PolyMap{TKey}.Remove{T}(TKey, out T)"/>
        public bool Remove<T>(TAlternate key, [MaybeNullWhen(false)] out T value) => _map.RemoveAt(Find(key), out value);

        private int Find(TAlternate key) => _map._table.IndexOfAlternate(key);
    }
}
