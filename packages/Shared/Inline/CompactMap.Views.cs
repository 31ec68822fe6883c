using System.Collections;

namespace Collections.Family;

public partial struct CompactMap<TKey, TValue, TStorage>
{
    /// <summary>The keys, in the order of the entries. The view holds a copy of the struct, so it does not follow later inline changes.</summary>
    public readonly KeyCollection Keys => new(this);

    /// <summary>The values, in the order of the entries. The view holds a copy of the struct, so it does not follow later inline changes.</summary>
    public readonly ValueCollection Values => new(this);

    /// <summary>The keys of a map, and their enumerator. All members are O(1), amortised.</summary>
    public struct KeyCollection : IReadOnlyCollection<TKey>, IEnumerator<TKey>
    {
        private Snapshot _snapshot;

        internal KeyCollection(in CompactMap<TKey, TValue, TStorage> map) => _snapshot = new(map);

        /// <inheritdoc/>
        public readonly int Count => _snapshot.Map.Count;

        /// <inheritdoc/>
        public readonly TKey Current => _snapshot.Key;

        readonly object? IEnumerator.Current => Current;

        /// <summary>Serves <c>foreach</c>, without allocating.</summary>
        public readonly KeyCollection GetEnumerator() => new(_snapshot.Map);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        public bool MoveNext() => _snapshot.MoveNext();

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        readonly IEnumerator<TKey> IEnumerable<TKey>.GetEnumerator() => GetEnumerator();

        readonly IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void IEnumerator.Reset() => this = GetEnumerator();
    }

    /// <summary>The values of a map, and their enumerator. All members are O(1), amortised.</summary>
    public struct ValueCollection : IReadOnlyCollection<TValue>, IEnumerator<TValue>
    {
        private Snapshot _snapshot;

        internal ValueCollection(in CompactMap<TKey, TValue, TStorage> map) => _snapshot = new(map);

        /// <inheritdoc/>
        public readonly int Count => _snapshot.Map.Count;

        /// <inheritdoc/>
        public readonly TValue Current => _snapshot.Value;

        readonly object? IEnumerator.Current => Current;

        /// <summary>Serves <c>foreach</c>, without allocating.</summary>
        public readonly ValueCollection GetEnumerator() => new(_snapshot.Map);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        public bool MoveNext() => _snapshot.MoveNext();

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        readonly IEnumerator<TValue> IEnumerable<TValue>.GetEnumerator() => GetEnumerator();

        readonly IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void IEnumerator.Reset() => this = GetEnumerator();
    }

    // Walks a copy of the struct. What the struct keeps on the heap is shared with the copy, and may still change.
    private struct Snapshot(in CompactMap<TKey, TValue, TStorage> map)
    {
        public readonly CompactMap<TKey, TValue, TStorage> Map = map;
        public readonly int Version = map.Version;
        private int _next;

        public readonly int Position => _next - 1;

        public readonly TKey Key => Map.KeyAt(Position);

        public readonly TValue Value => Map.ValueAt(Position);

        public bool MoveNext()
        {
            if (Map.Version != Version)
                Throw.Changed();

            int position = Map.NextFrom(_next);
            _next = Math.Max(_next, position + 1);
            return position >= 0;
        }
    }
}
