using System.Collections;

namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>A number that changes whenever enumerators must become invalid. O(1).</summary>
    protected abstract int Version { get; }

    /// <summary>Enumerates the entries without allocating. A whole pass is at most O(Capacity).</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// Steps an enumeration. Positions are positive and the map's own; 0 stands before the first, and a negative result
    /// ends it. Any entry, the one at <paramref name="position"/> included, may have been removed since the last step.
    /// </summary>
    protected abstract long Next(long position);

    /// <summary>The key at a position that <see cref="Next"/> has just given. O(1).</summary>
    protected abstract TKey KeyAt(long position);

    /// <summary>The value at a position that <see cref="Next"/> has just given. O(1).</summary>
    protected abstract ref TValue ValueAt(long position);

    /// <summary>
    /// Checks the version, calls <see cref="Next"/> and reads the entry there. A map overrides this only to call it: inlined into the
    /// override, its four virtual calls become direct.
    /// </summary>
    /// <exception cref="InvalidOperationException">The map's version is not <paramref name="version"/>.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected virtual long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry)
    {
        if (version != Version)
            Throw.Changed();

        if (position >= 0 && (position = Next(position)) >= 0)
            entry = new(KeyAt(position), ValueAt(position));
        else
            entry = default;

        return position;
    }

    /// <summary>Enumerates a map's entries.</summary>
    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private Cursor _cursor;

        internal Enumerator(MapBase<TKey, TValue> map) => _cursor = new(map);

        /// <inheritdoc/>
        public readonly KeyValuePair<TKey, TValue> Current => _cursor.Entry;

        readonly object? IEnumerator.Current => _cursor.Box(Current);

        /// <summary>Moves to the next entry, or gives false.</summary>
        /// <exception cref="InvalidOperationException">The map was added to or resized.</exception>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => _cursor.MoveNext();

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset() => this = new(_cursor.Unchanged);
    }

    private protected struct Cursor(MapBase<TKey, TValue> map)
    {
        private readonly int _version = map.Version;
        private long _position;

        public KeyValuePair<TKey, TValue> Entry { readonly get; private set; }

        public readonly ref TValue Value => ref map.ValueAt(_position);

        public readonly MapBase<TKey, TValue> Unchanged
        {
            get
            {
                if (_version != map.Version)
                    Throw.Changed();

                return map;
            }
        }

        // The entry goes through a local, so that the cursor's address is not taken and it can live in registers.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            _position = map.Advance(_position, _version, out var entry);
            Entry = entry;
            return _position >= 0;
        }

        public readonly object? Box(object? current) => _position > 0 ? current : throw Throw.NoCurrent();
    }
}
