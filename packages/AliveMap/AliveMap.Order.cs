using System.Collections;

namespace Collections.Family;

public partial class AliveMap<TKey, TValue>
{
    /// <summary>The first entry. O(1).</summary>
    /// <exception cref="InvalidOperationException">The map is empty.</exception>
    public KeyValuePair<TKey, TValue> First => IsEmpty ? throw Empty() : PairAt(_table.First);

    /// <summary>The last entry. O(1).</summary>
    /// <exception cref="InvalidOperationException">The map is empty.</exception>
    public KeyValuePair<TKey, TValue> Last => IsEmpty ? throw Empty() : PairAt(_table.Last);

    /// <summary>Makes a key the last, or returns false if it is absent. A move invalidates enumerators. One lookup, amortised.</summary>
    public bool MoveToEnd(TKey key) => TryGetAndMoveToEnd(key, out _);

    /// <summary>
    /// Gets a key's value and makes it the last, or returns false: the read of an LRU cache. A move invalidates enumerators. One lookup,
    /// amortised.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetAndMoveToEnd(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        return Slot.Read(ref _table.Chained.Search(key, out var hit), out value) && _table.Move(hit.Index, toEnd: true);
    }

    /// <summary>Makes a key the first, or returns false if it is absent. A move invalidates enumerators. One lookup, amortised.</summary>
    public bool MoveToFront(TKey key) => _table.Move(_table.Chained.IndexOf(key), toEnd: false);

    /// <summary>Gets the first entry, or returns false if the map is empty. O(1).</summary>
    public bool TryGetFirst([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _table.Read(_table.First, out key, out value);

    /// <summary>Gets the last entry, or returns false if the map is empty. O(1).</summary>
    public bool TryGetLast([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _table.Read(_table.Last, out key, out value);

    /// <summary>Removes and returns the first entry, or returns false if the map is empty. O(1), amortised.</summary>
    public bool TryRemoveFirst([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _table.RemoveAt(_table.First, out key, out value);

    /// <summary>Removes and returns the last entry, or returns false if the map is empty. O(1), amortised.</summary>
    public bool TryRemoveLast([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        _table.RemoveAt(_table.Last, out key, out value);

    /// <summary>A live view of the entries from last to first. O(1), and <c>foreach</c> over it allocates nothing.</summary>
    public ReverseView Reverse() => new(this);

    /// <summary>
    /// Whether the pairs are this map's entries in this map's order, with keys compared by <see cref="Comparer"/>. O(Count).
    /// </summary>
    /// <param name="other">Any sequence of pairs.</param>
    /// <param name="valueComparer">Compares values; their default equality if null.</param>
    public bool OrderedEquals(IEnumerable<KeyValuePair<TKey, TValue>> other, IEqualityComparer<TValue>? valueComparer = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        valueComparer ??= EqualityComparer<TValue>.Default;
        var mine = GetEnumerator();
        foreach (var (key, value) in other)
        {
            if (!mine.MoveNext() || !Comparer.Equals(mine.Current.Key, key) || !valueComparer.Equals(mine.Current.Value, value))
                return false;
        }

        return !mine.MoveNext();
    }

    private static InvalidOperationException Empty() => new("The map is empty.");

    private KeyValuePair<TKey, TValue> PairAt(int index) => new(_table.Chained.KeyAt(index), _table.Chained.ValueAt(index));

    /// <summary>A map's entries from last to first.</summary>
    /// <remarks>This type is not thread-safe: no thread may write to the map while it is read.</remarks>
    /// <example><code><![CDATA[
    /// var map = new AliveMap<string, int> { ["a"] = 1, ["b"] = 2 };
    /// Console.WriteLine(string.Join(' ', map.Reverse())); // [b, 2] [a, 1]
    /// ]]></code></example>
    public readonly struct ReverseView : IReadOnlyCollection<KeyValuePair<TKey, TValue>>
    {
        private readonly AliveMap<TKey, TValue> _map;

        internal ReverseView(AliveMap<TKey, TValue> map) => _map = map;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
        public int Count => _map.Count;

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
        public Enumerator GetEnumerator() => new(_map);

        IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <summary>Enumerates a map's entries from last to first.</summary>
        /// <remarks>This type is not thread-safe.</remarks>
        /// <inheritdoc cref="ReverseView" path="/example"/>
        public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
        {
            private readonly AliveMap<TKey, TValue> _map;
            private readonly int _version;
            private MapStep<TKey, TValue> _step;

            internal Enumerator(AliveMap<TKey, TValue> map) => (_map, _version) = (map, map.Version);

            /// <inheritdoc/>
            public readonly KeyValuePair<TKey, TValue> Current => new(_step.Key, _step.Value);

            readonly object IEnumerator.Current => _step.Position > 0 ? Current : throw Throw.NoCurrent();

            /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
            public bool MoveNext()
            {
                Throw.IfChanged(_version, _map.Version);
                _step = _map._table.StepBackFrom(_step.Position);
                return _step.Position > 0;
            }

            /// <summary>Does nothing.</summary>
            public readonly void Dispose()
            {
            }

            void IEnumerator.Reset()
            {
                Throw.IfChanged(_version, _map.Version);
                _step = default;
            }
        }
    }
}
