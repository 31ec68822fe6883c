using System.Collections;

namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>A live view of the keys, in the order of the entries. O(1), and allocates nothing.</summary>
    public KeyCollection Keys => new(this);

    ICollection<TKey> IDictionary<TKey, TValue>.Keys => KeysObject;

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => KeysObject;

    private ViewObject<TKey, KeyCollection> KeysObject => new(Keys);

    /// <summary>A live, read-only view of a map's keys.</summary>
    /// <remarks>This type is not thread-safe: no thread may write to the map while it is read.</remarks>
    /// <example><code><![CDATA[
    /// var stock = new ThinMap<string, int> { ["nuts"] = 3 };
    /// foreach (string name in stock.Keys)
    ///     Console.WriteLine(name); // nuts
    /// ]]></code></example>
    [DebuggerDisplay("Count = {Count}")]
    public readonly struct KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection
    {
        private readonly MapBase<TKey, TValue> _map;

        internal KeyCollection(MapBase<TKey, TValue> map) => _map = map;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
        public int Count => _map.Count;

        bool ICollection<TKey>.IsReadOnly => true;

        bool ICollection.IsSynchronized => false;

        object ICollection.SyncRoot => _map;

        /// <inheritdoc cref="ContainsKey"/>
        public bool Contains(TKey item) => _map.ContainsKey(item);

        /// <inheritdoc cref="MapBase{TKey, TValue}.CopyTo"/>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public void CopyTo(TKey[] array, int arrayIndex)
        {
            Throw.IfNoRoom(array, arrayIndex, Count);
            for (var items = GetEnumerator(); items.MoveNext();)
                array[arrayIndex++] = items.Current;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Enumerator GetEnumerator() => new(_map);

        IEnumerator<TKey> IEnumerable<TKey>.GetEnumerator() => Count == 0 ? NoItems<TKey>() : GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<TKey>)this).GetEnumerator();

        void ICollection.CopyTo(Array array, int index) => CopyUntyped(this, array, index);

        void ICollection<TKey>.Add(TKey item) => throw Throw.ReadOnlyView();

        bool ICollection<TKey>.Remove(TKey item) => throw Throw.ReadOnlyView();

        void ICollection<TKey>.Clear() => throw Throw.ReadOnlyView();

        /// <summary>Enumerates a map's keys.</summary>
        /// <remarks>This type is not thread-safe.</remarks>
        /// <inheritdoc cref="KeyCollection" path="/example"/>
        public struct Enumerator : IEnumerator<TKey>
        {
            private Cursor _cursor;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            internal Enumerator(MapBase<TKey, TValue> map) => _cursor = new(map);

            /// <inheritdoc/>
            public readonly TKey Current => _cursor.Step.Key;

            readonly object? IEnumerator.Current => _cursor.Box(Current);

            /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public bool MoveNext() => _cursor.MoveNext();

            /// <summary>Does nothing.</summary>
            public readonly void Dispose()
            {
            }

            void IEnumerator.Reset() => _cursor.Reset();
        }
    }
}
