using System.Collections;

namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>Enumerates the entries without allocating. A whole pass is at most O(Capacity).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() =>
        IsEmpty ? NoItems<KeyValuePair<TKey, TValue>>() : GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<KeyValuePair<TKey, TValue>>)this).GetEnumerator();

    /// <summary>Enumerates a map's entries.</summary>
    /// <remarks>This type is not thread-safe.</remarks>
    /// <example><code><![CDATA[
    /// var stock = new ThinMap<string, int> { ["nuts"] = 3 };
    /// foreach (var (name, count) in stock)
    ///     Console.WriteLine($"{name} {count}"); // nuts 3
    /// ]]></code></example>
    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private Cursor _cursor;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(MapBase<TKey, TValue> map) => _cursor = new(map);

        /// <inheritdoc/>
        public readonly KeyValuePair<TKey, TValue> Current => new(_cursor.Step.Key, _cursor.Step.Value);

        readonly object? IEnumerator.Current => _cursor.Box(Current);

        /// <summary>Moves to the next entry, or returns false.</summary>
        /// <exception cref="InvalidOperationException">The map was added to or resized.</exception>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => _cursor.MoveNext();

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset() => _cursor.Reset();
    }
}
