using System.Collections;

namespace Collections.Family;

public partial struct CompactMap<TKey, TValue, TStorage>
{
    /// <summary>The keys, in the order of the entries. The view holds a copy of the struct, so it does not follow later inline changes.</summary>
    public readonly KeyCollection Keys => new(this);

    /// <summary>The values, in the order of the entries. The view holds a copy of the struct, so it does not follow later inline changes.</summary>
    public readonly ValueCollection Values => new(this);

    /// <summary>A read-only view of a map's keys.</summary>
    public readonly struct KeyCollection : IReadOnlyCollection<TKey>, ICollection<TKey>
    {
        private readonly CompactMap<TKey, TValue, TStorage> _map;

        internal KeyCollection(in CompactMap<TKey, TValue, TStorage> map) => _map = map;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
        public int Count => _map.Count;

        bool ICollection<TKey>.IsReadOnly => true;

        /// <inheritdoc cref="ContainsKey"/>
        public bool Contains(TKey item) => _map.ContainsKey(item);

        /// <inheritdoc cref="MapBase{TKey, TValue}.CopyTo"/>
        public void CopyTo(TKey[] array, int arrayIndex)
        {
            Throw.IfNoRoom(array, arrayIndex, Count);
            foreach (var pair in _map)
                array[arrayIndex++] = pair.Key;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
        public Enumerator GetEnumerator() => new(_map);

        IEnumerator<TKey> IEnumerable<TKey>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<TKey>.Add(TKey item) => throw Throw.ReadOnlyView();

        bool ICollection<TKey>.Remove(TKey item) => throw Throw.ReadOnlyView();

        void ICollection<TKey>.Clear() => throw Throw.ReadOnlyView();

        /// <summary>Enumerates a map's keys.</summary>
        public struct Enumerator : IEnumerator<TKey>
        {
            private Snapshot _snapshot;

            internal Enumerator(in CompactMap<TKey, TValue, TStorage> map) => (_snapshot, Current) = (new(map), default!);

            /// <inheritdoc/>
            public TKey Current { readonly get; private set; }

            readonly object? IEnumerator.Current => Current;

            /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
            public bool MoveNext()
            {
                bool moved = _snapshot.MoveNext();
                Current = moved ? _snapshot.Key : default!;
                return moved;
            }

            /// <summary>Does nothing.</summary>
            public readonly void Dispose()
            {
            }

            void IEnumerator.Reset() => this = new(_snapshot.Map);
        }
    }

    /// <summary>A read-only view of a map's values.</summary>
    public readonly struct ValueCollection : IReadOnlyCollection<TValue>, ICollection<TValue>
    {
        private readonly CompactMap<TKey, TValue, TStorage> _map;

        internal ValueCollection(in CompactMap<TKey, TValue, TStorage> map) => _map = map;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
        public int Count => _map.Count;

        bool ICollection<TValue>.IsReadOnly => true;

        /// <inheritdoc cref="ContainsValue"/>
        public bool Contains(TValue item) => _map.ContainsValue(item);

        /// <inheritdoc cref="MapBase{TKey, TValue}.CopyTo"/>
        public void CopyTo(TValue[] array, int arrayIndex)
        {
            Throw.IfNoRoom(array, arrayIndex, Count);
            foreach (var pair in _map)
                array[arrayIndex++] = pair.Value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
        public Enumerator GetEnumerator() => new(_map);

        IEnumerator<TValue> IEnumerable<TValue>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<TValue>.Add(TValue item) => throw Throw.ReadOnlyView();

        bool ICollection<TValue>.Remove(TValue item) => throw Throw.ReadOnlyView();

        void ICollection<TValue>.Clear() => throw Throw.ReadOnlyView();

        /// <summary>Enumerates a map's values.</summary>
        public struct Enumerator : IEnumerator<TValue>
        {
            private Snapshot _snapshot;

            internal Enumerator(in CompactMap<TKey, TValue, TStorage> map) => (_snapshot, Current) = (new(map), default!);

            /// <inheritdoc/>
            public TValue Current { readonly get; private set; }

            readonly object? IEnumerator.Current => Current;

            /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
            public bool MoveNext()
            {
                bool moved = _snapshot.MoveNext();
                Current = moved ? _snapshot.Value : default!;
                return moved;
            }

            /// <summary>Does nothing.</summary>
            public readonly void Dispose()
            {
            }

            void IEnumerator.Reset() => this = new(_snapshot.Map);
        }
    }

    // Walks a copy of the struct. What the struct keeps on the heap is shared with the copy, and may still change.
    private struct Snapshot(in CompactMap<TKey, TValue, TStorage> map)
    {
        public readonly CompactMap<TKey, TValue, TStorage> Map = map;
        public readonly int Version = map.Version;
        public int Position = -1;

        public readonly TKey Key => Map.KeyAt(Position);

        public readonly TValue Value => Map.ValueAt(Position);

        public bool MoveNext()
        {
            if (Map.Version != Version)
                Throw.Changed();

            int position = Map.NextFrom(Position + 1);
            Position = Math.Max(Position, position);
            return position >= 0;
        }
    }
}
