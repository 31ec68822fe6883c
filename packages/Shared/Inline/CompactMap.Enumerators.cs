namespace Collections.Family;

public partial struct CompactMap<TKey, TValue, TStorage>
{
    /// <summary>
    /// Enumerates the entries without allocating; entries may be removed or overwritten meanwhile. The enumerator refers to this
    /// struct, so it cannot cross an <c>await</c> or <c>yield</c>: enumerate <c>AsEnumerable()</c>, a copy, there.
    /// </summary>
    [UnscopedRef]
    public readonly Enumerator GetEnumerator() => new(ref Unsafe.AsRef(in this));

    /// <summary>Enumerates a map's entries. A step is O(1), or one lookup once an entry has been removed.</summary>
    public ref struct Enumerator
    {
        private readonly ref CompactMap<TKey, TValue, TStorage> _map;
        private Snapshot _snapshot;
        private int _position;

        internal Enumerator(ref CompactMap<TKey, TValue, TStorage> map)
        {
            _map = ref map;
            _snapshot = new(map);
        }

        /// <summary>The entry that <see cref="MoveNext"/> has just reached.</summary>
        public KeyValuePair<TKey, TValue> Current { readonly get; private set; }

        internal readonly ref CompactMap<TKey, TValue, TStorage> Map => ref _map;

        internal readonly ref TValue Value => ref _map.ValueAt(_position);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            ref var map = ref _map;
            if (map.Version != _snapshot.Version || map.Count != _snapshot.Map.Count)
                return MoveNextAfterChange();

            int position = map.NextFrom(_snapshot.Position + 1);
            if (position < 0)
                return false;

            _position = _snapshot.Position = position;
            Current = new(map.KeyAt(position), map.ValueAt(position));
            return true;
        }

        // Removal moves inline entries, so after one the snapshot's keys are looked up afresh.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private bool MoveNextAfterChange()
        {
            if (_map.Version != _snapshot.Version)
                Throw.Changed();

            while (_snapshot.MoveNext())
            {
                _position = _map.Find(_snapshot.Key);
                if (_position >= 0)
                {
                    Current = new(_snapshot.Key, Value);
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>Enumerates a map's entries with writable values.</summary>
    public ref struct EntryEnumerator
    {
        private Enumerator _entries;

        internal EntryEnumerator(ref CompactMap<TKey, TValue, TStorage> map) => _entries = new(ref map);

        /// <inheritdoc cref="Enumerator.Current"/>
        public readonly MapEntry<TKey, TValue> Current => new(_entries.Current.Key, ref _entries.Value);

        /// <summary>Serves <c>foreach</c>. O(1).</summary>
        public readonly EntryEnumerator GetEnumerator() => this;

        /// <inheritdoc cref="Enumerator.MoveNext"/>
        public bool MoveNext() => _entries.MoveNext();
    }

    /// <summary>Removes and gives the entries that pass a predicate, as it is enumerated.</summary>
    public ref struct Extractor
    {
        private readonly Func<TKey, TValue, bool> _predicate;
        private Enumerator _entries;

        internal Extractor(ref CompactMap<TKey, TValue, TStorage> map, Func<TKey, TValue, bool> predicate)
        {
            _entries = new(ref map);
            _predicate = predicate;
        }

        /// <summary>The entry that <see cref="MoveNext"/> has just removed. O(1).</summary>
        public readonly KeyValuePair<TKey, TValue> Current => _entries.Current;

        /// <summary>Serves <c>foreach</c>. O(1).</summary>
        public readonly Extractor GetEnumerator() => this;

        /// <summary>Removes the next entry that passes, or gives false. One lookup for each entry that it tries.</summary>
        /// <exception cref="InvalidOperationException">The map was added to or resized.</exception>
        public bool MoveNext()
        {
            while (_entries.MoveNext())
            {
                if (_predicate(Current.Key, Current.Value) && _entries.Map.Remove(Current.Key))
                    return true;
            }

            return false;
        }
    }
}
