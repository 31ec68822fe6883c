using System.Collections;

namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>A live view of the values, in the order of the entries. O(1), and allocates nothing.</summary>
    public ValueCollection Values => new(this);

    ICollection<TValue> IDictionary<TKey, TValue>.Values => ValuesObject;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => ValuesObject;

    private ViewObject<TValue, ValueCollection> ValuesObject => new(Values);

    /// <summary>A live, read-only view of a map's values.</summary>
    /// <remarks>This type is not thread-safe: no thread may write to the map while it is read.</remarks>
    /// <example><code><![CDATA[
    /// var stock = new ThinMap<string, int> { ["nuts"] = 3 };
    /// foreach (int count in stock.Values)
    ///     Console.WriteLine(count); // 3
    /// ]]></code></example>
    [DebuggerDisplay("Count = {Count}")]
    public readonly struct ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection
    {
        private readonly MapBase<TKey, TValue> _map;

        internal ValueCollection(MapBase<TKey, TValue> map) => _map = map;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Count"/>
        public int Count => _map.Count;

        bool ICollection<TValue>.IsReadOnly => true;

        bool ICollection.IsSynchronized => false;

        object ICollection.SyncRoot => _map;

        /// <inheritdoc cref="ContainsValue"/>
        public bool Contains(TValue item) => _map.ContainsValue(item);

        /// <inheritdoc cref="MapBase{TKey, TValue}.CopyTo"/>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public void CopyTo(TValue[] array, int arrayIndex)
        {
            Throw.IfNoRoom(array, arrayIndex, Count);
            for (var items = GetEnumerator(); items.MoveNext();)
                array[arrayIndex++] = items.Current;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Enumerator GetEnumerator() => new(_map);

        IEnumerator<TValue> IEnumerable<TValue>.GetEnumerator() => Count == 0 ? NoItems<TValue>() : GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<TValue>)this).GetEnumerator();

        void ICollection.CopyTo(Array array, int index) => CopyUntyped(this, array, index);

        void ICollection<TValue>.Add(TValue item) => throw Throw.ReadOnlyView();

        bool ICollection<TValue>.Remove(TValue item) => throw Throw.ReadOnlyView();

        void ICollection<TValue>.Clear() => throw Throw.ReadOnlyView();

        /// <summary>Enumerates a map's values.</summary>
        /// <remarks>This type is not thread-safe.</remarks>
        /// <inheritdoc cref="ValueCollection" path="/example"/>
        public struct Enumerator : IEnumerator<TValue>
        {
            private Cursor _cursor;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            internal Enumerator(MapBase<TKey, TValue> map) => _cursor = new(map);

            /// <inheritdoc/>
            public readonly TValue Current => _cursor.Step.Value;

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
