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

    /// <summary>Enumerates a map's entries.</summary>
    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private Cursor _cursor;

        internal Enumerator(MapBase<TKey, TValue> map) => _cursor = new(map);

        /// <inheritdoc/>
        public KeyValuePair<TKey, TValue> Current { readonly get; private set; }

        readonly object? IEnumerator.Current => _cursor.Box(Current);

        /// <summary>Moves to the next entry, or gives false.</summary>
        /// <exception cref="InvalidOperationException">The map was added to or resized.</exception>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_cursor.MoveNext())
            {
                Current = new(_cursor.Key, _cursor.Value);
                return true;
            }

            Current = default;
            return false;
        }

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

        public readonly TKey Key => map.KeyAt(_position);

        public readonly ref TValue Value => ref map.ValueAt(_position);

        public readonly MapBase<TKey, TValue> Unchanged
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                if (_version != map.Version)
                    Throw.Changed();

                return map;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            var unchanged = Unchanged;
            return _position >= 0 && (_position = unchanged.Next(_position)) >= 0;
        }

        public readonly object? Box(object? current) => _position > 0 ? current : throw Throw.NoCurrent();
    }
}
